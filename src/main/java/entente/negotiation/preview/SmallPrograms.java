package entente.negotiation.preview;

import entente.lp.Monitor;
import entente.lp.Optimality;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solver;
import entente.lp.search.Solvers;
import java.util.Optional;

/** Solves the small programs of one assessment, each from the last basis where the matrix is the same. */
final class SmallPrograms implements AutoCloseable {
    private final Solver.Session session = new Solvers(Solvers.Choice.HIGHS).session();

    /** Empty where the program has no optimum. */
    Optional<Solution> solve(Program program) {
        return Optional.of(session.solve(program, Monitor.NONE)).filter(Solution::isFound);
    }

    /** For an optimum on which a bound rests. It is checked on the unscaled program, and is empty if that fails. */
    Optional<Solution> prove(Program program) {
        return solve(program)
                .filter(found ->
                        Optimality.of(program, found.values(), found.duals()).isProven());
    }

    /** No point of the space has a lower weighted sum. It is minus infinity where nothing is proven. */
    double limit(FigureSpace space, Vector weights) {
        double scale = weights.largest();
        var objective = space.sum(weights, 1 / scale);
        return prove(space.program().extend().minimise(objective))
                .map(found -> scale * (found.objective() - Cut.noise(found.objective(), found.magnitude(objective))))
                .orElse(Double.NEGATIVE_INFINITY);
    }

    @Override
    public void close() {
        session.close();
    }
}
