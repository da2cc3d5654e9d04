package entente.study;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import entente.lp.search.Accuracy;
import entente.lp.search.Benders;
import entente.lp.search.BigM;
import entente.lp.search.Impatient;
import entente.lp.search.ManySolves;
import entente.lp.search.Relaxations;
import entente.lp.search.Solvers;
import entente.lp.search.Stopped;
import entente.model.audit.Audit;
import entente.model.formulation.PlanSpace;
import entente.model.plan.Dust;
import entente.model.plan.Plan;
import entente.model.plan.ShadowPrice;
import entente.model.refine.PlanSearch;
import entente.model.refine.Refinement;
import entente.numerics.Tolerances;
import entente.project.component.GasStorage;
import entente.project.contract.Actor;
import entente.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Solves the programs of one study, with whole integers and every refinement, and keeps the largest gap among them. */
public final class ProgramSolver {

    private final PlanSpace model;
    private final RedLines redLines;
    private final BestSoFar bestSoFar;
    private final Solver solver;
    private final Watcher watcher;
    private final Optional<Benders> benders;
    private final boolean leavesIntegersToHighs;
    private final boolean relaxesSwitches;
    private final DoubleAccumulator gap = new DoubleAccumulator(Math::max, 0);

    /** The largest gap behind the actors' scales. All solvers of one study share it. */
    private final DoubleAccumulator scalesGap;

    public ProgramSolver(PlanSpace model, Solver solver, Watcher watcher) {
        this(model, solver, watcher, Optional.empty());
    }

    /** The decomposition is used where a program has scenarios and integers, and nothing else joins the scenarios. */
    public ProgramSolver(PlanSpace model, Solver solver, Watcher watcher, Optional<Benders> benders) {
        this.benders = benders;
        relaxesSwitches = false;
        leavesIntegersToHighs = solver instanceof Solvers all && all.choice() == Solvers.Choice.HIGHS;
        this.model = model;
        this.solver = solver;
        this.watcher = watcher;
        redLines = new RedLines(model);
        bestSoFar = new BestSoFar(model, redLines);
        scalesGap = new DoubleAccumulator(Math::max, 0);
    }

    private ProgramSolver(ProgramSolver study, boolean relaxesSwitches) {
        this.relaxesSwitches = relaxesSwitches;
        benders = study.benders;
        leavesIntegersToHighs = study.leavesIntegersToHighs;
        model = study.model;
        solver = study.solver;
        watcher = study.watcher;
        redLines = study.redLines;
        bestSoFar = study.bestSoFar;
        scalesGap = study.scalesGap;
    }

    /** A solver for the same study with a {@link #gap} of its own, for programs on which the study's plan may not rest. */
    public ProgramSolver aside() {
        return new ProgramSolver(this, relaxesSwitches);
    }

    /** Like {@link #aside}, for figures that a bound serves as well. Where there are many switches, it keeps only the whole numbers of the design, and its solutions are no plans. */
    public ProgramSolver forBounds() {
        return new ProgramSolver(this, model.switches().areMany());
    }

    private Refinement refinement(Relaxations relaxations, boolean isThorough) {
        return relaxesSwitches ? Refinement.none(relaxations) : Refinement.of(model, solver, relaxations, isThorough);
    }

    public ProgramSolver(PlanSpace model, Solver solver) {
        this(model, solver, Watcher.NONE);
    }

    /** The plan in which the actors gain most in all. Unless they value money differently, that is the plan of least cost. */
    public Plan bestForActors(Monitor monitor) throws NoPlan {
        if (model.project().paymentsCancel()) {
            return leastCost(monitor);
        }

        var tieBreak = model.costAndWaste().times(Tolerances.TIE_BREAK);
        return auditedPlan(new TieBreak(this, model.costOfActors().plus(model.costOfMarket()), tieBreak)
                .minimise(redLines.network(), redLines.start(), Message.of("study.noLeastCost"), monitor));
    }

    public record Cheapest(Plan plan, List<ShadowPrice> prices) {}

    public Plan leastCost(Monitor monitor) throws NoPlan {
        return cheapest(monitor).plan();
    }

    /** The plan of least cost. It has no shadow prices if a compressor's work follows the pressure: the search holds the
     * pressures fixed, which distorts the duals. */
    public Cheapest cheapest(Monitor monitor) throws NoPlan {
        var solved = new TieBreak(this, model.judgedCost(), model.waste(), model::mostFurtherWaste)
                .withObjectiveKept(
                        redLines.network(),
                        redLines.start(),
                        (written, known) -> solve(written, known, Message.of("study.noLeastCost"), true, monitor),
                        monitor);
        var program = solved.program();
        var solution = solved.solution();
        var priced = model.vessels().isEmpty() ? ZeroLimits.settleDuals(this, program, solution, monitor) : solution;
        return new Cheapest(
                auditedPlan(solution),
                !model.vessels().isEmpty()
                        ? List.of()
                        : Stream.concat(
                                        model.shadowPrices(program, priced).stream(),
                                        redLines.priceOfCap(program, priced).stream())
                                .toList());
    }

