package entente.ui.design;

import entente.project.Component;
import entente.project.Demand;
import entente.project.Element;
import entente.project.Horizon;
import entente.project.Names;
import entente.project.Outlet;
import entente.project.Project;
import entente.project.Source;
import entente.project.Units;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.text.Numbers;
import entente.text.Text;

/** Parameters' values in the few words that fit a node or a row of details. */
final class Captions {
    private Captions() {}

    /** The figure that says most about a component. */
    static String of(Project project, Component component) {
        var size = component.size();
        if (size.isPresent()) {
            String highest = Names.shortSize(project, component, size.get().highest());
            if (!size.get().optimised()) {
                return highest;
            }
            return Double.isFinite(size.get().highest())
                    ? Text.of("window.upTo", highest)
                    : Text.of("window.keyword.optimised");
        } else if (component instanceof Source || component instanceof Outlet) {
            return price(project, component, component instanceof Source ? Source.PRICE : Outlet.PRICE);
        } else if (component instanceof Demand) {
            return marked(
                    component,
                    Demand.DEMAND,
                    Numbers.withUnit(mean(project, component, Demand.DEMAND), unit(project, component, Demand.DEMAND)));
        }
        return component.kind().parameter("size").isPresent()
                ? Text.of("window.anySize")
                : component.kind().label();
    }

    static String price(Project project, Element element, Parameter parameter) {
        double price = mean(project, element, parameter);
        String number = Math.abs(price) < 20 ? Numbers.fixed(price, 2) : Numbers.rounded(price);
        return marked(element, parameter, number + " " + Numbers.unit(unit(project, element, parameter)));
    }

    private static double mean(Project project, Element element, Parameter parameter) {
        return element.values()
                .typedNumber(parameter)
                .orElseGet(() ->
                        project.timeline(element, parameter).stream().average().orElseThrow());
    }

    /** Marks the figure as a mean where the parameter is a series. */
    private static String marked(Element element, Parameter parameter, String figure) {
        return element.values().typedNumber(parameter).isPresent() ? figure : Text.of("window.about", figure);
    }

    private static String unit(Project project, Element element, Parameter parameter) {
        return Units.of(project, element, parameter).orElse("");
    }

    static String value(Project project, Element element, Parameter parameter) {
        var value = element.values().get(parameter);
        if (value instanceof Value.Amount amount) {
            String unit = unit(project, element, parameter);
            boolean isShare = unit.isEmpty() && parameter.range().highest() == Range.SHARE.highest();
            return isShare ? Numbers.percent(amount.number()) : Numbers.withUnit(amount.number(), unit);
        } else if (value instanceof Value.SeriesRef reference) {
            var series = project.series().get(reference.id());
            return Text.of("window.series", series == null ? reference.id() : series.name());
        } else if (value instanceof Value.Ratios ratios) {
            var each = ratios.byCarrier().entrySet().stream()
                    .map(ratio -> nameOf(project, ratio.getKey()) + " " + Numbers.rounded(ratio.getValue()));
            return ratios.byCarrier().isEmpty() ? Text.of("window.keyword.none") : Text.all(each.toList());
        } else if (value instanceof Value.Flag flag) {
            return Text.of(flag.on() ? "window.yes" : "window.no");
        }
        String word = element.values().text(parameter);
        if (parameter.keywords().contains(word)) {
            return Text.of("window.keyword." + word);
        }
        return element instanceof Horizon horizon && parameter.equals(Horizon.START)
                ? horizon.describe(0)
                : nameOf(project, word);
    }

    private static String nameOf(Project project, String id) {
        return project.find(id, Element.class)
                .map(element -> Names.of(project, element))
                .orElse(id);
    }
}
