package entente.study.fairness;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.lp.search.Solvers;
import entente.model.formulation.PlanSpace;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.study.Scale;
import entente.study.Watcher;
import entente.study.scales.Nadir;
import entente.text.Message;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * NAUTILUS (Miettinen and others, 2010): from a position that is bad for all, a few steps towards an efficient plan, in
 * each of which nobody loses. Positions are satisfactions that do not stop at 1. Only the last one is a plan.
 */
public final class Nautilus {

    /** The weight of everyone's gain beside the wished direction. It makes the end efficient. */
    private static final double AUGMENTATION = 1e-3;

    /**
     * Where the room stands. The maps go by the ids of the ranked actors.
     *
     * @param reach the most that each can still get, while all others keep their position
     * @param plan the efficient plan at the end of the path
     */
    public record Step(Map<String, Double> position, Map<String, Double> reach, int stepsLeft, Optional<Plan> plan) {}

    private final SatisfactionModel satisfactionModel;
    private final Nadir nadir;
    private final Step first;

    /** Sets out. Walk-away values and targets are those of the scales, which hold every actor. */
    public Nautilus(PlanSpace model, Map<String, Scale> scales, int steps, boolean isQuick, Watcher watcher)
            throws NoPlan {
        var progress = ProgressSpan.of(watcher, model);
        satisfactionModel = satisfactions(model, scales, progress);
        nadir = Nadir.find(satisfactionModel.programs, isQuick, progress.part(0, 0.7));
        var start = start(progress.part(0.7, 0.8));
        first = new Step(start, reach(start, progress.part(0.8, 1)), steps, Optional.empty());
    }

    /** Goes on along a path whose start is known. */
    public Nautilus(PlanSpace model, Map<String, Scale> scales, Nadir nadir, Step first, Watcher watcher)
            throws NoPlan {
        satisfactionModel = satisfactions(model, scales, ProgressSpan.of(watcher, model));
        this.nadir = nadir;
        this.first = first;
    }

    private static SatisfactionModel satisfactions(PlanSpace model, Map<String, Scale> scales, ProgressSpan progress)
            throws NoPlan {
        var programs = new ProgramSolver(model, new Solvers(Solvers.Choice.AUTO), progress.watcher());
        programs.checkRedLines(progress.part(0, 0));
        var satisfactions = new SatisfactionModel(programs, scales);
        satisfactions.protectUnranked(progress.part(0, 0));
        return satisfactions;
    }

    public Step first() {
        return first;
    }

    public Nadir nadir() {
        return nadir;
    }

    public Project project() {
        return satisfactionModel.model.project();
    }

    public Map<String, Scale> scales() {
        return satisfactionModel.scales;
    }

    /** The nadir, or walk-away where that is better. If no plan gives all of that, walk-away alone. */
    private Map<String, Double> start(ProgressSpan progress) throws NoPlan {
        var mixed = each(actor -> Math.max(0, satisfactionModel.scale(actor).share(nadir.worst(actor))));
        for (var start : List.of(mixed, each(actor -> 0))) {
            var solution = advance(start, each(actor -> 1), 0, progress);
            if (satisfactionModel.ranked().stream()
                    .allMatch(actor -> solution.value(satisfactionModel.satisfaction(actor))
                            > at(start, actor) - Tolerances.FLOOR_SLACK)) {
                return start;
            }
        }
        throw new NoPlan(
                NoPlan.Reason.INFEASIBLE, List.of(Message.of("study.noDealForAll"), Message.of("study.noPath")));
    }

    /** Each wish is positive, and says how much of what an actor can still gain it should get, beside the others. */
    public Step next(Step from, Map<String, Double> wishes, Watcher watcher) throws NoPlan {
        var progress = ProgressSpan.of(watcher, satisfactionModel.model);
        var wanted = each(actor -> at(wishes, actor) * (at(from.reach(), actor) - at(from.position(), actor)));
        double most = wanted.values().stream().reduce(100 * Tolerances.FLOOR_SLACK, Math::max);
        var goal = advance(
                each(actor -> at(from.position(), actor) - Tolerances.FLOOR_SLACK),
                each(actor -> at(wanted, actor) / most),
                AUGMENTATION,
                progress.part(0, 0.3));
        var position = each(actor -> at(from.position(), actor)
                + Math.max(0, goal.value(satisfactionModel.satisfaction(actor)) - at(from.position(), actor))
                        / from.stepsLeft());
        return from.stepsLeft() == 1
                ? new Step(position, position, 0, Optional.of(cleanest(goal, progress.part(0.3, 1))))
                : new Step(position, reach(position, progress.part(0.3, 1)), from.stepsLeft() - 1, Optional.empty());
    }

