package entente.study;

import entente.lp.search.Benders;
import entente.lp.search.Solvers;
import entente.model.audit.Audit;
import entente.model.formulation.Blends;
import entente.model.formulation.Model;
import entente.model.formulation.PlanSpace;
import entente.model.plan.KeptPlan;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.StudySettings.Method;
import entente.project.component.Converter;
import entente.project.component.GasStorage;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.study.Result.CurvePoint;
import entente.study.Result.Level;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;

/** Answers a project's method. This is the one way in for the command line and the window. */
public final class Study {

    private final Project project;
    private final Request request;
    private final Solvers solvers;
    private final ProgramSolver programs;
    private final ProgressSpan whole;
    private Optional<LeastCo2> fairDeal = Optional.empty();
    private Extras extras = Extras.NONE;
    /** Sorted, so that their order does not depend on which thread comes first. */
    private final Set<Message> notes = new ConcurrentSkipListSet<>(Message.ORDER);

    private Study(PlanSpace model, Request request, ProgressSpan whole, Optional<Benders> benders) {
        this.request = request;
        this.whole = whole;
        project = model.project();
        solvers = new Solvers(request.solver());
        programs = new ProgramSolver(model, solvers, whole.watcher(), benders);
    }

    /** The best that any blend of these plans of the project's network does. It takes milliseconds. */
    public static Result preview(Project project, List<KeptPlan> plans) throws NoPlan {
        return new Study(
                        Blends.of(project, plans),
                        Request.PLAIN,
                        ProgressSpan.onOneThread(Watcher.NONE),
                        Optional.empty())
                .answer();
    }

    /** Solves only for the actors' targets and walk-away values. */
    public static Map<String, Scale> scales(Project project, Watcher watcher) throws NoPlan {
        var programs = new ProgramSolver(Model.of(project), new Solvers(Solvers.Choice.AUTO), watcher);
        return new ActorBounds(programs, new ConcurrentLinkedQueue<>())
                .scales(ProgressSpan.of(watcher, programs.model));
    }

    /** The CO₂ of the best blend at each deterioration of the fair deal, under these scales. */
    public static double[] previewCurve(
            Project project,
            Map<String, Scale> scales,
            List<KeptPlan> plans,
            List<Double> deteriorations,
            Watcher watcher)
            throws NoPlan {
        var programs = new ProgramSolver(Blends.of(project, plans), new Solvers(Solvers.Choice.AUTO));
        var progress = ProgressSpan.onOneThread(watcher);
        var satisfactionModel = new SatisfactionModel(programs, scales);
        satisfactionModel.protectUnranked(progress);
        var leastCo2 = new LeastCo2(satisfactionModel, new Leximin(satisfactionModel));
        leastCo2.deal().raiseAll(progress);
        double[] co2 = new double[deteriorations.size()];
        for (int i = 0; i < co2.length; i++) {
            co2[i] = leastCo2.solve(deteriorations.get(i), watcher::stopRequested)
                    .value(programs.model.co2());
        }
        return co2;
    }

    /** Solves a project that has passed its checks. */
    public static Result run(Project project, Request request, Watcher watcher) throws NoPlan {
        try (var benders = new Benders(new Solvers(request.solver()))) {
            return run(project, request, watcher, benders);
        }
    }

    /** The same with a decomposition that may know the scenarios from an earlier study. */
    static Result run(Project project, Request request, Watcher watcher, Benders benders) throws NoPlan {
        watcher.progress(Message.of("study.stage.model"), 0);
        if (project.study().method() == Method.SIZING_FRONT) {
            return new SizingFront(project, request, watcher).answer();
        }
        var model = project.study().values().flag(StudySettings.TWO_STEP)
                ? Model.of(project, converterSizes(project, request, watcher))
                : Model.of(project);
        var study = new Study(model, request, ProgressSpan.of(watcher, model), Optional.of(benders));
        return study.explainingFailure(study::answer);
    }

    /** The first of the two steps of Wissocq et al. (2021, 4.2): the cheapest converters, with no work of compression. */
    private static Map<String, Double> converterSizes(Project project, Request request, Watcher watcher) throws NoPlan {
        var incompressible = new Value.Word(Parameter.keyword(GasStorage.WorkModel.INCOMPRESSIBLE));
        var simple = Model.of(project.withAll(project.all(GasStorage.class).stream()
                .map(vessel -> vessel.with(GasStorage.MODEL, incompressible))
                .toList()));
        var study = new Study(simple, request, ProgressSpan.of(watcher, simple).part(0, 0), Optional.empty());
        var cheapest = study.explainingFailure(
                () -> study.whole.run(Message.of("study.stage.leastCost"), study.programs::leastCost));
        var sizes = new HashMap<>(cheapest.sizes());
        sizes.keySet().removeIf(id -> project.find(id, Converter.class).isEmpty());
        return sizes;
    }

