package entente.study.methods;

import entente.model.audit.Audit;
import entente.model.plan.Plan;
import entente.project.Method;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.study.SidePayments;
import entente.study.fairness.Co2Curve;
import entente.study.fairness.Co2Curve.CurvePoint;
import entente.study.fairness.FairnessLevels;
import entente.study.fairness.GoalProgramming;
import entente.study.fairness.LeastCo2;
import entente.study.fairness.Leximin;
import entente.study.fairness.SatisfactionModel;
import entente.study.fairness.Tradeoff;
import entente.study.scales.ActorBounds;
import entente.study.scales.PayoffRow;
import entente.study.scales.PayoffTable;
import entente.text.Message;
import entente.text.Phrases;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Adds to a result all that a room is shown beside it, and reports each part as it is found. A stop keeps what is there. */
final class MethodComparison {
    private final ProgramSolver programs;
    private final ProgressSpan progress;
    private final Result first;
    private final Map<Method, Plan> plans = new HashMap<>();
    private final Map<Method, Message> excuses = new HashMap<>();
    private final NavigableMap<Double, CurvePoint> curve = new TreeMap<>();
    private List<FairnessLevels.Level> levels;
    private List<PayoffRow> payoff;

    MethodComparison(ProgramSolver programs, ProgressSpan progress, Result first) {
        this.programs = programs;
        this.progress = progress;
        this.first = first;
        levels = FairnessLevels.in(first);
        payoff = PayoffTable.in(first);
        var method = first.project().study().method();
        plans.put(method == Methods.PARETO ? Methods.LEAST_COST : method, first.plan());
        Co2Curve.in(first).forEach(point -> curve.put(point.deterioration(), point));
    }

    /** Returns the result with all additions. A fair deal that the study has already found is passed in, to be reused. */
    Result complete(Optional<LeastCo2> known) {
        report();
        int actors = first.project().actors().size();
        try {
            var deal =
                    actors > 0 && first.scales().size() == actors ? compareMethods(known) : Optional.<LeastCo2>empty();
            if (deal.isPresent() && !levels.isEmpty()) {
                traceCurve(deal.get(), progress.part(0.3, 0.7));
            }
            if (payoff.isEmpty()) {
                payoff = new ActorBounds(programs, new ConcurrentLinkedQueue<>()).payoff(progress.part(0.7, 1));
            }
            return result(true);
        } catch (NoPlan noPlan) {
            return result(noPlan.reason() != NoPlan.Reason.STOPPED);
        }
    }

    private Optional<LeastCo2> compareMethods(Optional<LeastCo2> known) throws NoPlan {
        add(Methods.LEAST_COST, progress.part(0, 0.05), "study.stage.leastCost", monitor -> {
            var cheapest = programs.leastCost(monitor);
            return Audit.passedIfChanged(cheapest, SidePayments.forAllToSign(cheapest, first.scales()));
        });
        var satisfactionModel =
                known.map(LeastCo2::satisfactionModel).orElseGet(() -> new SatisfactionModel(programs, first.scales()));
        if (known.isEmpty()) {
            satisfactionModel.protectUnranked(progress.part(0.05, 0.07));
        }
        add(Methods.GOAL, progress.part(0.07, 0.12), "study.stage.goal", new GoalProgramming(satisfactionModel)::solve);
        var fair = known.orElseGet(() -> new LeastCo2(satisfactionModel, new Leximin(satisfactionModel)));
        fair.deal().raiseAll(progress.part(0.12, 0.25));
        levels = fair.deal().levels();
        add(
                Methods.LEXIMIN,
                progress.part(0.25, 0.3),
                "study.stage.co2",
                monitor -> fair.at(first.project().study().deterioration(), monitor));
        return Optional.of(fair).filter(found -> plans.containsKey(Methods.LEXIMIN));
    }

    private void add(Method method, ProgressSpan part, String stageKey, ProgressSpan.Task<Plan> task) throws NoPlan {
        if (plans.containsKey(method)) {
            return;
        }
        try {
            plans.put(method, part.run(Message.of(stageKey), task));
        } catch (NoPlan noPlan) {
            if (noPlan.reason() == NoPlan.Reason.STOPPED) {
                throw noPlan;
            }
            excuses.put(method, Phrases.joined(" ", noPlan.explanation()));
        }
        report();
    }

    /** Adds points to the CO₂ curve, up to the deterioration at which every actor is at its walk-away value. */
    private void traceCurve(LeastCo2 deal, ProgressSpan part) throws NoPlan {
        double own = first.project().study().deterioration();
        curve.putIfAbsent(own, new CurvePoint(own, Objects.requireNonNull(plans.get(Methods.LEXIMIN))));
        if (!curve.containsKey(0.0)) {
            curve.put(
                    0.0,
                    new CurvePoint(
                            0, part.part(0, 0).run(Message.of("study.stage.curve"), monitor -> deal.at(0, monitor))));
        }
        double highest = levels.get(levels.size() - 1).satisfaction();
        var next = OptionalDouble.of(Math.max(0.05, Math.min(1, Math.ceil(20 * highest) / 20)));
        for (int count = 0; next.isPresent() && count < Tradeoff.MOST_POINTS; count++) {
            double deterioration = next.getAsDouble();
            var plan = part.part((double) count / Tradeoff.MOST_POINTS, (count + 1.0) / Tradeoff.MOST_POINTS)
                    .run(Message.of("study.stage.curve"), monitor -> deal.at(deterioration, monitor));
            curve.putIfAbsent(deterioration, new CurvePoint(deterioration, plan));
            report();
            next = new Tradeoff(List.copyOf(curve.values())).nextDeterioration();
        }
    }

    /** The result with what has been added so far. */
    Result soFar() {
        return result(false);
    }

    private void report() {
        progress.watcher().found(soFar());
    }

    private Result result(boolean isComplete) {
        return first.with(new FairnessLevels(levels))
                .with(new Co2Curve(List.copyOf(curve.values())))
                .with(new PayoffTable(payoff))
                .with(new ComparedMethods(plans, excuses))
                .complete(isComplete);
    }
}