    /** As far from the position as any plan goes in this direction. Without augmentation, that may be backwards. */
    private Solution advance(
            Map<String, Double> position, Map<String, Double> direction, double augmentation, ProgressSpan progress)
            throws NoPlan {
        var program = satisfactionModel.network();
        var length = satisfactionModel.addSatisfaction(program, augmentation > 0 ? 0 : Double.NEGATIVE_INFINITY, 1e3);
        var gain = new Linear.Sum();
        gain.add(length);
        for (var actor : satisfactionModel.ranked()) {
            satisfactionModel.requireSatisfaction(
                    program, actor, Linear.constant(at(position, actor)).plus(length.times(at(direction, actor))));
            gain.add(satisfactionModel.satisfaction(actor), augmentation);
        }
        // Actors outside the ranking get what is left, which keeps the plan efficient for them too.
        project().actorsById().stream()
                .filter(actor -> !satisfactionModel.ranked().contains(actor))
                .forEach(actor -> gain.add(
                        satisfactionModel.model.netCost(actor),
                        -0.01
                                * augmentation
                                / satisfactionModel.ranked().stream()
                                        .mapToDouble(satisfactionModel::stakeInMoney)
                                        .reduce(1, Math::max)));
        return progress.run(Message.of("study.stage.step"), monitor -> maximise(program, gain.total(), monitor));
    }

    /** Like the fair deal, the path ends with the least CO₂ that keeps every satisfaction, and nobody below walk-away. */
    private Plan cleanest(Solution goal, ProgressSpan progress) throws NoPlan {
        var floors = new LinkedHashMap<Actor, Double>();
        for (var actor : satisfactionModel.ranked()) {
            double reached = goal.value(satisfactionModel.satisfaction(actor));
            floors.put(
                    actor,
                    Math.max(reached - Tolerances.LEAST_DETERIORATION, Math.min(0, reached - Tolerances.FLOOR_SLACK)));
        }
        return progress.run(
                Message.of("study.stage.co2"),
                monitor -> satisfactionModel.programs.auditedDeal(
                        LeastCo2.above(satisfactionModel, floors, DesignRange.ALL, goal, monitor), goal.gap()));
    }

    private Map<String, Double> reach(Map<String, Double> position, ProgressSpan progress) throws NoPlan {
        var best = progress.runAll(
                Message.of("study.stage.reach"),
                satisfactionModel.ranked().stream()
                        .<ProgressSpan.Task<Double>>map(own -> monitor -> {
                            var program = satisfactionModel.network();
                            satisfactionModel
                                    .ranked()
                                    .forEach(actor -> satisfactionModel.requireSatisfaction(
                                            program,
                                            actor,
                                            Linear.constant(at(position, actor) - 2 * Tolerances.FLOOR_SLACK)));
                            return maximise(program, satisfactionModel.satisfaction(own), monitor)
                                    .value(satisfactionModel.satisfaction(own));
                        })
                        .toList());
        return each(actor -> Math.max(
                at(position, actor), best.get(satisfactionModel.ranked().indexOf(actor))));
    }

    private Solution maximise(ProgramBuilder program, Linear satisfaction, Monitor monitor) throws NoPlan {
        return satisfactionModel.programs.solve(
                program.minimise(satisfaction.times(-satisfactionModel.rowScale)),
                null,
                Message.of("study.noNadir"),
                monitor);
    }

    private Map<String, Double> each(ToDoubleFunction<Actor> figure) {
        var figures = new LinkedHashMap<String, Double>();
        project().actors().stream()
                .filter(satisfactionModel.ranked()::contains)
                .forEach(actor -> figures.put(actor.id(), figure.applyAsDouble(actor)));
        return Collections.unmodifiableMap(figures);
    }

    private static double at(Map<String, Double> figures, Actor actor) {
        return Objects.requireNonNull(figures.get(actor.id()));
    }
}
