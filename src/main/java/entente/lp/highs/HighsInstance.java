package entente.lp.highs;

import com.sun.jna.Pointer;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One native HiGHS with the program that it holds. It must be closed. */
final class HighsInstance implements AutoCloseable {
    /** A linear program with fewer matrix entries is through its presolve in a moment. */
    private static final int QUICK_ENTRIES = 20_000;

    private final HighsApi api;
    private final Pointer highs;
    private volatile Monitor monitor = Monitor.NONE;
    private final HighsApi.Interrupt callback = (type, message, out, in, user) -> hear(type, out, in);

    /** The best solution of the running search in integers, and the bound that it has proven. */
    private volatile Solution incumbent = Solution.without(Status.FAILED);

    private volatile double bound = Double.NEGATIVE_INFINITY;

    /** Whether a caller has stopped waiting for a run. That run may still be going on, so this instance solves nothing more. */
    private volatile boolean isAbandoned;

    private CompletableFuture<?> running = CompletableFuture.completedFuture(true);
    private volatile Optional<Program> held = Optional.empty();

    HighsInstance(HighsApi api) {
        this.api = api;
        highs = api.Highs_create();
        api.Highs_setBoolOptionValue(highs, "output_flag", 0);
        api.Highs_setIntOptionValue(highs, "threads", 1);
        set("run_crossover", "choose");
    }

    HighsInstance set(String option, String value) {
        api.Highs_setStringOptionValue(highs, option, value);
        return this;
    }

    /** Each check is a call back into Java, which costs a short solve more than it is worth. */
    HighsInstance checkingForStops(int... types) {
        api.Highs_setCallback(highs, callback, null);
        IntStream.of(types).forEach(type -> api.Highs_startCallback(highs, type));
        return this;
    }

    private void hear(int type, Pointer out, Pointer in) {
        if (type == HighsApi.MIP_IMPROVING_SOLUTION) {
            var program = held.orElseThrow();
            double[] values =
                    api.Highs_getCallbackDataOutItem(out, "mip_solution").getDoubleArray(0, program.columns());
            incumbent = Solution.optimal(program, values, new double[program.rows()]);
            return;
        }
        if (type == HighsApi.MIP_INTERRUPT) {
            bound = api.Highs_getCallbackDataOutItem(out, "mip_dual_bound").getDouble(0);
        }
        in.setInt(0, isAbandoned || monitor.stopRequested() ? 1 : 0);
    }

    /** A search in integers that ends early gives its best solution, with the bound that it has proven. */
    Solution solve(Program program, List<Integer> integers, Monitor watching) {
        monitor = watching;
        if (monitor.stopRequested()) {
            return Solution.without(Status.STOPPED);
        }
        if (isAbandoned || !load(program)) {
            return Solution.without(Status.FAILED);
        }
        integers.forEach(column -> api.Highs_changeColIntegrality(highs, column, HighsApi.INTEGER));
        if (integers.isEmpty() && program.entries() < QUICK_ENTRIES) {
            api.Highs_run(highs);
        } else {
            running = NativeRun.start(() -> api.Highs_run(highs));
            if (!NativeRun.endsBeforeStop(running, monitor)) {
                isAbandoned = true;
                return incumbentOr(Status.STOPPED);
            }
        }
        if (!integers.isEmpty()) {
            double[] proven = {bound};
            api.Highs_getDoubleInfoValue(highs, "mip_dual_bound", proven);
            bound = proven[0];
        }
        return switch (api.Highs_getModelStatus(highs)) {
            case HighsApi.MODEL_OPTIMAL -> integers.isEmpty() ? read(program) : withProvenBound(read(program));
            case HighsApi.MODEL_INFEASIBLE -> Solution.without(Status.INFEASIBLE);
            case HighsApi.MODEL_UNBOUNDED -> Solution.without(Status.UNBOUNDED);
            default -> incumbentOr(monitor.stopRequested() ? Status.STOPPED : Status.FAILED);
        };
    }

    private Solution incumbentOr(Status otherwise) {
        var best = incumbent;
        return best.isFound() ? withProvenBound(best) : Solution.without(otherwise);
    }

    private Solution withProvenBound(Solution solution) {
        return solution.withBound(Math.min(solution.objective(), bound));
    }

    /** With the matrix that it holds, only costs and bounds change, and the basis stays. */
    private boolean load(Program program) {
        double offset = program.objectiveAt(new double[program.columns()]);
        int columns = program.columns();
        int rows = program.rows();
        double[] cost = array(columns, program::cost);
        double[] lower = array(columns, program::lower);
        double[] upper = array(columns, program::upper);
        double[] rowLower = array(rows, program::rowLower);
        double[] rowUpper = array(rows, program::rowUpper);
        boolean isLoaded = held.filter(program::hasMatrixOf).isPresent()
                ? api.Highs_changeColsCostByRange(highs, 0, columns - 1, cost) != HighsApi.ERROR
                        && api.Highs_changeColsBoundsByRange(highs, 0, columns - 1, lower, upper) != HighsApi.ERROR
                        && (rows == 0
                                || api.Highs_changeRowsBoundsByRange(highs, 0, rows - 1, rowLower, rowUpper)
                                        != HighsApi.ERROR)
                : api.Highs_passLp(
                                highs,
                                columns,
                                rows,
                                program.entries(),
                                HighsApi.BY_ROWS,
                                HighsApi.MINIMISE,
                                offset,
                                cost,
                                lower,
                                upper,
                                rowLower,
                                rowUpper,
                                IntStream.rangeClosed(0, rows)
                                        .map(program::rowStart)
                                        .toArray(),
                                IntStream.range(0, program.entries())
                                        .map(program::column)
                                        .toArray(),
                                array(program.entries(), program::value))
                        != HighsApi.ERROR;
        held = isLoaded ? Optional.of(program) : Optional.empty();
        return isLoaded;
    }

    private Solution read(Program program) {
        double[] values = new double[program.columns()];
        double[] duals = new double[program.rows()];
        api.Highs_getSolution(highs, values, null, null, duals);
        return Solution.optimal(program, values, duals);
    }

    private static double[] array(int length, IntToDoubleFunction element) {
        double[] array = new double[length];
        Arrays.setAll(array, element);
        return array;
    }

    /** An abandoned run frees the native memory when it ends. */
    @Override
    public void close() {
        running = running.whenComplete((code, failure) -> api.Highs_destroy(highs));
    }
}
