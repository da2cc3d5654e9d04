package entente.present.diagram;

import entente.project.Names;
import entente.project.Project;
import entente.project.Units;
import entente.project.check.Checks;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.component.Toll;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Unit;
import entente.project.parameter.Value;
import entente.text.Numbers;
import entente.text.Text;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** The figure that says most about a component or a contract, in the few words that fit it. Faulty values do no harm. */
public record Captions(Project project) {
    /** Its main figure, and any limit on it. */
    public String of(Component component) {
        return mainFigure(component)
                + component
                        .kind()
                        .parameter(Source.LIMIT.key())
                        .filter(limit -> component.isSet(limit) && project.applies(component, limit))
                        .map(limit -> ", ≤ " + amount(component, limit))
                        .orElse("");
    }

    /** Its CO₂ quota, or nothing. */
    String of(Actor actor) {
        return actor.values().typedNumber(Actor.QUOTA).isPresent()
                ? Text.of("window.quotaOf", amount(actor, Actor.QUOTA))
                : "";
    }

    /** Its limit, or nothing. */
    Optional<String> limit(Link link) {
        return link.isSet(Link.LIMIT) ? Optional.of("≤ " + amount(link, Link.LIMIT)) : Optional.empty();
    }

    private String mainFigure(Component component) {
        if (Toll.canBeOn(component) && Toll.isOn(component)) {
            return Text.of("contract.tollOf", price(component, Toll.TOLL));
        }
        var values = component.values();
        var figure = component.keyFigure();
        if (figure.isPresent()) {
            return figure.equals(component.outsidePrice())
                    ? price(component, figure.get())
                    : amount(component, figure.get());
        }
        if (component.kind().parameter(Size.SIZE.key()).isEmpty()) {
            return component.kind().label().text();
        }
        if (component.isCounted()
                && values.get(Size.SIZE) instanceof Value.Amount count
                && Double.isFinite(count.number())) {
            return Names.shortSize(project, component, count.number()).text();
        }
        if (values.is(Size.SIZE, Size.OPTIMISED)) {
            return values.typedNumber(Size.MAX_SIZE).isPresent()
                    ? Text.of("window.upTo", amount(component, Size.MAX_SIZE))
                    : Text.of("window.keyword.optimised");
        }
        return values.is(Size.SIZE, Parameter.UNLIMITED) ? Text.of("window.anySize") : amount(component, Size.SIZE);
    }

    private String amount(Element element, Parameter parameter) {
        return figure(element, parameter, Numbers::rounded);
    }

    /** Its range, where the solve chooses its price. */
    public String price(Contract contract) {
        return contract.priceRange()
                        .map(range -> digits(range.lowest()) + "–" + digits(range.highest()) + " "
                                + Numbers.unit(Units.of(project, contract.link(), Link.PRICE)
                                        .orElse("")))
                        .orElseGet(() -> price(contract.link(), Link.PRICE))
                + (project.isEverSet(contract.link(), Terms.INDEX) ? " " + Text.of("contract.plusIndex") : "");
    }

    private String price(Element element, Parameter parameter) {
        return figure(element, parameter, Captions::digits);
    }

    private static String digits(double price) {
        return Math.abs(price) < 20 ? Numbers.fixed(price, 2) : Numbers.rounded(price);
    }

    /** A series is shown by its mean, and marked as such. */
    private String figure(Element element, Parameter parameter, DoubleFunction<String> digits) {
        String unit = Units.of(project, element, parameter).orElse("");
        var value = element.values().get(parameter);
        double number = value instanceof Value.Amount amount ? amount.number() : mean(value, unit);
        if (parameter.equals(Demand.DEMAND)) {
            number *= element.values().typedNumber(Demand.SCALE).orElse(1)
                    * element.values().typedNumber(Demand.OVERALL_SCALE).orElse(1);
        }
        if (!Double.isFinite(number)) {
            return Text.of("window.noFigure");
        }
        String figure = (digits.apply(number) + " " + Numbers.unit(unit)).strip();
        return value instanceof Value.Amount ? figure : Text.of("window.about", figure);
    }

    /** Over the horizon where the series covers it, and otherwise over all that it has. */
    private double mean(Value value, String unit) {
        var series =
                value instanceof Value.SeriesRef reference ? project.series().get(reference.id()) : null;
        if (series == null) {
            return Double.NaN;
        }
        var horizon = Checks.usableHorizon(project);
        var numbers = series.covers(horizon) ? series.over(horizon, 1) : series.values();
        return Unit.conversion(series.unit(), unit).orElse(Double.NaN) * numbers.sum() / numbers.length();
    }
}
