package entente.lp.highs;

import com.sun.jna.Pointer;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One native HiGHS with the program that it holds. It must be closed. */
final class HighsInstance implements AutoCloseable {
    private final HighsApi api;
    private final Pointer highs;
    private volatile Monitor monitor = Monitor.NONE;
    private final HighsApi.Interrupt interrupt =
            (type, message, out, in, user) -> in.setInt(0, monitor.stopRequested() ? 1 : 0);
    private Optional<Program> held = Optional.empty();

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
        api.Highs_setCallback(highs, interrupt, null);
        IntStream.of(types).forEach(type -> api.Highs_startCallback(highs, type));
        return this;
    }

    Solution solve(Program program, List<Integer> integers, Monitor watching) {
        monitor = watching;
        if (monitor.stopRequested()) {
            return Solution.without(Status.STOPPED);
        }
        if (!load(program)) {
            return Solution.without(Status.FAILED);
        }
        integers.forEach(column -> api.Highs_changeColIntegrality(highs, column, HighsApi.INTEGER));
        api.Highs_run(highs);
        return switch (api.Highs_getModelStatus(highs)) {
            case HighsApi.MODEL_OPTIMAL -> read(program);
            case HighsApi.MODEL_INFEASIBLE -> Solution.without(Status.INFEASIBLE);
            case HighsApi.MODEL_UNBOUNDED -> Solution.without(Status.UNBOUNDED);
            default -> Solution.without(monitor.stopRequested() ? Status.STOPPED : Status.FAILED);
        };
    }

    /** With the matrix that it holds, only costs and bounds change, and the basis stays. */
    private boolean load(Program program) {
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
                                0,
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

    @Override
    public void close() {
        api.Highs_destroy(highs);
    }
}