    private <T> T explainingFailure(Search<T> search) throws NoPlan {
        try {
            return search.find();
        } catch (NoPlan noPlan) {
            throw noPlan.isUnexplained() ? explainShortfalls() : noPlan;
        }
    }

    private NoPlan explainShortfalls() throws NoPlan {
        // A simplex gathers a shortfall in few steps, where the interior point would spread it over all that can bear
        // it.
        var simplex = new Solvers(request.solver() == Solvers.Choice.GLOP ? Solvers.Choice.GLOP : Solvers.Choice.HIGHS);
        return whole.part(0.5, 1).run(Message.of("study.stage.explain"), new Shortfalls(project, simplex)::explain);
    }

    private record Answer(Plan plan, Map<String, Scale> scales, List<Level> levels, List<CurvePoint> curve) {
        Answer(Plan plan, Map<String, Scale> scales) {
            this(plan, scales, List.of(), List.of());
        }
    }

    private Result answer() throws NoPlan {
        programs.redLines.check(programs, whole.part(0, 0));
        if (project.study().values().flag(StudySettings.TWO_STEP)) {
            notes.add(Message.of("study.twoStep"));
        }
        var main = request.payoff() ? whole.part(0, 0.6) : whole;
        Method method = project.study().method();
        var answer = switch (method) {
            case LEAST_COST -> leastCost(main);
            case GOAL -> goal(main);
            case PARETO -> front(main);
            case ROLLING -> rolling(main);
            case SIZING_FRONT -> throw new IllegalArgumentException("A search for designs has no one model");
            case LEXIMIN -> fairDeal(main);
        };
        var payoff = request.payoff()
                ? unlessStopped(
                        "study.stoppedPayoff",
                        List.<PayoffRow>of(),
                        () -> new ActorBounds(programs, notes).payoff(whole.part(0.6, 1)))
                : List.<PayoffRow>of();
        var result = new Result(
                answer.plan(),
                programs.gap(),
                answer.scales(),
                answer.levels(),
                answer.curve(),
                payoff,
                List.copyOf(notes),
                solvers.tally(),
                Result.Alternatives.NONE,
                extras);
        return request.survey() ? new MethodComparison(programs, whole, result).complete(fairDeal) : result;
    }

    private Answer leastCost(ProgressSpan progress) throws NoPlan {
        double share = project.actors().isEmpty() ? 1 : 0.4;
        var cheapest = progress.part(0, share).run(Message.of("study.stage.leastCost"), programs::cheapest);
        extras = extras.withPrices(cheapest.prices());
        return withScales(cheapest.plan(), progress.part(share, 1));
    }

    private Answer front(ProgressSpan progress) throws NoPlan {
        double share = project.actors().isEmpty() ? 1 : 0.8;
        var pareto = new Pareto(
                programs,
                points -> progress.watcher()
                        .growing(Result.of(points.get(0), programs.gap(), solvers.tally(), extras.withFront(points))));
        extras = extras.withFront(pareto.trace(progress.part(0, share), notes));
        return withScales(extras.front().get(0), progress.part(share, 1));
    }

    /** Its gap is its distance from the plan with perfect foresight. */
    private Answer rolling(ProgressSpan progress) throws NoPlan {
        var rolling = new RollingHorizon(project, solvers, false);
        var state =
                progress.part(0, 0.2).run(Message.of("study.stage.rolling"), monitor -> rolling.run(Map.of(), monitor));
        if (!rolling.isWhole(state)) {
            throw progress.part(0.2, 1)
                    .run(
                            Message.of("study.stage.explain"),
                            monitor -> new RollingInfeasibility(project, solvers).explain(state, monitor));
        }
        var plan = Audit.passed(rolling.plan(state.values()));
        progress.watcher().growing(Result.of(plan, 1, solvers.tally(), extras));
        var foresight = unlessStopped(
                "study.stoppedForesight",
                Optional.<Plan>empty(),
                () -> Optional.of(
                        progress.part(0.2, 0.7).run(Message.of("study.stage.foresight"), programs::leastCost)));
        extras = foresight.map(extras::withForesight).orElse(extras);
        foresight.ifPresentOrElse(
                best -> programs.noteGap(
                        plan.ledger().totalCost(), best.ledger().totalCost()),
                programs::noteUnproven);
        return withScales(plan, progress.part(0.7, 1));
    }

