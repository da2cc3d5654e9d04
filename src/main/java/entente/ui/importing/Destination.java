package entente.ui.importing;

import entente.present.form.Field;
import entente.project.Names;
import entente.project.Project;
import entente.project.Units;
import entente.project.component.Component;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.time.Series;
import entente.series.Column;
import entente.series.fit.Fitting;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.state.ImportRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a column goes. */
sealed interface Destination {
    String label(Project project);

    /** The unit that the column must suit; empty where any will do. */
    Optional<String> unit(Project project);

    record NewSeries() implements Destination {
        @Override
        public String label(Project project) {
            return Text.of("window.import.newSeries");
        }

        @Override
        public Optional<String> unit(Project project) {
            return Optional.empty();
        }
    }

    record InPlaceOf(Series series) implements Destination {
        @Override
        public String label(Project project) {
            return Text.of("window.import.replace", UserText.oneLine(series.name()));
        }

        @Override
        public Optional<String> unit(Project project) {
            return Optional.of(series.unit());
        }
    }

    /** A new series, which the parameter then follows. */
    record Into(Element element, Parameter parameter) implements Destination {
        @Override
        public String label(Project project) {
            return Text.of(
                    "common.ownedBy",
                    parameter.label(),
                    UserText.oneLine(Names.of(project, element).text()));
        }

        @Override
        public Optional<String> unit(Project project) {
            return Units.of(project, element, parameter);
        }
    }

    /** The parameters of the element that the file was dropped on, then a new series, each that there is, and the other elements' parameters. */
    static List<Destination> all(Project project, ImportRequest wish) {
        var all = new ArrayList<Destination>();
        var wished = wish.element().flatMap(id -> project.find(id, Element.class));
        wished.ifPresent(element -> all.addAll(into(project, element, wish.parameter())));
        all.add(new NewSeries());
        project.series().values().forEach(series -> all.add(new InPlaceOf(series)));
        project.elements().values().stream()
                .filter(element -> !wished.equals(Optional.of(element))
                        && (element instanceof Component
                                || project.contractOn(element).isPresent()))
                .forEach(element -> all.addAll(into(project, element, Optional.empty())));
        return all;
    }

    private static List<Into> into(Project project, Element element, Optional<Parameter> only) {
        return element.kind().parameters().stream()
                .filter(parameter -> parameter.form() == Parameter.Form.NUMBER_OR_SERIES
                        && only.map(parameter::equals).orElseGet(new Field(project, element, parameter)::applies))
                .map(parameter -> new Into(element, parameter))
                .toList();
    }

    /** The first wished-for parameter that the column's unit suits, or else the series of its name, or else the first of all. */
    static Destination likeliest(Project project, List<Destination> all, Column column) {
        return all.stream()
                .takeWhile(Into.class::isInstance)
                .filter(destination -> destination.suits(project, column))
                .findFirst()
                .or(() -> all.stream()
                        .filter(destination -> destination.isNamedBy(column))
                        .findFirst())
                .orElse(all.get(0));
    }

    /** Tonnes of CO₂ are a mass too, but no demand for hydrogen. */
    default boolean suits(Project project, Column column) {
        boolean takesCo2 = this instanceof Into into && into.parameter().key().contains("co2");
        return column.unit()
                .filter(given -> takesCo2 || !given.contains("CO"))
                .flatMap(given -> unit(project).filter(needed -> Fitting.suits(given, needed)))
                .isPresent();
    }

    default boolean isNamedBy(Column column) {
        return this instanceof InPlaceOf old
                && Stream.of(old.series().id(), old.series().name()).anyMatch(column.name()::equalsIgnoreCase);
    }
}
