package entente.model.formulation;

import entente.model.accounts.Ledger;
import entente.model.plan.ShadowPrice;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.component.Carrier;
import entente.project.component.Size;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Puts what is read from a solution back into the user's order. The program itself is written in the order of the ids. */
final class ListedOrder {

    private final Map<String, Integer> elements = new HashMap<>();
    private final List<String> scenarios;

    ListedOrder(Project project) {
        Stream.of(project.components(), project.links(), project.all(Carrier.class), project.actors())
                .flatMap(List::stream)
                .forEach(element -> elements.put(element.id(), elements.size()));
        scenarios = project.scenarios().stream().map(Scenario::id).toList();
    }

    private int place(String element) {
        return elements.getOrDefault(element, elements.size());
    }

    Map<String, Double> sizes(Map<String, Double> sizes) {
        var listed = new LinkedHashMap<String, Double>();
        sizes.entrySet().stream()
                .sorted(Comparator.comparing(size -> place(size.getKey())))
                .forEachOrdered(size -> listed.put(size.getKey(), size.getValue()));
        return listed;
    }

    /** What follows from the sizes comes first. */
    List<Ledger.Entry> entries(List<Ledger.Entry> entries) {
        return entries.stream()
                .sorted(Comparator.comparing((Ledger.Entry entry) ->
                                !entry.heading().category().isOfBuilding())
                        .thenComparing(entry -> place(entry.heading().element())))
                .toList();
    }

    /** The sizes come first. */
    List<Limit> limits(List<Limit> limits) {
        return limits.stream()
                .sorted(Comparator.comparing(
                                (Limit limit) -> !isSize(limit.parameter().key()))
                        .thenComparing(limit -> place(limit.element().id())))
                .toList();
    }

    /** Each scenario's own prices come first, and those of the sizes last. */
    List<ShadowPrice> prices(List<ShadowPrice> prices) {
        return prices.stream()
                .sorted(Comparator.comparing((ShadowPrice price) -> scenarios.contains(price.scenario())
                                ? scenarios.indexOf(price.scenario())
                                : scenarios.size())
                        .thenComparing(price -> isSize(price.parameter()))
                        .thenComparing(price -> place(price.element())))
                .toList();
    }

    private static boolean isSize(String parameter) {
        return parameter.equals(Size.SIZE.key()) || parameter.equals(Size.MAX_SIZE.key());
    }
}
