package entente.study.rolling;

import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import entente.lp.search.Relaxations;
import entente.lp.search.Solvers;
import entente.lp.search.Stopped;
import entente.lp.search.Switch;
import entente.model.formulation.Directions;
import entente.model.formulation.Model;
import entente.model.formulation.StorageDirections;
import entente.model.formulation.Windows;
import entente.model.plan.Plan;
import entente.model.refine.DirectionRefinement;
import entente.model.refine.DirectionSwitches;
import entente.model.refine.SwitchSearch;
import entente.project.ContractRules;
import entente.project.Project;
import entente.project.contract.Contract;
import entente.project.contract.Terms;
import entente.project.time.Horizon;
import entente.study.NoPlan;
import entente.text.Message;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Runs a network of given sizes as an operator would: looks ahead, keeps the first part, and carries the state on. One
 * program and its basis serve all windows. Threads may share it.
 */
public final class RollingHorizon {

    /** The values are the program's. They hold for the steps before {@code reached}, which is the horizon's end if all went well.
     *
     * @param returnedEachWindow whether the cycles could only be closed by ending every window at the start levels
     */
    @SuppressWarnings("ArrayRecordComponent") // It is only handed on.
    public record RollingState(double[] values, int reached, boolean returnedEachWindow) {}

    final Project project;
    final Windows windows;
    private final Project listed;
    private final Model model;
    private final Solvers solvers;
    private final int steps;

    /** Allowing shortfalls is for explaining a window that has no solution. */
    public RollingHorizon(Project project, Solvers solvers, boolean allowsShortfalls) {
        this.project = project;
        this.solvers = solvers;
        steps = project.horizon().steps();
        // Prices change nothing in a plan of least cost, so any that could be chosen stay as listed.
        listed = project.withPricesFixed(Contract::listedPrice);
        model = Model.rolling(listed, keep(), allowsShortfalls);
        windows = model.windows();
    }

    int keep() {
        return project.study().steps(RollingMethod.KEEP, project.horizon());
    }

    Horizon.Span window(int from) {
        return new Horizon.Span(
                from, Math.min(steps, from + project.study().steps(RollingMethod.LOOK_AHEAD, project.horizon())));
    }

    /** If the operation fails with the end of a storage's cycle in sight, it is tried again with more care for the cycles. */
    public RollingState run(Map<String, Double> sizes, Monitor monitor) throws NoPlan {
        var state = run(sizes, CycleGuard.Rule.REPAY_FREE_STARTS, monitor);
        if (isWhole(state)
                || state.reached() == 0
                || windows.cycles().stream()
                        .allMatch(cycle -> cycle.endAfter(state.reached())
                                > window(state.reached()).to())) {
            return state;
        }
        var careful = run(sizes, CycleGuard.Rule.RETURN_ALL, monitor);
        return careful.reached() > state.reached() ? careful : state;
    }

    private RollingState run(Map<String, Double> sizes, CycleGuard.Rule rule, Monitor monitor) throws NoPlan {
        boolean returnsAll = rule == CycleGuard.Rule.RETURN_ALL;
        double[] values = windows.start(sizes);
        try (var session = solvers.session()) {
            for (int from = 0; from < steps; from += keep()) {
                var span = window(from);
                if (!serveGuarded(span, rule, values, session, monitor)) {
                    return new RollingState(values, from, returnsAll);
                }
                monitor.progress((double) span.to() / steps);
                if (span.to() == steps) {
                    break;
                }
            }
        }
        return new RollingState(values, steps, returnsAll);
    }

    private boolean serveGuarded(
            Horizon.Span span, CycleGuard.Rule rule, double[] values, Solver.Session session, Monitor monitor)
            throws NoPlan {
        var guard = new CycleGuard(windows, rule, span, keep(), values);
        if (guard.isIdle()) {
            return serve(span, UnaryOperator.identity(), values, session, monitor);
        }
        if (serve(span, guard::returning, values, session, monitor)) {
            return true;
        }
        if (!serve(span, guard::nearest, values, session, monitor)) {
            return false;
        }
        // Should rounding leave this program without a solution, the values of the nearest one stay, and they keep
        // every rule.
        serve(span, guard::asNearAsFound, values, session, monitor);
        return true;
    }

    boolean isWhole(RollingState state) {
        return state.reached() == steps;
    }

    /** The plan that these values of the program stand for. The caller must audit it. */
    public Plan plan(double[] values) {
        var plan = model.operatedPlan(values);
        var ledger = new ContractRules(listed).anyHas(terms -> terms.hasAny(Terms.OF_PAYMENT))
                ? new Plan(listed, plan.sizes(), plan.timelines(), plan.ledger())
                        .rebooked()
                        .ledger()
                : plan.ledger();
        return new Plan(project, plan.sizes(), plan.timelines(), ledger);
    }

    /** Solves the window, changed as asked, into the values. Returns whether it has a solution. */
    boolean serve(
            Horizon.Span span, UnaryOperator<Program> change, double[] values, Solver.Session session, Monitor monitor)
            throws NoPlan {
        var slice = windows.slice(span, values);
        if (slice.program().isEmpty()) {
            return false;
        }
        var open = change.apply(slice.program().get());
        var switches = windows.switches(span, slice, values);
        var settled = switches.isEmpty() ? Optional.of(open) : withSwitchesSettled(open, switches, monitor);
        if (settled.isEmpty()) {
            return false;
        }
        var program = settled.get();
        var solution = NoPlan.unlessStopped(
                () -> solve(program, windows.directions(span).within(slice), session, monitor));
        if (solution.status() == Status.UNBOUNDED) {
            throw new NoPlan(
                    NoPlan.Reason.UNBOUNDED,
                    List.of(Message.of("study.endlessWindow", project.horizon().describe(span.from()))));
        }
        if (solution.status() == Status.OPTIMAL) {
            slice.putValues(solution, values);
        }
        return solution.status() == Status.OPTIMAL;
    }

    /** Empty where no state of the converters suits the window. */
    private Optional<Program> withSwitchesSettled(Program window, List<Switch> switches, Monitor monitor)
            throws NoPlan {
        var found = SwitchSearch.solve(window, switches, List.of(), solvers, monitor);
        if (monitor.stopRequested()) {
            throw NoPlan.stopped();
        }
        if (!found.isFound()) {
            return Optional.empty();
        }
        double[] values = found.values();
        var closed = new BitSet();
        switches.forEach(each -> each.weaker(values).forEach(closed::set));
        return Optional.of(window.without(closed));
    }

    private Solution solve(Program window, StorageDirections directions, Solver.Session session, Monitor monitor)
            throws Stopped {
        var relaxations = new Relaxations(session::solve, monitor);
        var relaxed = solvers.choice() == Solvers.Choice.HIGHS
                ? DirectionSwitches.solve(window, directions, solvers, monitor)
                : relaxations.solve(window);
        if (!relaxed.isFound()) {
            return relaxed;
        }
        // Closing the weaker side of each clash is quick, and nearly always leaves a plan.
        var refined = new DirectionRefinement(directions, relaxations, Integer.MAX_VALUE)
                .oneWay(window, relaxed, Directions.Rule.BY_LEVEL);
        return refined.isFound() ? refined : DirectionSwitches.solve(window, directions, solvers, monitor);
    }
}