    /** Whether a program may take many solves, so that a stop should keep what there is. */
    public boolean searches() {
        return model.hasIntegers()
                || !model.vessels().isEmpty()
                || !model.choices().isEmpty()
                || !model.switches().isEmpty();
    }

    /** Whether a further program takes next to no time. */
    public boolean isShort() {
        return model.entries() <= TieBreak.SHORT_PROGRAM;
    }

    /** Reports the plan without removing idle capacity, because an actor's worst plan wastes on purpose. */
    public void reportUntidied(Solution solution) {
        if (!relaxesSwitches) {
            watcher.solved(() -> model.plan(solution).withoutRedLines());
        }
    }

    /** The largest gap of any program so far. */
    public double gap() {
        return gap.get();
    }

    /** The plan of a solution that stands by itself. */
    public Plan auditedPlan(Solution solution) {
        return audited(certifiedPlan(solution), solution);
    }

    private Plan certifiedPlan(Solution solution) {
        var count = model.certificateCount();
        try {
            return model.tidyPlan(
                    count.isEmpty()
                            ? solution
                            : count.get().raised(solution, Relaxations.of(solver, watcher::stopRequested)));
        } catch (Stopped stopped) {
            return model.tidyPlan(solution);
        }
    }

    /** The plan of a solution that was not held to the red lines, such as an actor's best. */
    public Plan auditedExtreme(Solution solution) {
        return audited(model.tidyPlan(solution).withoutRedLines(), solution);
    }

    /** Takes out as much of the solver's dust as the audit allows: where a tiny flow is needed after all, it tries a finer sieve. */
    private Plan audited(Plan plan, Solution solution) {
        var dust = new Dust(plan);
        return DoubleStream.iterate(Tolerances.DUST_SHARE, share -> share > Tolerances.DUST, share -> share / 10)
                .boxed()
                .flatMap(share -> dust.removedUpTo(share).stream())
                .filter(Audit::passesInDetail)
                .findFirst()
                .orElseGet(() -> Audit.passed(plan))
                .with(model.proof(solution.gap()));
    }

    /** Notes that this solver's programs have given the actors' scales, with earlier ones that ended at this gap. On the scales rests every deal of the study. */
    public void noteAsScales(double earlierGap) {
        gap.accumulate(earlierGap);
        scalesGap.accumulate(gap());
    }

    /** The plan of a deal, which is no better proven than the actors' scales, nor than this gap of the programs that led to it. */
    public Plan auditedDeal(Solution solution, double earlierGap) {
        return auditedDeal(solution, earlierGap, UnaryOperator.identity());
    }

    /** The same, with its payments changed before the audit. */
    public Plan auditedDeal(Solution solution, double earlierGap, UnaryOperator<Plan> settling) {
        var plan = audited(settling.apply(certifiedPlan(solution)), solution);
        return plan.with(plan.proof().restingOn(Math.max(earlierGap, scalesGap.get())));
    }

    /** Minimises the objective over the bare network. */
    public Solution solve(Linear objective, Message ifUnbounded, Monitor monitor) throws NoPlan {
        return solve(model.network().minimise(objective), null, ifUnbounded, monitor);
    }

    /**
     * Solves the program to a solution with whole integers that keeps every rule.
     *
     * @param feasible a solution of an earlier program that this one also allows
     * @param ifUnbounded the sentence that opens the explanation of an unbounded program
     */
    public Solution solve(Program program, @Nullable Solution feasible, Message ifUnbounded, Monitor monitor)
            throws NoPlan {
        return solve(program, feasible, ifUnbounded, false, monitor);
    }

    /** Solves a program for which there is another way. Empty if it has no solution, or if the interior point gives it up. */
    public Optional<Solution> tried(Program program, Solution feasible, Monitor monitor) throws NoPlan {
        try {
            return Optional.of(solve(program, feasible, Message.NONE, new Impatient(monitor)));
        } catch (NoPlan noPlan) {
            if (monitor.stopRequested()) {
                throw NoPlan.stopped();
            }
            return Optional.empty();
        }
    }

    /** No solution that keeps every rule is better than this. It is infinite if there is none. */
    public double provenBound(Program program, Monitor monitor) throws NoPlan {
        var relaxations = Relaxations.of(solver, new ManySolves(monitor));
        var search = new PlanSearch(model, solver, relaxations, refinement(relaxations, false), Accuracy.EXACT);
        return NoPlan.unlessStopped(() -> search.solve(program, PlanSearch.NOTHING_KNOWN, null))
                .bound();
    }

