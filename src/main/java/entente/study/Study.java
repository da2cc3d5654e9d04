package entente.study;

import entente.lp.Solvers;
import entente.model.Plan;
import entente.model.formulation.Model;
import entente.project.Project;
import entente.project.StudySettings.Method;
import entente.study.Result.CurvePoint;
import entente.study.Result.Level;
import entente.text.Numbers;
import entente.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;

/** Answers a project's method. This is the one way in for the command line and the window. */
public final class Study {
    /** Heap that one running program takes, for each entry of the network's matrix. */
    private static final long BYTES_PER_ENTRY = 330;

    private final Project project;
    private final Request request;
    private final Solvers solvers;
    private final Planner planner;
    private final Stage whole;
    private Optional<LeastCo2> fairDeal = Optional.empty();
    /** Sorted, so that their order does not depend on which thread comes first. */
    private final Set<String> notes = new ConcurrentSkipListSet<>();

    private Study(Project project, Request request, Watcher watcher) {
        this.project = project;
        this.request = request;
        watcher.progress(Text.of("study.stage.model"), 0);
        solvers = new Solvers(request.solver());
        planner = new Planner(Model.of(project), solvers);
        var runtime = Runtime.getRuntime();
        long fitInMemory = runtime.maxMemory() / (BYTES_PER_ENTRY * (planner.model.entries() + 1));
        whole = new Stage(watcher, (int) Math.max(1, Math.min(runtime.availableProcessors(), fitInMemory)), 0, 1);
    }

    /** Solves a project that has passed its checks. */
    public static Result run(Project project, Request request, Watcher watcher) throws NoPlan {
        var study = new Study(project, request, watcher);
        try {
            return study.answer();
        } catch (NoPlan noPlan) {
            throw noPlan.isUnexplained() ? study.explainShortfalls() : noPlan;
        }
    }

    private NoPlan explainShortfalls() throws NoPlan {
        // A simplex gathers a shortfall in few steps, where the interior point would spread it over all that can bear
        // it.
        var simplex = new Solvers(request.solver() == Solvers.Choice.GLOP ? Solvers.Choice.GLOP : Solvers.Choice.HIGHS);
        return whole.part(0.5, 1).run(Text.of("study.stage.explain"), new Shortfalls(project, simplex)::explain);
    }

    private record Answer(Plan plan, Map<String, Scale> scales, List<Level> levels, List<CurvePoint> curve) {
        Answer(Plan plan, Map<String, Scale> scales) {
            this(plan, scales, List.of(), List.of());
        }
    }

    private Result answer() throws NoPlan {
        var main = request.payoff() ? whole.part(0, 0.6) : whole;
        Method method = project.study().method();
        var answer = switch (method) {
            case LEAST_COST -> leastCost(main);
            case GOAL -> goal(main);
            case LEXIMIN -> fairDeal(main);
        };
        var payoff = request.payoff()
                ? unlessStopped(
                        "study.stoppedPayoff",
                        List.<PayoffRow>of(),
                        () -> new Extremes(planner, notes).payoff(whole.part(0.6, 1)))
                : List.<PayoffRow>of();
        var result = new Result(
                answer.plan(),
                planner.gap(),
                answer.scales(),
                answer.levels(),
                answer.curve(),
                payoff,
                List.copyOf(notes),
                solvers.tally(),
                Result.Alternatives.NONE);
        return request.survey() ? new Survey(planner, whole, result).complete(fairDeal) : result;
    }

    private Answer leastCost(Stage stage) throws NoPlan {
        var plan = stage.part(0, 0.4)
                .run(
                        Text.of("study.stage.leastCost"),
                        monitor -> planner.auditedPlan(
                                planner.solve(planner.model.costAndWaste(), Text.of("study.noLeastCost"), monitor)));
        var extremes = new Extremes(planner, notes);
        return new Answer(
                plan, unlessStopped("study.stoppedTargets", Map.of(), () -> extremes.scales(stage.part(0.4, 1))));
    }

    /** Actors can be compared only when each has both ends of its scale. */
    private Bargain bargain(Stage stage) throws NoPlan {
        var scales = new Extremes(planner, notes).scales(stage.part(0, 0.9));
        if (scales.size() < project.actors().size()) {
            throw new NoPlan(NoPlan.Reason.UNBOUNDED, List.copyOf(notes));
        }
        var bargain = new Bargain(planner, scales);
        bargain.protectUnranked(stage.part(0.9, 1));
        return bargain;
    }

    private Answer goal(Stage stage) throws NoPlan {
        var bargain = bargain(stage.part(0, 0.55));
        return new Answer(
                stage.part(0.55, 1).run(Text.of("study.stage.goal"), new GoalProgramming(bargain)::solve),
                bargain.scales);
    }

    private Answer fairDeal(Stage stage) throws NoPlan {
        double curveStart = request.deteriorations().isEmpty() ? 0.8 : 0.6;
        var fair = stage.part(0, curveStart);
        var bargain = bargain(fair.part(0, 0.3));
        var deal = new Leximin(bargain);
        deal.raiseAll(fair.part(0.3, 1));

        fairDeal = Optional.of(new LeastCo2(bargain, deal));
        var plans = leastCo2(fairDeal.get(), stage.part(curveStart, 1));
        var curve = new ArrayList<CurvePoint>();
        for (double deterioration : request.deteriorations()) {
            var plan = plans.get(deterioration);
            if (plan == null) {
                notes.add(Text.of("study.stoppedCurve", Numbers.percent(deterioration)));
            } else {
                curve.add(new CurvePoint(deterioration, plan));
            }
        }
        return new Answer(Objects.requireNonNull(plans.get(0.0)), bargain.scales, deal.levels(), curve);
    }

    /** The plan at no deterioration, and at those of the others that are solved before any stop. */
    private Map<Double, Plan> leastCo2(LeastCo2 leastCo2, Stage stage) throws NoPlan {
        var plans = new ConcurrentHashMap<Double, Plan>();
        var tasks = Stream.concat(Stream.of(0.0), request.deteriorations().stream())
                .distinct()
                .<Stage.Task<Boolean>>map(deterioration ->
                        monitor -> plans.put(deterioration, leastCo2.at(deterioration, monitor)) == null)
                .toList();
        try {
            stage.runAll(Text.of("study.stage.co2"), tasks);
        } catch (NoPlan noPlan) {
            if (noPlan.reason() != NoPlan.Reason.STOPPED || !plans.containsKey(0.0)) {
                throw noPlan;
            }
        }
        return plans;
    }

    private interface Extra<T> {
        T find() throws NoPlan;
    }

    /** A stop during what only adds to a plan does not lose the plan. */
    private <T> T unlessStopped(String noteKey, T missing, Extra<T> extra) throws NoPlan {
        try {
            return extra.find();
        } catch (NoPlan noPlan) {
            if (noPlan.reason() != NoPlan.Reason.STOPPED) {
                throw noPlan;
            }
            notes.add(Text.of(noteKey));
            return missing;
        }
    }
}
