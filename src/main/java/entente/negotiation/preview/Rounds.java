package entente.negotiation.preview;

import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Watcher;
import entente.text.Message;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** Solves probes for a pool, as many at once as there are cores. It never tries the same weights twice. */
final class Rounds {
    /** Programs that are chosen together know nothing of each other's results, so a wider round would repeat itself. */
    private static final int WIDTH =
            Math.max(2, Math.min(4, Runtime.getRuntime().availableProcessors()));

    private final PlanPool pool;
    private final Runnable grown;
    private final Set<Vector> tried = new HashSet<>();

    Rounds(PlanPool pool, Runnable grown) {
        this.pool = pool;
        this.grown = grown;
    }

    Runnable grown() {
        return grown;
    }

    /** Solves one round of the probes that are worth more than the threshold. Returns how many it took. */
    int solveBest(Stream<Probe> probes, double threshold, Watcher watcher) throws NoPlan {
        var prober = pool.prober(watcher);
        var known = pool.knowledge().orElseThrow();
        var useful = probes.filter(probe -> probe.worth() > threshold
                && !tried.contains(probe.weights())
                && known.solved(probe.weights()).isEmpty());
        var chosen = Probe.best(useful, WIDTH).stream().map(Probe::weights).toList();
        tried.addAll(chosen);
        solveAll(chosen, prober.span(watcher).part(0, 0));
        return chosen.size();
    }

    /** Once one program has failed, those that have not begun are dropped: the network may have no plan at all. */
    void solveAll(List<Vector> all, ProgressSpan progress) throws NoPlan {
        var prober = pool.prober(progress.watcher());
        var hasFailed = new AtomicBoolean();
        progress.runAll(
                Message.of("study.stage.targets"),
                all.stream()
                        .<ProgressSpan.Task<Boolean>>map(weights -> monitor -> {
                            boolean isSolved = !hasFailed.get() && prober.solve(weights, pool, monitor);
                            if (isSolved) {
                                grown.run();
                            } else {
                                hasFailed.set(true);
                            }
                            return isSolved;
                        })
                        .toList());
    }
}
