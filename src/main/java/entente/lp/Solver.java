package entente.lp;

/** Solves linear programs. One instance may serve several threads at once. */
public interface Solver {
    Solution solve(Program program, Monitor monitor);
}
