package entente.negotiation;

import entente.lp.search.Solvers;
import entente.project.Project;
import entente.study.Inquiry;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Scale;
import entente.study.Watcher;
import entente.study.fairness.Nautilus;
import entente.study.methods.Study;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Solves the steps of the guided path for one table, on the same model as its exact solve. One thread at a time may use it. */
public final class PathSolver {
    private final Project table;
    /** Absent until a step needs it, as after a restart. */
    private Optional<Nautilus> method = Optional.empty();

    public PathSolver(Project table) {
        this.table = table.inForce();
    }

    /** The scales are those of the table's exact result. */
    public GuidedPath begin(Map<String, Scale> scales, int steps, boolean isQuick, Watcher watcher) throws NoPlan {
        var nautilus =
                new Nautilus(Study.modelOf(table, Solvers.Choice.AUTO, watcher), scales, steps, isQuick, watcher);
        method = Optional.of(nautilus);
        return new GuidedPath(scales, nautilus.nadir(), List.of(nautilus.first()), OptionalDouble.empty());
    }

    public GuidedPath step(GuidedPath path, Map<String, Double> wishes, Watcher watcher) throws NoPlan {
        if (method.isEmpty()) {
            method = Optional.of(new Nautilus(
                    Study.modelOf(table, Solvers.Choice.AUTO, watcher),
                    path.scales(),
                    path.nadir(),
                    path.steps().get(0),
                    watcher));
        }
        return path.followedBy(method.orElseThrow().next(path.here(), wishes, watcher));
    }

    /** The deal at the end of the path. It is the exact solve of the terms that the path puts on the table, so the two cannot differ. */
    public Result deal(GuidedPath ended, Watcher watcher) throws NoPlan {
        return Study.attempt(ended.applyTo(table), Request.PLAIN.asking(Inquiry.VERDICT), watcher);
    }
}
