package entente.lp.search;

import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import entente.lp.highs.Glop;
import entente.lp.highs.Highs;
import entente.lp.interior.InteriorPoint;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Sends each program of one study to the solver that suits it, and counts what happened. */
public final class Solvers implements Solver {
    /** Below this many rows a simplex answers at once, and its corner solutions are tidier. */
    private static final int LONG_PROGRAM = 4_000;

    public enum Choice {
        /** Long programs go to the interior point first, and all others to HiGHS. */
        AUTO,
        /** Every program goes to the interior point first. */
        INTERIOR,
        HIGHS,
        GLOP
    }

    /** Fallbacks are programs that the interior point handed over although they have an optimum. */
    public record Tally(int programs, int fallbacks) {}

    private final Choice choice;
    private final Supplier<Solver> stock;
    private final Solver interior;
    private final AtomicInteger programs = new AtomicInteger();
    private final AtomicInteger fallbacks = new AtomicInteger();

    public Solvers(Choice choice) {
        this(choice, new InteriorPoint(), choice == Choice.GLOP ? Glop::new : () -> highsOrGlop(Highs.libraryName()));
    }

    /** The stock solver is asked for only when needed, as its native libraries take a second to load. */
    Solvers(Choice choice, Solver interior, Supplier<Solver> stock) {
        this.interior = interior;
        this.choice = choice;
        this.stock = stock;
    }

    static Solver highsOrGlop(String highsLibrary) {
        return Highs.load(highsLibrary).orElseGet(Glop::new);
    }

    @Override
    public Solution solve(Program program, Monitor monitor) {
        programs.incrementAndGet();
        boolean interiorFirst = choice == Choice.INTERIOR || (choice == Choice.AUTO && program.rows() >= LONG_PROGRAM);
        if (interiorFirst) {
            var solution = interior.solve(program, monitor);
            if (solution.status() != Status.FAILED) {
                return solution;
            }
            monitor.handedOver();
            if (monitor.stopRequested()) {
                return Solution.without(Status.STOPPED);
            }
        }
        var solution = stock.get().solve(program, monitor);
        if (interiorFirst && solution.status() == Status.OPTIMAL) {
            fallbacks.incrementAndGet();
        }
        return solution;
    }

    @Override
    public Solution solveInIntegers(Program program, Monitor monitor) {
        programs.incrementAndGet();
        return stock.get().solveInIntegers(program, monitor);
    }

    /** A session of the simplex solver. The programs that it solves are not in the tally. */
    @Override
    public Session session() {
        return stock.get().session();
    }

    public Choice choice() {
        return choice;
    }

    public Tally tally() {
        return new Tally(programs.get(), fallbacks.get());
    }
}
