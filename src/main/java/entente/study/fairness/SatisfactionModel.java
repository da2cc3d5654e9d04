package entente.study.fairness;

import entente.lp.Linear;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.model.accounts.Ledger;
import entente.model.formulation.PlanSpace;
import entente.numerics.Tolerances;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.study.Scale;
import entente.study.StudyContext;
import entente.study.scales.ActorScales;
import entente.text.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The actors' satisfactions as expressions, on which goal programming and the fair deal build.
 *
 * <p>An actor that is left out of the ranking must not pay for the others' satisfaction. So before all else, those
 * actors are brought as near to their walk-away values as the network allows, and every program holds them there.
 */
public final class SatisfactionModel {
    public final ProgramSolver programs;
    public final PlanSpace model;

    public final double rowScale;

    final Map<String, Scale> scales;

    private final Map<Actor, Linear> satisfactions = new LinkedHashMap<>();

    /** For each unranked actor, its distance above walk-away, in money, and the least that it is held to. */
    private final Map<Actor, Linear> margins = new LinkedHashMap<>();

    private final Map<Actor, Double> heldMargins = new LinkedHashMap<>();
    private @Nullable Solution start;

    public SatisfactionModel(ProgramSolver programs, Map<String, Scale> scales) {
        this.programs = programs;
        this.scales = scales;
        model = programs.model();
        start = programs.knownSolution();
        rowScale = model.satisfactionScale();
        for (var actor : model.project().actorsById()) {
            var scale = scale(actor);
            var gain = model.outcome(actor).minus(Linear.constant(scale.walkAway()));
            if (scale.isRanked()) {
                satisfactions.put(actor, gain.times(1 / (scale.target() - scale.walkAway())));
            } else if (actor.walkAway().isPresent()
                    || actor.walksAwayAlone()
                    || actor.aimsAtSignable()
                    || model.project().study().allowsSidePayments()) {
                margins.put(actor, gain.times(moneyPerOutcome(actor)));
            }
        }
    }

    private double moneyPerOutcome(Actor actor) {
        return -1 / Ledger.outcomePerCost(model.project(), actor);
    }

    /** The money between the actor's walk-away value and its target. */
    double stakeInMoney(Actor actor) {
        return (scale(actor).target() - scale(actor).walkAway()) * moneyPerOutcome(actor);
    }

    public Scale scale(Actor actor) {
        return Objects.requireNonNull(scales.get(actor.id()));
    }

    public void protectUnranked(ProgressSpan progress) throws NoPlan {
        if (margins.isEmpty()) {
            return;
        }
        var program = model.withSidePayments(programs.withinRedLines());
        var losses = new Linear.Sum();
        for (var margin : margins.values()) {
            var loss = program.addColumn(0, Double.POSITIVE_INFINITY);
            program.requireAtLeast(margin.plus(loss), Linear.ZERO);
            losses.add(loss);
        }
        var solution = progress.run(
                Message.of("study.stage.unranked"),
                monitor -> programs.solve(program.minimise(losses.total()), start, Message.NONE, monitor));
        margins.forEach((actor, margin) -> {
            double reached = Math.min(0, solution.value(margin));
            double rounding = scale(actor).tolerance() * moneyPerOutcome(actor) / 4 - Tolerances.FEASIBILITY * reached;
            heldMargins.put(actor, reached - rounding);
        });
        start = solution;
    }

    /** A solution that every {@link #network()} allows, if one is known. */
    @Nullable
    Solution start() {
        return start;
    }

    /** The unranked actors that stay below walk-away whatever the plan. */
    List<Actor> lostCauses() {
        var solution = start;
        return model.project().actors().stream()
                .filter(margins::containsKey)
                .filter(actor -> solution != null && !scale(actor).wouldSign(solution.value(model.outcome(actor))))
                .toList();
    }

    public ProgramBuilder network() {
        var program = model.withSidePayments(programs.withinRedLines());
        heldMargins.forEach((actor, held) ->
                program.requireAtLeast(Objects.requireNonNull(margins.get(actor)), Linear.constant(held)));
        return program;
    }

    /** The network, with each of these actors held at its satisfaction or above. */
    public ProgramBuilder network(Map<Actor, Double> floors) {
        var program = network();
        floors.forEach((actor, floor) -> requireSatisfaction(program, actor, Linear.constant(floor)));
        return program;
    }

    /** A new unknown, measured as a satisfaction. */
    public Linear addSatisfaction(ProgramBuilder program, double lowest, double highest) {
        return program.addColumn(lowest * rowScale, highest * rowScale).times(1 / rowScale);
    }

    /** Holds the actor's satisfaction at or above the given one, and returns the new row. */
    public int requireSatisfaction(ProgramBuilder program, Actor actor, Linear least) {
        return program.requireAtLeast(satisfaction(actor).times(rowScale), least.times(rowScale));
    }

    /** In the order of their ids. */
    public List<Actor> ranked() {
        return List.copyOf(satisfactions.keySet());
    }

    /** The actor's satisfaction as an expression. Unlike the reported one, it can exceed 1. */
    public Linear satisfaction(Actor actor) {
        return Objects.requireNonNull(satisfactions.get(actor));
    }

    /** The actor's satisfaction in a solution. Like the reported one, it stops at 1. */
    double satisfactionIn(Solution solution, Actor actor) {
        return Math.min(1, solution.value(satisfaction(actor)));
    }

    /** Compares two solutions by their lowest satisfactions, then by the next lowest, and so on. */
    int fairerFirst(Solution one, Solution other) {
        double[] own = sortedSatisfactions(one);
        double[] others = sortedSatisfactions(other);
        return IntStream.range(0, own.length)
                .filter(place -> Math.abs(own[place] - others[place]) > Tolerances.SAME_LEVEL)
                .map(place -> Double.compare(others[place], own[place]))
                .findFirst()
                .orElse(0);
    }

    private double[] sortedSatisfactions(Solution solution) {
        return satisfactions.keySet().stream()
                .mapToDouble(actor -> satisfactionIn(solution, actor))
                .sorted()
                .toArray();
    }

    /**
     * How much more cost and waste than this solution any plan can have that keeps the ranked actors at these floors. The total cost
     * is the sum of the actors' net costs, and each of those can only rise until its actor meets its floor.
     */
    double mostFurtherCost(Solution solution, ToDoubleFunction<Actor> floor) {
        if (!model.actorsBearAllCosts()) {
            return Double.POSITIVE_INFINITY;
        }
        double ranked = satisfactions.keySet().stream()
                .mapToDouble(actor ->
                        stakeInMoney(actor) * (solution.value(satisfaction(actor)) - floor.applyAsDouble(actor)))
                .sum();
        double unranked = margins.entrySet().stream()
                .mapToDouble(margin -> solution.value(margin.getValue())
                        - heldMargins.getOrDefault(margin.getKey(), Double.NEGATIVE_INFINITY))
                .sum();
        return ranked + unranked + model.mostFurtherWaste(solution);
    }

    /** Finds the scales first. Actors can be compared only when each has both ends of its scale. */
    static SatisfactionModel of(StudyContext study, ProgressSpan progress) throws NoPlan {
        var ends = ActorScales.of(study, progress.part(0, 0.9));
        if (ends.scales().size() < study.project().actors().size()) {
            throw ends.lacks();
        }
        var model = new SatisfactionModel(study.programs(), ends.scales());
        model.protectUnranked(progress.part(0.9, 1));
        return model;
    }
}
