package entente.project.edit;

import entente.project.Names;
import entente.project.Project;
import entente.project.Variant;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.text.Message;
import entente.text.Phrases;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Finds and redirects the places where one part of a project names another. */
public final class References {
    private References() {}

    /** The ids of the elements that the value names. */
    static Stream<String> namedBy(Parameter parameter, Value value) {
        if (value instanceof Value.Ratios ratios) {
            return ratios.byCarrier().keySet().stream();
        }
        return parameter.isReference() && value instanceof Value.Word word ? Stream.of(word.text()) : Stream.empty();
    }

    static Stream<String> namedBy(Element element) {
        return element.kind().parameters().stream()
                .flatMap(parameter -> namedBy(parameter, element.values().get(parameter)));
    }

    static Stream<String> seriesOf(Element element) {
        return element.kind().parameters().stream()
                .map(element.values()::get)
                .flatMap(value -> value instanceof Value.SeriesRef series ? Stream.of(series.id()) : Stream.empty());
    }

    /** The element under its new id, naming elements and series by theirs. An id with no new one stays. */
    static Element redirected(Element element, Map<String, String> ids, Map<String, String> seriesIds) {
        var values = element.values();
        for (var parameter : element.kind().parameters()) {
            var value = values.get(parameter);
            if (values.assumptionOf(parameter).isPresent()) {
                values = values.following(
                        parameter, values.assumptionOf(parameter).map(id -> ids.getOrDefault(id, id)));
            } else if (value instanceof Value.SeriesRef series) {
                values = values.with(parameter, new Value.SeriesRef(seriesIds.getOrDefault(series.id(), series.id())));
            } else if (value instanceof Value.Ratios ratios) {
                var moved = new LinkedHashMap<String, Double>();
                ratios.byCarrier().forEach((carrier, ratio) -> moved.put(ids.getOrDefault(carrier, carrier), ratio));
                values = values.with(parameter, new Value.Ratios(moved));
            } else if (parameter.isReference() && value instanceof Value.Word word) {
                values = values.with(parameter, new Value.Word(ids.getOrDefault(word.text(), word.text())));
            }
        }
        return element.kind().create(ids.getOrDefault(element.id(), element.id()), values);
    }

    /** The names of the elements, variants and scenarios that use the carrier. */
    public static List<Message> usersOf(Project project, String id) {
        return users(project, (parameter, value) -> namedBy(parameter, value).anyMatch(id::equals));
    }

    /** The names of the elements, variants and scenarios that use the series. */
    public static List<Message> usersOfSeries(Project project, String id) {
        return users(project, (parameter, value) -> value.equals(new Value.SeriesRef(id)));
    }

    private static List<Message> users(Project project, BiPredicate<Parameter, Value> uses) {
        var elements = project.elements().values().stream()
                .filter(element -> element.kind().parameters().stream()
                        .anyMatch(parameter ->
                                uses.test(parameter, element.values().get(parameter))))
                .map(element -> Names.of(project, element));
        var variants = project.variants().values().stream()
                .filter(variant -> variant.changes().stream().anyMatch(change -> holds(project, change, uses)))
                .map(variant -> Message.of("check.variant", Phrases.quoted(variant.name())));
        var scenarios = project.scenarios().stream()
                .filter(scenario -> scenario.changes().stream().anyMatch(change -> holds(project, change, uses)))
                .map(scenario -> Message.of("check.scenario", Phrases.quoted(scenario.label())));
        var stages = project.stages().stream()
                .filter(stage -> stage.changes().stream().anyMatch(change -> holds(project, change, uses)))
                .map(Names::of);
        return Stream.of(elements, variants, scenarios, stages)
                .flatMap(names -> names)
                .toList();
    }

    static boolean holds(Project project, Variant.Change change, BiPredicate<Parameter, Value> test) {
        return project.find(change.element(), Element.class)
                .flatMap(element -> element.kind().parameter(change.parameter()))
                .filter(parameter -> test.test(parameter, change.value()))
                .isPresent();
    }
}
