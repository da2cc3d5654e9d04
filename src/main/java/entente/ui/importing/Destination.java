package entente.ui.importing;

import entente.files.data.Column;
import entente.files.data.Fitting;
import entente.project.Element;
import entente.project.Names;
import entente.project.Project;
import entente.project.Series;
import entente.project.Units;
import entente.project.parameter.Parameter;
import entente.text.Text;
import entente.ui.form.Field;
import entente.ui.state.ImportWish;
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
            return Text.of("window.import.replace", Text.oneLine(series.name()));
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
            return Text.of("common.ownedBy", parameter.label(), Text.oneLine(Names.of(project, element)));
        }

        @Override
        public Optional<String> unit(Project project) {
            return Units.of(project, element, parameter);
        }
    }

    /** The parameters of the element that the file was dropped on, then a new series, then each that there is. */
    static List<Destination> all(Project project, ImportWish wish) {
        var all = new ArrayList<Destination>();
        wish.element()
                .flatMap(id -> project.find(id, Element.class))
                .ifPresent(element -> element.kind().parameters().stream()
                        .filter(parameter -> parameter.form() == Parameter.Form.NUMBER_OR_SERIES
                                && wish.parameter()
                                        .map(parameter::equals)
                                        .orElseGet(new Field(project, element, parameter)::applies))
                        .forEach(parameter -> all.add(new Into(element, parameter))));
        all.add(new NewSeries());
        project.series().values().forEach(series -> all.add(new InPlaceOf(series)));
        return all;
    }

    /** The series of the column's name, or else the first parameter that its unit suits, or else the first of all. */
    static Destination likeliest(Project project, List<Destination> all, Column column) {
        return all.stream()
                .filter(destination -> destination instanceof Into && destination.suits(project, column))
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
