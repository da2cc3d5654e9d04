package entente.study;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import entente.lp.search.Benders;
import entente.lp.search.Solvers;
import entente.model.audit.Audit;
import entente.model.formulation.Directions.Rule;
import entente.model.formulation.PlanSpace;
import entente.model.plan.Plan;
import entente.model.plan.ShadowPrice;
import entente.numerics.Tolerances;
import entente.project.component.GasStorage;
import entente.text.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Solves the programs of one study to solutions in which no storage charges and discharges at once. */
final class ProgramSolver {

    /** After this many rounds of closing single steps, every step gets a direction. */
    private static final int PATIENT_ROUNDS = 6;

    final PlanSpace model;
    final Conditions conditions;
    private final Solver solver;
    private final Watcher watcher;
    private final Optional<Benders> benders;
    private final boolean leavesIntegersToHighs;
    private final DoubleAccumulator gap = new DoubleAccumulator(Math::max, 0);

    ProgramSolver(PlanSpace model, Solver solver, Watcher watcher) {
        this(model, solver, watcher, Optional.empty());
    }

    /** The decomposition is used where a program has scenarios and integers, and nothing else joins the scenarios. */
    ProgramSolver(PlanSpace model, Solver solver, Watcher watcher, Optional<Benders> benders) {
        this.benders = benders;
        leavesIntegersToHighs = solver instanceof Solvers all && all.choice() == Solvers.Choice.HIGHS;
        this.model = model;
        this.solver = solver;
        this.watcher = watcher;
        conditions = new Conditions(model);
    }

    ProgramSolver(PlanSpace model, Solver solver) {
        this(model, solver, Watcher.NONE);
    }

    record Cheapest(Plan plan, List<ShadowPrice> prices) {}

    Plan leastCost(Monitor monitor) throws NoPlan {
        return cheapest(monitor).plan();
    }

    /** A search among pressures holds more than the whole numbers, so its duals are no shadow prices. */
    Cheapest cheapest(Monitor monitor) throws NoPlan {
        var program = conditions.network().minimise(model.costAndWaste());
        var solution = solve(program, conditions.start(), Message.of("study.noLeastCost"), true, monitor);
        return new Cheapest(
                auditedPlan(solution),
                !model.vessels().isEmpty()
                        ? List.of()
                        : Stream.concat(
                                        model.shadowPrices(program, solution).stream(),
                                        conditions.priceOfCap(program, solution).stream())
                                .toList());
    }

    /** Whether a program may take many solves, so that a stop should keep what there is. */
    boolean searches() {
        return !model.integers().isEmpty() || !model.vessels().isEmpty();
    }

    /** For a solution whose waste is its point, such as an actor's worst. */
    void reportUntidied(Solution solution) {
        watcher.solved(() -> model.plan(solution));
    }

    /** For a study that ends before its last program, of which nothing is then proven. */
    void noteUnproven() {
        gap.accumulate(1);
    }

    void noteGap(double cost, double bound) {
        gap.accumulate(gap(cost, bound));
    }

    /** The largest gap of any program so far. */
    double gap() {
        return gap.get();
    }

    Plan auditedPlan(Solution solution) {
        return Audit.passed(model.tidyPlan(solution));
    }

    /** Minimises the objective over the bare network. */
    Solution solve(Linear objective, Message ifUnbounded, Monitor monitor) throws NoPlan {
        return solve(model.network().minimise(objective), null, ifUnbounded, monitor);
    }

    /**
     * @param feasible a solution of an earlier program that this one also allows
     * @param ifUnbounded the sentence that opens the explanation of an unbounded program
     */
    Solution solve(Program program, @Nullable Solution feasible, Message ifUnbounded, Monitor monitor) throws NoPlan {
        return solve(program, feasible, ifUnbounded, false, monitor);
    }

    /** Only a program that is a study's whole answer is searched thoroughly. */
    private Solution solve(
            Program program, @Nullable Solution feasible, Message ifUnbounded, boolean isThorough, Monitor whole)
            throws NoPlan {
        var monitor = searches() ? new ManySolves(whole) : whole;
        var branching =
                new BranchAndBound(this, (fixed, loose) -> finished(fixed, loose, isThorough, monitor), monitor);
        var chosen = chosenElsewhere(program, branching, monitor)
                .filter(outcome -> outcome.best().status() == Status.OPTIMAL);
        var found =
                chosen.isPresent() ? chosen.get() : branching.search(program, relaxed(program, ifUnbounded, monitor));
        var solution = found.best();
        if (feasible != null
                && gap(solution, found.bound()) > 0
                && !(monitor.stopRequested() && solution.status() == Status.OPTIMAL)) {
            var following = following(program, feasible, monitor);
            solution = gap(following, found.bound()) < gap(solution, found.bound()) ? following : solution;
        }
        if (solution.status() != Status.OPTIMAL) {
            // With no bound, no design at all has a plan, and the shortfalls will say why.
            throw new NoPlan(
                    NoPlan.Reason.INFEASIBLE,
                    Double.isInfinite(found.bound())
                            ? List.of()
                            : List.of(Message.of(
                                    model.vessels().isEmpty() ? "study.onlyByBurning" : "study.noRoomToCompress")));
        }
        gap.accumulate(gap(solution, found.bound()));
        var answer = solution;
        watcher.solved(() -> model.tidyPlan(answer));
        return answer;
    }

