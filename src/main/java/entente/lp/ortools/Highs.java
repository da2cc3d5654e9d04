package entente.lp.ortools;

import com.google.ortools.Loader;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import java.lang.ref.Reference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The HiGHS that ships inside OR-Tools, called through its C interface. OR-Tools' own wrapper of it returns row
 * activities in place of duals, cannot be interrupted and prints to standard output.
 */
public final class Highs implements Solver {
    private static final Map<String, Optional<Solver>> LOADED = new ConcurrentHashMap<>();

    /** Up to this many rows the simplex is the faster method whatever the matrix. */
    private static final int SMALL_PROGRAM = 4_000;

    /** With so many columns for each row, as in a blend of plans, presolve takes longer than the solve. */
    private static final long WIDE = 20;

    private final HighsApi api;

    private Highs(HighsApi api) {
        this.api = api;
    }

    public static String libraryName() {
        if (Platform.isWindows()) {
            return "highs.dll";
        }
        return Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
    }

    /** Empty where the library does not load on this platform. */
    public static Optional<Solver> load(String library) {
        return LOADED.computeIfAbsent(library, Highs::bind);
    }

    private static Optional<Solver> bind(String library) {
        try {
            Loader.loadNativeLibraries();
            var api = Native.load(library, HighsApi.class);
            var highs = api.Highs_create();
            boolean fits = api.Highs_getSizeofHighsInt(highs) == Integer.BYTES;
            api.Highs_destroy(highs);
            return fits ? Optional.of(new Highs(api)) : Optional.empty();
        } catch (LinkageError unavailable) {
            return Optional.empty();
        }
    }

    @Override
    public Solution solve(Program program, Monitor monitor) {
        if (program.columns() == 0) {
            return new Glop().solve(program, monitor); // HiGHS calls such a program empty and ignores its rows
        }
        var solution = run(program, monitor, fastestMethod(program), program.columns() < WIDE * program.rows());
        // Presolve can leave infeasible and unbounded undecided, and the interior point can stall.
        solution = solution.status() == Status.FAILED ? run(program, monitor, "simplex", false) : solution;
        return solution.status() == Status.FAILED && program.rows() <= SMALL_PROGRAM
                ? new Glop().solve(program, monitor)
                : solution;
    }

    /** Long rows slow the dual simplex several times more than they slow HiGHS's interior point. */
    private static String fastestMethod(Program program) {
        boolean hasLongRow = IntStream.range(0, program.rows())
                .anyMatch(row -> program.rowStart(row + 1) - program.rowStart(row) > program.longLength());
        return hasLongRow && program.rows() > SMALL_PROGRAM ? "ipm" : "simplex";
    }

    private Solution run(Program program, Monitor monitor, String method, boolean presolve) {
        if (monitor.stopRequested()) {
            return Solution.without(Status.STOPPED);
        }
        HighsApi.Interrupt interrupt = (type, message, out, in, user) -> in.setInt(0, monitor.stopRequested() ? 1 : 0);
        var highs = api.Highs_create();
        try {
            api.Highs_setBoolOptionValue(highs, "output_flag", 0);
            api.Highs_setIntOptionValue(highs, "threads", 1);
            api.Highs_setStringOptionValue(highs, "solver", method);
            api.Highs_setStringOptionValue(highs, "run_crossover", "choose");
            api.Highs_setStringOptionValue(highs, "presolve", presolve ? "on" : "off");
            api.Highs_setCallback(highs, interrupt, null);
            api.Highs_startCallback(highs, HighsApi.SIMPLEX_INTERRUPT);
            api.Highs_startCallback(highs, HighsApi.IPM_INTERRUPT);
            if (pass(highs, program) == HighsApi.ERROR) {
                return Solution.without(Status.FAILED);
            }
            api.Highs_run(highs);
            return switch (api.Highs_getModelStatus(highs)) {
                case HighsApi.MODEL_OPTIMAL -> read(highs, program);
                case HighsApi.MODEL_INFEASIBLE -> Solution.without(Status.INFEASIBLE);
                case HighsApi.MODEL_UNBOUNDED -> Solution.without(Status.UNBOUNDED);
                default -> Solution.without(monitor.stopRequested() ? Status.STOPPED : Status.FAILED);
            };
        } finally {
            api.Highs_destroy(highs);
            Reference.reachabilityFence(interrupt);
        }
    }

    private int pass(Pointer highs, Program program) {
        int columns = program.columns();
        int rows = program.rows();
        return api.Highs_passLp(
                highs,
                columns,
                rows,
                program.entries(),
                HighsApi.BY_ROWS,
                HighsApi.MINIMISE,
                0,
                array(columns, program::cost),
                array(columns, program::lower),
                array(columns, program::upper),
                array(rows, program::rowLower),
                array(rows, program::rowUpper),
                IntStream.rangeClosed(0, rows).map(program::rowStart).toArray(),
                IntStream.range(0, program.entries()).map(program::column).toArray(),
                array(program.entries(), program::value));
    }

    private Solution read(Pointer highs, Program program) {
        double[] values = new double[program.columns()];
        double[] duals = new double[program.rows()];
        api.Highs_getSolution(highs, values, null, null, duals);
        return Solution.optimal(program, values, duals);
    }

    private static double[] array(int length, IntToDoubleFunction element) {
        return IntStream.range(0, length).mapToDouble(element).toArray();
    }
}
