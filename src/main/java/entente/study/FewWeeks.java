package entente.study;

import entente.project.ContractRules;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.Stage;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.contract.Actor;
import entente.project.contract.Terms;
import entente.project.economics.Economics;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.project.time.Timeline;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A long horizon cut down to a few representative weeks, for an estimate.
 *
 * @param project has those weeks one after the other, and its typed sums are scaled down to them
 * @param stretchedMinutes the length of a step at which the weeks would last as long as the whole horizon
 * @param growth what turns a sum in the ledger of the weeks into one of the whole horizon
 */
public record FewWeeks(Project project, int stretchedMinutes, double growth) {
    private static final int MINUTES_IN_WEEK = 7 * 24 * 60;

    /** One week stands for at least so many. */
    private static final int WEEKS_FOR_EACH = 16;

    private static final int MOST_WEEKS = 8;

    /** How many weeks stand for the horizon; none where the horizon is too short to gain by it. */
    public static int count(Horizon horizon) {
        boolean fits = MINUTES_IN_WEEK % horizon.stepMinutes() == 0 && horizon.stepHours() <= 24;
        int all = (int) (horizon.hours() / 168);
        return fits && all >= WEEKS_FOR_EACH * 3 / 4 ? Math.max(1, Math.min(MOST_WEEKS, all / WEEKS_FOR_EACH)) : 0;
    }

    /** Only for a horizon whose {@link #count} is above zero. */
    public static FewWeeks of(Project whole) {
        var brief = shortened(whole);
        int minutes =
                (int) Math.round(60 * whole.horizon().hours() / brief.horizon().steps());
        double stretch = (double) minutes / brief.horizon().stepMinutes();
        // A present value covers the project's life already, once the weeks repeat often enough.
        var economics = whole.economics();
        double growth = economics.isPresentValue() ? 1 : stretch;
        var repeats = new Value.Amount(economics.repeats(whole.horizon()) * stretch);
        return new FewWeeks(
                withSumsTimes(
                        withQuantitiesTimes(brief.with(economics.with(Economics.REPEATS, repeats)), 1 / stretch),
                        1 / growth),
                minutes,
                growth);
    }

    private static Project shortened(Project project) {
        var horizon = project.horizon();
        int week = MINUTES_IN_WEEK / horizon.stepMinutes();
        var used = new TreeMap<String, Timeline>();
        Stream.concat(
                        project.elements().values().stream()
                                .flatMap(element -> element.values().byKey().values().stream()),
                        Stream.concat(
                                        project.scenarios().stream().map(Scenario::changes),
                                        project.stages().stream().map(Stage::changes))
                                .flatMap(List::stream)
                                .map(Variant.Change::value))
                .forEach(value -> {
                    if (value instanceof Value.SeriesRef reference) {
                        used.computeIfAbsent(
                                reference.id(),
                                id -> Objects.requireNonNull(project.series().get(id))
                                        .over(horizon, 1));
                    }
                });
        var picked =
                new RepresentativeWeeks(List.copyOf(used.values()), week, horizon.steps() / week).pick(count(horizon));
        var series = new LinkedHashMap<String, Series>();
        used.forEach((id, values) -> {
            var whole = Objects.requireNonNull(project.series().get(id));
            var part = Timeline.generate(
                    picked.size() * week, step -> values.at(picked.get(step / week) * week + step % week));
            series.put(
                    id,
                    new Series(
                            id,
                            whole.name(),
                            whole.unit(),
                            whole.source(),
                            horizon.start(),
                            horizon.stepMinutes(),
                            part));
        });
        return project.withSeries(series)
                .withVariants(Map.of())
                .with(horizon.with(Horizon.STEPS, new Value.Amount(picked.size() * (double) week)))
                .with(project.study().with(StudySettings.QUICK_NADIR, new Value.Flag(true)));
    }

    /** Whether the actor's outcome grows with the horizon, which an average price does not. */
    public static boolean isSum(Actor actor) {
        return actor.objective() != Actor.Objective.AVERAGE_PRICE;
    }

    /** Typed sums of money and CO₂ are for the whole horizon. */
    private static Project withSumsTimes(Project project, double factor) {
        var scaled = times(project, project.study(), StudySettings.CO2_CAP, factor);
        for (var actor : project.actors().stream().filter(FewWeeks::isSum).toList()) {
            for (var parameter : List.of(Actor.TARGET, Actor.WALK_AWAY, Actor.MUST_HAVE)) {
                scaled = times(scaled, actor, parameter, factor);
            }
        }
        return scaled;
    }

    private static Project times(Project project, Element element, Parameter parameter, double factor) {
        var number = element.values().typedNumber(parameter);
        return number.isPresent()
                ? project.with(element.id(), parameter, new Value.Amount(factor * number.getAsDouble()))
                : project;
    }

    /** A contract's quantities for a day, a month or a year count pro rata. Those for the horizon must be scaled. */
    private static Project withQuantitiesTimes(Project whole, double factor) {
        return !new ContractRules(whole).anyHas(terms -> terms.period() == Terms.QuantityPeriod.HORIZON)
                ? whole
                : whole.chronology().inEveryStage(project -> {
                    var scaled = project;
                    for (var link : project.links().stream()
                            .filter(any -> new Terms(any).period() == Terms.QuantityPeriod.HORIZON)
                            .toList()) {
                        for (var quantity : Terms.QUANTITIES) {
                            scaled = times(scaled, link, quantity, factor);
                        }
                    }
                    return scaled;
                });
    }
}