    private Solution relaxed(Program program, Message ifUnbounded, Monitor monitor) throws NoPlan {
        var relaxed = settled(program, monitor);
        if (relaxed.status() == Status.INFEASIBLE) {
            throw new NoPlan(NoPlan.Reason.INFEASIBLE, List.of());
        }
        if (relaxed.status() == Status.UNBOUNDED) {
            var explanation = new ArrayList<>(List.of(ifUnbounded));
            explanation.addAll(EndlessLoop.explain(model.plan(settled(program.endlessDirections(), monitor))));
            throw new NoPlan(NoPlan.Reason.UNBOUNDED, explanation);
        }
        return relaxed;
    }

    /** The whole numbers from the decomposition, or from the search of HiGHS where that alone was asked for. */
    private Optional<BranchAndBound.Outcome> chosenElsewhere(Program program, BranchAndBound branching, Monitor monitor)
            throws NoPlan {
        var integers = model.integers();
        if (integers.isEmpty()) {
            return Optional.empty();
        }
        var choice = leavesIntegersToHighs
                ? Optional.of(solver.solve(program, integers, monitor))
                        .filter(whole -> whole.status() == Status.OPTIMAL)
                        .map(whole -> new Benders.Outcome(whole, whole.objective()))
                : benders.flatMap(
                        decomposition -> decomposition.solve(program, model.scenarioOfColumns(), integers, monitor));
        if (choice.isEmpty()) {
            return Optional.empty();
        }
        var fixed = program.rounding(integers, choice.get().best().values());
        // The scenarios' own duals are those of the whole only if no size is left to choose.
        boolean isSettled = !leavesIntegersToHighs
                && model.project().all(GasStorage.class).isEmpty()
                && model.project().optimised().stream()
                        .allMatch(part -> part.size().orElseThrow().unit().isPresent());
        var relaxed = isSettled || monitor.stopRequested() ? choice.get().best() : settled(fixed, monitor);
        return relaxed.status() == Status.OPTIMAL
                ? Optional.of(branching.accept(fixed, relaxed, choice.get().bound()))
                : Optional.empty();
    }

    /** From a solution with whole integers to one with true compression work and no storage that flows both ways. */
    private Solution finished(Program program, Solution relaxed, boolean isThorough, Monitor monitor) throws NoPlan {
        if (model.vessels().isEmpty()) {
            var solution = oneWay(program, relaxed, Rule.BY_LEVEL, monitor);
            return solution.status() == Status.OPTIMAL ? solution : oneWay(program, relaxed, Rule.BY_INTAKE, monitor);
        }
        var search = pressureSearch(program, monitor);
        var guided = attempted(search.guidedBy(relaxed), monitor);
        return search.from(guided.status() == Status.OPTIMAL ? guided : relaxed, isThorough);
    }

    private PressureSearch pressureSearch(Program program, Monitor monitor) {
        return new PressureSearch(
                model.vessels(), program, held -> oneWay(held, attempted(held, monitor), Rule.BY_INTAKE, monitor));
    }

    /** The best solution with the choices of one that is known to be feasible. */
    private Solution following(Program program, Solution feasible, Monitor monitor) throws NoPlan {
        double[] values = feasible.values();
        var fixed = program.rounding(model.integers(), values);
        return model.vessels().isEmpty()
                ? settled(fixed.without(model.directions().toFollow(values)), monitor)
                : pressureSearch(fixed, monitor).from(feasible, false);
    }

    /** For a mere trial, which is given up where the interior point fails: proving it infeasible could take minutes. */
    Solution attempted(Program program, Monitor monitor) throws NoPlan {
        var isGivenUp = new AtomicBoolean();
        try {
            return settled(program, new Monitor() {
                @Override
                public boolean stopRequested() {
                    return isGivenUp.get() || monitor.stopRequested();
                }

                @Override
                public void handedOver() {
                    isGivenUp.set(true);
                }

                @Override
                public void progress(double fraction) {
                    monitor.progress(fraction);
                }
            });
        } catch (NoPlan stopped) {
            if (monitor.stopRequested()) {
                throw stopped;
            }
            return Solution.without(Status.INFEASIBLE);
        }
    }

    /** Closes one direction wherever both flow, and solves again, until none does. */
    private Solution oneWay(Program program, Solution relaxed, Rule rule, Monitor monitor) throws NoPlan {
        var directions = model.directions();
        var closed = new BitSet();
        var solution = relaxed;
        for (int round = 0; solution.status() == Status.OPTIMAL; round++) {
            double[] values = solution.values();
            var clashes = directions.toClose(values, rule);
            if (clashes.isEmpty()) {
                break;
            }
            closed.or(round < PATIENT_ROUNDS ? clashes : directions.toFollow(values));
            solution = settled(program.without(closed), monitor);
        }
        return solution;
    }

    private static double gap(Solution solution, double bound) {
        return solution.status() == Status.OPTIMAL ? gap(solution.objective(), bound) : Double.POSITIVE_INFINITY;
    }

    private static double gap(double objective, double bound) {
        double relative = (objective - bound) / Math.max(1, Math.max(Math.abs(objective), Math.abs(bound)));
        return relative < Tolerances.NEGLIGIBLE_GAP ? 0 : relative;
    }

    /** An optimal, infeasible or unbounded answer, with nothing done about storages. */
    Solution settled(Program program, Monitor monitor) throws NoPlan {
        return settled(monitor.stopRequested() ? Solution.without(Status.STOPPED) : solver.solve(program, monitor));
    }

    static Solution settled(Solution solution) throws NoPlan {
        return switch (solution.status()) {
            case OPTIMAL, INFEASIBLE, UNBOUNDED -> solution;
            case STOPPED -> throw new NoPlan(NoPlan.Reason.STOPPED, List.of(Message.of("study.stopped")));
            case FAILED ->
                throw new IllegalStateException(
                        "No solver could settle a program. Very large and very small numbers side by side can cause this.");
        };
    }
}
