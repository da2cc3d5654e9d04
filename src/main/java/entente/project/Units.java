package entente.project;

import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Size;
import entente.project.component.Toll;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Unit;
import entente.project.parameter.Value;
import java.util.Optional;
import java.util.regex.Pattern;

/** Fills in a parameter's unit from the element's carriers and the project's currency. */
public final class Units {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private Units() {}

    /** Empty where the element's carrier is not known. */
    public static Optional<String> of(Project project, Element element, Parameter parameter) {
        var unit = new StringBuilder();
        var matcher = PLACEHOLDER.matcher(parameter.unit());
        int copied = 0;
        while (matcher.find()) {
            var part = resolve(project, element, matcher.group(1));
            if (part.isEmpty()) {
                return Optional.empty();
            }
            boolean needsBrackets = matcher.start() > 0 && part.get().contains("/");
            unit.append(parameter.unit(), copied, matcher.start());
            unit.append(needsBrackets ? "(" + part.get() + ")" : part.get());
            copied = matcher.end();
        }
        return Optional.of(unit.append(parameter.unit().substring(copied)).toString());
    }

    private static Optional<String> resolve(Project project, Element element, String placeholder) {
        String currency = project.economics().currency();
        return switch (placeholder) {
            case "money" -> Optional.of(currency);
            case "assumed" -> Optional.of(((Assumption) element).unit());
            case "amount" -> carrier(project, element).map(Carrier::unit);
            case "rate" -> carrier(project, element).map(Carrier::rateUnit);
            case "input" ->
                project.find(((Converter) element).input(), Carrier.class).map(Carrier::unit);
            case "output" ->
                project.find(((Converter) element).output(), Carrier.class).map(Carrier::unit);
            case "served" ->
                project.find(Toll.carrierOf((Component) element), Carrier.class).map(Carrier::unit);
            case "index" -> of(project, element, Link.PRICE).map(price -> unitOfIndex(project, element, price));
            case "product" -> Optional.of(project.product().map(Carrier::unit).orElse("kg"));
            case "priced" -> Size.isPricedByUnit(element) ? Optional.of("unit") : size(project, element);
            case "size" -> size(project, element);
            case "outcome" ->
                element.values().is(Actor.OBJECTIVE, Parameter.keyword(Actor.Objective.AVERAGE_PRICE))
                        ? carrier(project, element).map(carrier -> currency + "/" + carrier.unit())
                        : Optional.of(currency);
            default -> Optional.empty();
        };
    }

    private static Optional<String> size(Project project, Element element) {
        return element instanceof Component component
                ? component.sizeUnit(id -> project.find(id, Carrier.class))
                : resolve(project, element, "rate");
    }

    /** The carrier in whose unit the element's amounts, rates and size are given. */
    public static Optional<Carrier> carrier(Project project, Element element) {
        if (element instanceof Carrier carrier) {
            return Optional.of(carrier);
        } else if (element instanceof Link link) {
            return project.carrierOf(link);
        } else if (element instanceof Actor actor) {
            return project.carrierOf(actor);
        } else if (element instanceof Component component) {
            return component.measuredCarrier().flatMap(id -> project.find(id, Carrier.class));
        }
        return element.kind().parameters().contains(Component.CARRIER)
                ? project.find(element.values().text(Component.CARRIER), Carrier.class)
                : Optional.empty();
    }

    /** An index in another sort of unit than the price, as gas is beside hydrogen, keeps its own. Its factor then does the converting. */
    private static String unitOfIndex(Project project, Element link, String ofPrice) {
        var series = link.values().get(Terms.INDEX) instanceof Value.SeriesRef reference
                ? project.series().get(reference.id())
                : null;
        return series == null || Unit.conversion(series.unit(), ofPrice).isPresent() ? ofPrice : series.unit();
    }
}
