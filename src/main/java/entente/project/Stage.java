package entente.project;

import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.GasStorage;
import entente.project.component.Size;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.economics.Economics;
import entente.project.economics.Investor;
import entente.project.economics.Trend;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Dates;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Some calendar years of a project. Its changes hold from its first year on, and each optimised size may grow at its start.
 *
 * @param fromYear a calendar year
 */
public record Stage(String id, String name, int fromYear, List<Variant.Change> changes) {
    /** Numbers that describe a piece of equipment or an actor once and for all. */
    private static final Set<Parameter> LASTING = Set.of(
            Size.LIFETIME,
            Size.EXISTING,
            Size.UNIT_SIZE,
            Demand.OVERALL_SCALE,
            Trend.PRICE,
            Trend.CO2,
            Converter.PREMIUM_YEARS,
            Dates.FROM_YEAR,
            Dates.UNTIL_YEAR,
            GasStorage.MIN_PRESSURE,
            GasStorage.MAX_PRESSURE);

    public Stage {
        changes = List.copyOf(changes);
    }

    /** A stage changes numbers and series, and no part of the network's structure or of how the actors judge a plan. */
    public static boolean canChange(Element element, Parameter parameter) {
        if (element instanceof Actor) {
            return parameter.key().startsWith(Actor.QUOTA.key()) || parameter.equals(Investor.CARBON_EXEMPT);
        } else if (element instanceof Component || element instanceof Link) {
            return parameter.takesNumbers() && !LASTING.contains(parameter);
        }
        return parameter.equals(Economics.CARBON_PRICE) || parameter.equals(Carrier.UNSERVED_SHARE);
    }

    private Variant asVariant() {
        return new Variant(id, name, "", changes);
    }

    /** The project with this stage's own changes. */
    public Project applyTo(Project project) {
        return asVariant().applyTo(project);
    }

    public Optional<Value> changeOf(String element, String parameter) {
        return asVariant().changeOf(element, parameter);
    }

    /** Adds the change, in place of any other to that parameter. */
    public Stage with(Variant.Change change) {
        return new Stage(id, name, fromYear, asVariant().with(change).changes());
    }

    public Stage without(Predicate<Variant.Change> unwanted) {
        return new Stage(id, name, fromYear, asVariant().without(unwanted).changes());
    }

    public Stage named(String other) {
        return new Stage(id, other, fromYear, changes);
    }

    public Stage from(int year) {
        return new Stage(id, name, year, changes);
    }
}
