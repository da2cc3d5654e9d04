package entente.study;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import entente.lp.search.Solvers;
import entente.model.formulation.Model;
import entente.model.formulation.Windows;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.contract.Contract;
import entente.project.time.Horizon;
import entente.text.Message;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Runs a network of given sizes as an operator would: looks ahead, keeps the first part, and carries the state on. One
 * program and its basis serve all windows. Threads may share it.
 */
final class Operator {
    /** Stands in for a flow's missing limit, as a multiple of the largest figure in its window. */
    private static final double AMPLE = 100;

    /** The values are the program's. They hold for the steps before {@code reached}, which is the horizon's end if all went well. */
    @SuppressWarnings("ArrayRecordComponent") // It is only handed on.
    record Course(double[] values, int reached) {}

    final Project project;
    final Windows windows;
    private final Model model;
    private final Solvers solvers;
    private final int steps;

    /** With shortfalls, it serves to explain a window that cannot be served. */
    Operator(Project project, Solvers solvers, boolean allowsShortfalls) {
        this.project = project;
        this.solvers = solvers;
        steps = project.horizon().steps();
        // Prices change nothing in a plan of least cost, so any that could be chosen stay as listed.
        var listed = project.withPricesFixed(Contract::listedPrice);
        model = allowsShortfalls ? Model.withShortfalls(listed) : Model.of(listed);
        windows = model.windows();
    }

    int keep() {
        return project.study().steps(StudySettings.KEEP, project.horizon());
    }

    Horizon.Span window(int from) {
        return new Horizon.Span(
                from, Math.min(steps, from + project.study().steps(StudySettings.LOOK_AHEAD, project.horizon())));
    }

    Course run(Map<String, Double> sizes, Monitor monitor) throws NoPlan {
        double[] values = windows.start(sizes);
        try (var session = solvers.session()) {
            for (int from = 0; from < steps; from += keep()) {
                var span = window(from);
                if (!serve(span, UnaryOperator.identity(), values, session, monitor)) {
                    return new Course(values, from);
                }
                monitor.progress((double) span.to() / steps);
                if (span.to() == steps) {
                    break;
                }
            }
        }
        return new Course(values, steps);
    }

    boolean isWhole(Course course) {
        return course.reached() == steps;
    }

    /** It is not yet audited. */
    Plan plan(double[] values) {
        var plan = model.operatedPlan(values);
        return new Plan(project, plan.sizes(), plan.timelines(), plan.ledger());
    }

    /** Solves the window, changed as asked, into the values. Returns whether it has a solution. */
    boolean serve(
            Horizon.Span span, UnaryOperator<Program> change, double[] values, Solver.Session session, Monitor monitor)
            throws NoPlan {
        var slice = windows.slice(span, values);
        if (slice.program().isEmpty()) {
            return false;
        }
        var program = change.apply(slice.program().get());
        var pairs = windows.pairs(span).stream()
                .map(pair -> new Windows.Pair(slice.placeOf(pair.one()), slice.placeOf(pair.other()), pair.weight()))
                .toList();
        var solution = solvers.choice() == Solvers.Choice.HIGHS
                ? withSwitches(program, pairs, monitor)
                : ProgramSolver.settled(session.solve(program, monitor));
        if (solution.status() == Status.OPTIMAL
                && !clashes(pairs, solution.values()).isEmpty()) {
            // Closing the weaker side of each clash is quick, and nearly always leaves a plan.
            var closed = new BitSet();
            while (solution.status() == Status.OPTIMAL
                    && !clashes(pairs, solution.values()).isEmpty()) {
                closed.or(clashes(pairs, solution.values()));
                solution = closed.stream().anyMatch(column -> program.lower(column) > Tolerances.NEGLIGIBLE_AMOUNT)
                        ? Solution.without(Status.INFEASIBLE)
                        : ProgramSolver.settled(session.solve(program.without(closed), monitor));
            }
            solution = solution.status() == Status.OPTIMAL ? solution : withSwitches(program, pairs, monitor);
        }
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

    private static BitSet clashes(List<Windows.Pair> pairs, double[] values) {
        var weaker = new BitSet();
        pairs.stream()
                .filter(pair -> Math.min(values[pair.one()], values[pair.other()]) > Tolerances.NEGLIGIBLE_AMOUNT)
                .forEach(pair -> weaker.set(
                        pair.weight() * values[pair.one()] >= values[pair.other()] ? pair.other() : pair.one()));
        return weaker;
    }

    /** A fresh mixed-integer program, with a switch for each pair. */
    private Solution withSwitches(Program program, List<Windows.Pair> pairs, Monitor monitor) throws NoPlan {
        double largest = DoubleStream.concat(
                        IntStream.range(0, program.columns()).mapToDouble(program::upper),
                        IntStream.range(0, program.rows()).mapToDouble(program::rowUpper))
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(1, Math::max);
        IntToDoubleFunction most = column -> Math.min(program.upper(column), AMPLE * largest);
        var switches = IntStream.range(program.columns(), program.columns() + pairs.size())
                .boxed()
                .toList();
        var switched = program.with(rows -> pairs.forEach(pair -> {
            var on = rows.addColumn(0, 1);
            rows.requireAtMost(Linear.column(pair.one()), on.times(most.applyAsDouble(pair.one())));
            rows.requireAtMost(
                    Linear.column(pair.other()), Linear.constant(1).minus(on).times(most.applyAsDouble(pair.other())));
        }));
        var solution = solvers.solve(switched, switches, monitor);
        // Where a search cannot tell no plan from an endless one, the linear program can.
        return ProgramSolver.settled(solution.status() == Status.FAILED ? solvers.solve(program, monitor) : solution);
    }
}
