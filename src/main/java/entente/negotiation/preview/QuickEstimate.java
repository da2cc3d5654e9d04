package entente.negotiation.preview;

import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.model.plan.Proof;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.contract.Actor;
import entente.project.economics.Economics;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.project.time.Timeline;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Scale;
import entente.study.Watcher;
import entente.study.fairness.FairnessLevels;
import entente.study.methods.Study;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An estimate of a long horizon's result, from a few representative weeks solved one after the other. */
public final class QuickEstimate {
    private static final int MINUTES_IN_WEEK = 7 * 24 * 60;

    /** One week stands for at least so many. */
    private static final int WEEKS_FOR_EACH = 16;

    private static final int MOST_WEEKS = 8;

    private QuickEstimate() {}

    /** How many weeks it would solve; none where the horizon is too short to gain by it. */
    public static int weeks(Horizon horizon) {
        boolean fits = MINUTES_IN_WEEK % horizon.stepMinutes() == 0 && horizon.stepHours() <= 24;
        int all = (int) (horizon.hours() / 168);
        return fits && all >= WEEKS_FOR_EACH * 3 / 4 ? Math.max(1, Math.min(MOST_WEEKS, all / WEEKS_FOR_EACH)) : 0;
    }

    /**
     * The plan is audited on its weeks. Its steps are then stretched to the horizon's length, so that its totals stand
     * for the whole. Its times mean nothing.
     */
    public static Result of(Project project, Watcher watcher) throws NoPlan {
        var brief = shortened(project);
        var horizon = brief.horizon();
        int minutes = (int) Math.round(60 * project.horizon().hours() / horizon.steps());
        double stretch = (double) minutes / horizon.stepMinutes();
        // A present value covers the project's life already, once the weeks repeat often enough.
        var economics = project.economics();
        double growth = economics.isPresentValue() ? 1 : stretch;
        var repeats = new Value.Amount(economics.repeats(project.horizon()) * stretch);
        var result = Study.attempt(
                withSumsTimes(brief.with(economics.with(Economics.REPEATS, repeats)), 1 / growth),
                Request.PLAIN,
                watcher);
        var stretched = brief.with(horizon.with(Horizon.STEP_MINUTES, new Value.Amount(minutes)));
        for (var one : brief.series().values()) {
            stretched = stretched.with(
                    new Series(one.id(), one.name(), one.unit(), one.source(), one.start(), minutes, one.values()));
        }
        var plan = result.plan();
        if (economics.isPresentValue()) {
            stretched = stretched.with(
                    economics.with(Economics.REPEATS, new Value.Amount(economics.repeats(project.horizon()))));
        }
        var ledger = new Ledger(
                stretched,
                plan.ledger().entries().stream()
                        .map(entry -> entry.heading().category().isOfBuilding()
                                ? entry
                                : entry.withAmount(stretch * entry.amount()))
                        .toList());
        var scales = new LinkedHashMap<String, Scale>();
        result.scales().forEach((id, scale) -> {
            double factor = isSum(project.get(id, Actor.class)) ? growth : 1;
            scales.put(
                    id,
                    new Scale(
                            factor * scale.walkAway(),
                            factor * scale.target(),
                            scale.stake(),
                            factor * scale.tolerance()));
        });
        return Result.of(
                        new Plan(
                                stretched,
                                plan.sizes(),
                                plan.timelines(),
                                ledger,
                                new Proof(Proof.Kind.ESTIMATE, plan.proof().gap())),
                        result.statistics())
                .withScales(scales)
                .with(new FairnessLevels(FairnessLevels.in(result)));
    }

    private static Project shortened(Project project) {
        var horizon = project.horizon();
        int week = MINUTES_IN_WEEK / horizon.stepMinutes();
        var used = new TreeMap<String, Timeline>();
        Stream.concat(
                        project.elements().values().stream()
                                .flatMap(element -> element.values().byKey().values().stream()),
                        project.scenarios().stream()
                                .flatMap(scenario -> scenario.changes().stream())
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
                new RepresentativeWeeks(List.copyOf(used.values()), week, horizon.steps() / week).pick(weeks(horizon));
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
        return new Project(project.elements(), series, Map.of(), project.scenarios(), project.layout())
                .with(horizon.with(Horizon.STEPS, new Value.Amount(picked.size() * (double) week)))
                .with(project.study().with(StudySettings.QUICK_NADIR, new Value.Flag(true)));
    }

    private static boolean isSum(Actor actor) {
        return actor.objective() != Actor.Objective.AVERAGE_PRICE;
    }

    /** Typed sums of money and CO₂ are for the whole horizon. */
    private static Project withSumsTimes(Project project, double factor) {
        var scaled = times(project, project.study(), StudySettings.CO2_CAP, factor);
        for (var actor : project.actors().stream().filter(QuickEstimate::isSum).toList()) {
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
}
