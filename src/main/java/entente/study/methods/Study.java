package entente.study.methods;

import entente.lp.search.Benders;
import entente.lp.search.Solvers;
import entente.model.formulation.Blends;
import entente.model.formulation.Model;
import entente.model.formulation.PlanSpace;
import entente.model.formulation.SettledSizes;
import entente.model.plan.KeptPlan;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.component.Converter;
import entente.project.component.GasStorage;
import entente.project.contract.Actor;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.study.Inquiry;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Scale;
import entente.study.StudyContext;
import entente.study.StudyMethod;
import entente.study.Watcher;
import entente.study.explain.Shortfalls;
import entente.study.fairness.LeastCo2;
import entente.study.fairness.Leximin;
import entente.study.fairness.SatisfactionModel;
import entente.study.scales.ActorBounds;
import entente.study.scales.ActorScales;
import entente.study.scales.PayoffTable;
import entente.study.verdict.Caution;
import entente.study.verdict.TracedQuotas;
import entente.study.verdict.UnearnedPayments;
import entente.text.Message;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Answers a project's method. This is the one way in for the command line and the window. */
public final class Study {
    private final StudyContext context;
    private final ProgressSpan whole;

    private Study(PlanSpace model, Request request, ProgressSpan whole, Optional<Benders> benders) {
        context = new StudyContext(model, request, whole.watcher(), benders);
        this.whole = whole;
    }

    /** The best that any blend of these plans of the project's network does. It takes milliseconds. */
    public static Result preview(Project project, List<KeptPlan> plans) throws NoPlan {
        return among(Blends.of(project.inForce(), plans));
    }

    /** The method's choice among a few plans. */
    static Result among(PlanSpace plans) throws NoPlan {
        return new Study(plans, Request.PLAIN, ProgressSpan.onOneThread(Watcher.NONE), Optional.empty()).answer();
    }

    /** Solves only for the actors' targets and walk-away values. */
    public static Map<String, Scale> scales(Project project, Watcher watcher) throws NoPlan {
        var model = modelOf(project, Solvers.Choice.AUTO, watcher);
        return ActorScales.of(
                        new StudyContext(model, Request.PLAIN, watcher, Optional.empty()),
                        ProgressSpan.of(watcher, model))
                .scales();
    }

    /** Adds the answers to the request's inquiries to a deal that was solved earlier. The watcher hears of each as it is found. */
    public static Result inquire(Result deal, Request request, Watcher watcher) throws NoPlan {
        if (!leavesOpen(deal, request.inquiries())) {
            return deal;
        }
        var model = modelOf(deal.project(), request.solver(), watcher);
        var context = new StudyContext(model, request, watcher, Optional.empty());
        var progress = ProgressSpan.of(watcher, model);
        context.programs().checkRedLines(progress.part(0, 0));
        return new Inquiries(context, deal, watcher::found).answer(request.inquiries(), progress);
    }