    /** A thorough search is worth its time only where this one program is the study's whole answer. */
    private Solution solve(
            Program program, @Nullable Solution feasible, Message ifUnbounded, boolean isThorough, Monitor whole)
            throws NoPlan {
        var relaxations = Relaxations.of(solver, searches() ? new ManySolves(whole) : whole);
        var refinement = refinement(relaxations, isThorough);
        var search = new PlanSearch(model, solver, relaxations, refinement, Accuracy.EXACT);
        var solution = NoPlan.unlessStopped(
                () -> search.solve(program, withIntegersChosenElsewhere(program, refinement, relaxations), feasible));
        if (!solution.isFound()) {
            throw whyNoPlan(solution, ifUnbounded);
        }
        gap.accumulate(solution.gap());
        if (!relaxesSwitches) {
            bestSoFar.offer(solution);
            watcher.solved(() -> model.tidyPlan(solution).withoutRedLines());
        }
        return solution;
    }

    private NoPlan whyNoPlan(Solution answer, Message ifUnbounded) {
        if (answer.status() == Status.UNBOUNDED) {
            var explanation = new ArrayList<>(List.of(ifUnbounded));
            explanation.addAll(EndlessLoop.explain(model.plan(answer)));
            return new NoPlan(NoPlan.Reason.UNBOUNDED, explanation);
        }
        if (answer.bound() == Double.POSITIVE_INFINITY || !model.switches().isEmpty()) {
            // The shortfalls will say why there is no plan.
            return new NoPlan(NoPlan.Reason.INFEASIBLE, List.of());
        }
        String key = !model.vessels().isEmpty()
                ? "study.noRoomToCompress"
                : model.hasIntegers() && model.directions().exclusions().isEmpty()
                        ? "study.noDesignFound"
                        : "study.onlyByBurning";
        return new NoPlan(NoPlan.Reason.INFEASIBLE, List.of(Message.of(key)));
    }

    /**
     * Takes the integers from the decomposition, or from the search of HiGHS where that solver alone was asked for. The
     * solution is not found where neither applies or succeeds.
     */
    private Solution withIntegersChosenElsewhere(Program program, Refinement refinement, Relaxations relaxations)
            throws Stopped {
        var monitor = relaxations.monitor();
        var choice = !model.hasIntegers() || !model.switches().isEmpty()
                ? Optional.<Solution>empty()
                : leavesIntegersToHighs
                        ? Optional.of(BigM.of(program))
                                .filter(BigM::isSafe)
                                .map(sizes -> solver.solveInIntegers(sizes.tightened(), monitor))
                                .filter(Solution::isFound)
                        : benders.flatMap(decomposition -> decomposition.solve(program, monitor));
        if (choice.isEmpty()) {
            return PlanSearch.NOTHING_KNOWN;
        }
        var fixed = program.rounding(choice.get().values());
        // The scenarios' own duals are those of the whole only if no size is left to choose.
        boolean hasDuals = !leavesIntegersToHighs
                && model.project().all(GasStorage.class).isEmpty()
                && model.project().optimised().stream()
                        .allMatch(part -> part.size().orElseThrow().unit().isPresent());
        var relaxed = hasDuals || monitor.stopRequested() ? choice.get() : relaxations.solve(fixed);
        var finished = relaxed.isFound() ? refinement.refine(fixed, relaxed) : relaxed;
        return (finished.isFound() ? finished : PlanSearch.NOTHING_KNOWN)
                .withBound(choice.get().bound());
    }

    /** See {@link Relaxations#attempt}. */
    public Solution attempted(Program program, Monitor monitor) throws NoPlan {
        return NoPlan.unlessStopped(() -> Relaxations.of(solver, monitor).attempt(program));
    }

    /** An optimal, infeasible or unbounded answer, with no regard to integers and no refinement. */
    public Solution settled(Program program, Monitor monitor) throws NoPlan {
        return NoPlan.unlessStopped(() -> Relaxations.of(solver, monitor).solve(program));
    }

    /** What a stop would leave. */
    public BestSoFar bestSoFar() {
        return bestSoFar;
    }

    public PlanSpace model() {
        return model;
    }

    /** Finds out whether the red lines can all hold, before any other program is held to them. */
    public void checkRedLines(ProgressSpan progress) throws NoPlan {
        redLines.check(this, progress);
    }

    /** The least concessions after which some plan keeps all red lines, and gives these actors their walk-away values. */
    public List<Concession> concessions(Map<Actor, Scale> protectedActors, ProgressSpan progress) throws NoPlan {
        return redLines.concessions(this, protectedActors, progress);
    }

    /** The network, with a row for each red line. */
    public ProgramBuilder withinRedLines() {
        return redLines.network();
    }

    /** A solution that keeps all red lines, once they have been checked. Null where there are none. */
    public @Nullable Solution knownSolution() {
        return redLines.start();
    }
}
