package entente.lp;

/** Solves linear programs, without regard to integer columns. One instance may serve several threads at once. */
public interface Solver {
    Solution solve(Program program, Monitor monitor);

    /** The best solution in which the integer columns are whole numbers. It has no duals. A solver that cannot search for one fails. */
    default Solution solveInIntegers(Program program, Monitor monitor) {
        return Solution.without(Solution.Status.FAILED);
    }

    /** For a run of programs that differ little. */
    default Session session() {
        return this::solve;
    }

    /** Solves one program after another, on one thread at a time. Where the matrix stays, it may go on from the last basis. */
    interface Session extends AutoCloseable {
        Solution solve(Program program, Monitor monitor);

        @Override
        default void close() {}
    }
}