    /** Whether any of these inquiries has a meaning for the result, and no answer in it yet. */
    public static boolean leavesOpen(Result result, Set<Inquiry> inquiries) {
        return inquiries.stream().anyMatch(inquiry -> Inquiries.isOpen(inquiry, result));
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
                    .value(programs.model().co2());
        }
        return co2;
    }

    /**
     * Solves a project that has passed its checks, and adds the verdict to a deal. Red lines that cannot all hold are refused with the ways out. A stop gives the best
     * plan so far, if there is one.
     */
    public static Result run(Project project, Request request, Watcher watcher) throws NoPlan {
        try (var benders = new Benders(new Solvers(request.solver()))) {
            return run(project, request.asking(Inquiry.VERDICT), watcher, benders, true);
        } catch (NoPlan noPlan) {
            throw noPlan.isClash()
                    ? new WaysOut(project.inForce(), request.solver(), watcher).from(noPlan, Optional.empty())
                    : noPlan;
        }
    }

    /**
     * Like {@link #run}, for callers that build on the answer. It only names red lines that clash, since finding the ways out takes
     * several further solves. A stop before the method has a plan of its own is thrown.
     */
    public static Result attempt(Project project, Request request, Watcher watcher) throws NoPlan {
        try (var benders = new Benders(new Solvers(request.solver()))) {
            return run(project, request, watcher, benders);
        }
    }

    /** An {@link #attempt} with a decomposition that may know the scenarios from an earlier study. */
    public static Result run(Project project, Request request, Watcher watcher, Benders benders) throws NoPlan {
        return run(project, request, watcher, benders, false);
    }

    private static Result run(Project drawn, Request request, Watcher watcher, Benders benders, boolean keepsPlanAtStop)
            throws NoPlan {
        var project = RunningHours.settled(drawn.inForce(), request.solver(), watcher);
        watcher.progress(Message.of("study.stage.model"), 0);
        if (PriceTurns.areNeeded(project)) {
            var turns = new PriceTurns(project, Request.PLAIN.on(request.solver()), watcher);
            return turns.restored(run(turns.settled(), request, turns.restoring(), benders, keepsPlanAtStop));
        }
        var method = methodOf(project);
        if (!method.usesWholeProgram()) {
            var context = new StudyContext(project, request);
            return finished(method.solve(context, ProgressSpan.of(watcher, 0)), context);
        }
        var model = modelOf(project, request.solver(), watcher);
        var study = new Study(model, request, ProgressSpan.of(watcher, model), Optional.of(benders));
        try {
            return study.explainingFailure(study::answer);
        } catch (NoPlan noPlan) {
            // A plan that was made with foresight is no answer to a method that operates without it.
            if (noPlan.reason() != NoPlan.Reason.STOPPED || !keepsPlanAtStop || method.rolls()) {
                throw noPlan;
            }
            return finished(study.context.resultSoFar().orElseThrow(() -> noPlan), study.context);
        }
    }

    /** The model that every solve of this project works on. Under {@code two_step} it takes a solve to build. */
    public static Model modelOf(Project drawn, Solvers.Choice solver, Watcher watcher) throws NoPlan {
        var project = RunningHours.settled(drawn.inForce(), solver, watcher);
        return project.study().values().flag(StudySettings.TWO_STEP)
                ? Model.of(project, converterSizes(project, Request.PLAIN.on(solver), watcher))
                : Model.of(project);
    }

    private static StudyMethod methodOf(Project project) {
        return Methods.named(project.study().method().key());
    }

    private static Result finished(Result result, StudyContext context) {
        context.notes().addAll(RunningHours.doubts(result.plan()));
        context.notes().addAll(UnearnedPayments.in(result.plan()));
        context.notes().addAll(TracedQuotas.breaches(result.plan()));
        return result.withNotes(List.copyOf(context.notes())).with(context.statistics());
    }

    /**
     * The first of the two steps of Wissocq et al. (2021, 4.2): the cheapest converters, with no work of compression. The
     * actors' red lines are left out, because they would change the sizes and with them every actor's scale.
     */
    private static SettledSizes converterSizes(Project project, Request request, Watcher watcher) throws NoPlan {
        var incompressible = new Value.Word(Parameter.keyword(GasStorage.WorkModel.INCOMPRESSIBLE));
        var simple = Model.of(project.withAll(
                        project.actors().stream().map(Actor::withoutRedLines).toList())
                .withAll(project.all(GasStorage.class).stream()
                        .map(vessel -> vessel.with(GasStorage.MODEL, incompressible))
                        .toList()));
        var study = new Study(simple, request, ProgressSpan.of(watcher, simple).part(0, 0), Optional.empty());
        try {
            study.explainingFailure(() -> {
                study.context.programs().checkRedLines(study.whole);
                return true;
            });
        } catch (NoPlan noPlan) {
            if (!noPlan.isClash()) {
                throw noPlan;
            }
            // No design meets the CO₂ cap. The second step says so, and needs sizes to work out a cap that would do.
            return converterSizes(project.withoutRedLines(), request, watcher);
        }
        var cheapest = study.explainingFailure(
                () -> study.whole.run(Message.of("study.stage.leastCost"), study.context.programs()::leastCost));
        return SettledSizes.in(cheapest, Converter.class::isInstance);
    }

    private <T> T explainingFailure(StudyContext.Step<T> step) throws NoPlan {
        try {
            return step.run();
        } catch (NoPlan noPlan) {
            throw noPlan.isUnexplained() ? explainShortfalls() : noPlan;
        }
    }

    /** It uses a simplex, which gathers a shortfall in few steps. The interior point would spread it over all that can bear it. */
    private NoPlan explainShortfalls() throws NoPlan {
        var simplex = new Solvers(
                context.request().solver() == Solvers.Choice.GLOP ? Solvers.Choice.GLOP : Solvers.Choice.HIGHS);
        return whole.part(0.5, 1)
                .run(Message.of("study.stage.explain"), new Shortfalls(context.project(), simplex)::explain);
    }

    private Result answer() throws NoPlan {
        var programs = context.programs();
        var request = context.request();
        programs.checkRedLines(whole.part(0, 0));
        if (context.project().study().values().flag(StudySettings.TWO_STEP)) {
            context.notes().add(Message.of("study.twoStep"));
        }
        var inquiries = EnumSet.noneOf(Inquiry.class);
        inquiries.addAll(request.inquiries());
        if (context.project().study().method() == Methods.STABLE && !inquiries.isEmpty()) {
            // Its groups are solved already, and its name would claim too much without their verdict.
            inquiries.add(Inquiry.GROUPS);
        }
        double asked = inquiries.contains(Inquiry.GROUPS) ? 0.5 : inquiries.isEmpty() ? 1 : 0.85;
        var own = whole.part(0, asked);
        var result = methodOf(context.project()).solve(context, request.payoff() ? own.part(0, 0.6) : own);
        if (request.payoff()) {
            result = context.unlessStopped(
                            Message.of("study.stoppedPayoff"),
                            () -> new PayoffTable(new ActorBounds(programs, context.notes()).payoff(own.part(0.6, 1))))
                    .map(result::with)
                    .orElse(result);
        }
        result = finished(new Inquiries(context, result, soFar -> {}).answer(inquiries, whole.part(asked, 1)), context);
        if (Caution.appliesTo(context.project()) && !inquiries.isEmpty()) {
            result = finished(withCaution(result), context);
        }
        return request.survey() ? surveyed(result) : result;
    }

    /** Solves the study again with nobody minding risk. Where that has no plan, there is nothing to compare. */
    private Result withCaution(Result result) throws NoPlan {
        whole.watcher().progress(Message.of("invest.stage.caution"), 1);
        var request = Request.PLAIN.on(context.request().solver());
        return context.unlessStopped(
                        Message.of("invest.stoppedCaution"),
                        () -> NoPlan.ifAny(() -> attempt(
                                Caution.neutral(context.project()),
                                request,
                                whole.watcher().quiet())))
                .flatMap(neutral -> neutral)
                .map(neutral -> result.with(Caution.of(result.plan(), neutral.plan())))
                .orElse(result);
    }

    /** The groups come first, since they can overturn the verdict. */
    private Result surveyed(Result deal) throws NoPlan {
        var watcher = whole.watcher();
        var first = new MethodComparison(context.programs(), whole, deal).soFar();
        watcher.found(first);
        var judged = new Inquiries(context, first, watcher::found).answer(Set.of(Inquiry.GROUPS), whole.part(0, 0.25));
        var compared = new MethodComparison(context.programs(), whole.part(0.25, 0.8), judged)
                .complete(context.recall(LeastCo2.class));
        if (!compared.isComplete()) {
            return compared;
        }
        return new Inquiries(context, compared.complete(false), watcher::found)
                .answer(EnumSet.allOf(Inquiry.class), whole.part(0.8, 1))
                .complete(!watcher.stopRequested());
    }
}
