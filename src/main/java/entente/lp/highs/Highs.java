package entente.lp.highs;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import entente.numerics.Tolerances;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The HiGHS that ships inside OR-Tools, called through its C interface. OR-Tools' own wrapper of it returns row
 * activities in place of duals, cannot be interrupted and prints to standard output.
 */
public final class Highs implements Solver {
    /** Two constants of the Windows API. */
    private static final int STANDARD_OUTPUT = -11;

    private static final int PROTECT_FROM_CLOSE = 2;

    private static final Map<String, Optional<Solver>> LOADED = new ConcurrentHashMap<>();

    /** Up to this many rows the simplex is the faster method whatever the matrix. */
    private static final int SMALL_PROGRAM = 4_000;

    /** With so many columns for each row, as in a blend of plans, presolve takes longer than the solve. */
    private static final long WIDE = 20;

    /** From so many rows a simplex takes long enough to be worth stopping. */
    private static final int LONG_SIMPLEX = 15_000;

    /** The least that HiGHS accepts. */
    private static final double FINEST_DUAL_TOLERANCE = 1e-10;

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
            NativeLibraries.load();
            var api = Native.load(library, HighsApi.class);
            divertPrinting();
            var highs = api.Highs_create();
            boolean fits = api.Highs_getSizeofHighsInt(highs) == Integer.BYTES;
            api.Highs_destroy(highs);
            return fits ? Optional.of(new Highs(api)) : Optional.empty();
        } catch (LinkageError unavailable) {
            return Optional.empty();
        }
    }

    /** Its integer search prints a line now and then, whatever it is told. That must not land in the JSON on standard output. */
    private static void divertPrinting() {
        if (Platform.isWindows()) {
            // Redirecting would close the handle that Java writes its own output to, so protect it first.
            var kernel = NativeLibrary.getInstance("kernel32");
            var output = kernel.getFunction("GetStdHandle").invokePointer(new Object[] {STANDARD_OUTPUT});
            kernel.getFunction("SetHandleInformation")
                    .invokeInt(new Object[] {output, PROTECT_FROM_CLOSE, PROTECT_FROM_CLOSE});
            NativeLibrary.getInstance("ucrtbase").getFunction("_dup2").invokeInt(new Object[] {2, 1});
        } else if (Platform.isLinux() || Platform.isMac()) {
            var system = NativeLibrary.getProcess();
            system.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout")
                    .setPointer(
                            0,
                            system.getGlobalVariableAddress(Platform.isMac() ? "__stderrp" : "stderr")
                                    .getPointer(0));
        }
    }

    @Override
    public Solution solve(Program program, Monitor monitor) {
        if (program.columns() == 0) {
            return new Glop().solve(program, monitor); // HiGHS calls such a program empty and ignores its rows
        }
        var solution = run(
                program,
                monitor,
                fastestMethod(program),
                program.columns() < WIDE * program.rows(),
                dualTolerance(program));
        // Presolve can leave infeasible and unbounded undecided, and the interior point can stall.
        solution = solution.status() == Status.FAILED
                ? run(program, monitor, "simplex", false, Tolerances.BINDING_DUAL)
                : solution;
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

    /**
     * The usual tolerance suits costs in each step. A level of a fair deal has one cost, on a total, and its steps' reduced costs lie
     * far below that tolerance. Missing them costs the level a ten-millionth, which a tiny actor beside large ones gains as whole percents.
     */
    private static double dualTolerance(Program program) {
        double largestCost = 1;
        for (int column = 0; column < program.columns(); column++) {
            if (program.cost(column) != 0 && program.columnStep(column) != Program.NO_STEP) {
                return Tolerances.BINDING_DUAL;
            }
            largestCost = Math.max(largestCost, Math.abs(program.cost(column)));
        }
        return Math.min(Tolerances.BINDING_DUAL, FINEST_DUAL_TOLERANCE * largestCost);
    }

    private Solution run(Program program, Monitor monitor, String method, boolean presolve, double dualTolerance) {
        try (var highs = new HighsInstance(api)) {
            return highs.set("solver", method)
                    .set("dual_feasibility_tolerance", Double.toString(dualTolerance))
                    .set("presolve", presolve ? "on" : "off")
                    .checkingForStops(HighsApi.SIMPLEX_INTERRUPT, HighsApi.IPM_INTERRUPT)
                    .solve(program, List.of(), monitor);
        }
    }

    @Override
    public Solution solveInIntegers(Program program, Monitor monitor) {
        try (var highs = new HighsInstance(api)) {
            // This heuristic takes longer than the whole search of a small program.
            return highs.set("mip_rel_gap", Double.toString(Math.max(Tolerances.MIP_GAP, monitor.acceptedGap())))
                    .set("mip_max_nodes", Integer.toString(monitor.mostBranches()))
                    .set("mip_heuristic_run_feasibility_jump", "false")
                    .checkingForStops(HighsApi.MIP_INTERRUPT, HighsApi.MIP_IMPROVING_SOLUTION)
                    .solve(program, program.integers(), monitor);
        }
    }

    @Override
    public Session session() {
        var highs = new HighsInstance(api).set("solver", "simplex");
        return new Session() {
            private boolean checksForStops;

            @Override
            public Solution solve(Program program, Monitor monitor) {
                if (!checksForStops && program.rows() > LONG_SIMPLEX) {
                    checksForStops = true;
                    highs.checkingForStops(HighsApi.SIMPLEX_INTERRUPT);
                }
                var solution = program.columns() == 0
                        ? Solution.without(Status.FAILED)
                        : highs.solve(program, List.of(), monitor);
                return solution.status() == Status.FAILED ? Highs.this.solve(program, monitor) : solution;
            }

            @Override
            public void close() {
                highs.close();
            }
        };
    }
}