    private Answer withScales(Plan plan, ProgressSpan progress) throws NoPlan {
        return new Answer(
                plan,
                unlessStopped(
                        "study.stoppedTargets", Map.of(), () -> new ActorBounds(programs, notes).scales(progress)));
    }

    /** Actors can be compared only when each has both ends of its scale. */
    private SatisfactionModel satisfactionModel(ProgressSpan progress) throws NoPlan {
        var scales = new ActorBounds(programs, notes).scales(progress.part(0, 0.9));
        if (scales.size() < project.actors().size()) {
            throw new NoPlan(NoPlan.Reason.UNBOUNDED, List.copyOf(notes));
        }
        var satisfactionModel = new SatisfactionModel(programs, scales);
        satisfactionModel.protectUnranked(progress.part(0.9, 1));
        return satisfactionModel;
    }

    private Answer goal(ProgressSpan progress) throws NoPlan {
        var satisfactionModel = satisfactionModel(progress.part(0, 0.55));
        return new Answer(
                progress.part(0.55, 1)
                        .run(Message.of("study.stage.goal"), new GoalProgramming(satisfactionModel)::solve),
                satisfactionModel.scales);
    }

    private Answer fairDeal(ProgressSpan progress) throws NoPlan {
        double curveStart = request.deteriorations().isEmpty() ? 0.8 : 0.6;
        var fair = progress.part(0, curveStart);
        var satisfactionModel = satisfactionModel(fair.part(0, 0.3));
        var deal = new Leximin(satisfactionModel);
        var leastCo2 = new LeastCo2(satisfactionModel, deal);
        Map<Double, Plan> plans;
        try {
            deal.raiseAll(fair.part(0.3, 1));
            plans = leastCo2(leastCo2, progress.part(curveStart, 1));
        } catch (NoPlan noPlan) {
            var last = deal.last();
            if (noPlan.reason() != NoPlan.Reason.STOPPED
                    || !programs.searches()
                    || last == null
                    || deal.levels().isEmpty()) {
                throw noPlan;
            }
            notes.add(Message.of("study.stoppedDeal"));
            programs.noteUnproven();
            return new Answer(programs.auditedPlan(last), satisfactionModel.scales, deal.levels(), List.of());
        }
        fairDeal = Optional.of(leastCo2);
        var curve = new ArrayList<CurvePoint>();
        for (double deterioration : request.deteriorations()) {
            var plan = plans.get(deterioration);
            if (plan == null) {
                notes.add(Message.of("study.stoppedCurve", Phrases.percent(deterioration)));
            } else {
                curve.add(new CurvePoint(deterioration, plan));
            }
        }
        return new Answer(
                Objects.requireNonNull(plans.get(project.study().deterioration())),
                satisfactionModel.scales,
                deal.levels(),
                curve);
    }

    /** The plan at the project's own deterioration, and at those of the others that are solved before any stop. */
    private Map<Double, Plan> leastCo2(LeastCo2 leastCo2, ProgressSpan progress) throws NoPlan {
        var plans = new ConcurrentHashMap<Double, Plan>();
        double own = project.study().deterioration();
        var tasks = Stream.concat(Stream.of(own), request.deteriorations().stream())
                .distinct()
                .<ProgressSpan.Task<Boolean>>map(deterioration ->
                        monitor -> plans.put(deterioration, leastCo2.at(deterioration, monitor)) == null)
                .toList();
        try {
            progress.runAll(Message.of("study.stage.co2"), tasks);
        } catch (NoPlan noPlan) {
            if (noPlan.reason() != NoPlan.Reason.STOPPED || !plans.containsKey(own)) {
                throw noPlan;
            }
        }
        return plans;
    }

    private interface Search<T> {
        T find() throws NoPlan;
    }

    /** A stop during what only adds to a plan does not lose the plan. */
    private <T> T unlessStopped(String noteKey, T missing, Search<T> extra) throws NoPlan {
        try {
            return extra.find();
        } catch (NoPlan noPlan) {
            if (noPlan.reason() != NoPlan.Reason.STOPPED) {
                throw noPlan;
            }
            notes.add(Message.of(noteKey));
            return missing;
        }
    }
}
