package entente.ui.state.room;

import entente.files.runs.PoolFolder;
import entente.negotiation.preview.PhysicalNetwork;
import entente.negotiation.preview.PlanPool;
import entente.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;

/** The pools of the last few networks, and their copies beside the project's file. Threads may share it. */
final class PoolCache {
    /** Two, so that undoing a move that closed a contract comes back to a warm pool. */
    private static final int MOST = 2;

    private final Consumer<Throwable> log;
    private final List<PlanPool> recent = new ArrayList<>();
    private final Map<PlanPool, Path> loadedFrom = Collections.synchronizedMap(new WeakHashMap<>());
    private volatile Optional<Path> projectFile = Optional.empty();

    PoolCache(Consumer<Throwable> log) {
        this.log = log;
    }

    void follow(Optional<Path> file) {
        projectFile = file;
    }

    /** It may be empty, and is not yet loaded. */
    synchronized PlanPool of(Project project) {
        var network = PhysicalNetwork.of(project);
        var pool = recent.stream()
                .filter(known -> known.network().equals(network))
                .findFirst()
                .orElseGet(() -> new PlanPool(network, Runtime.getRuntime().maxMemory() / (3 * MOST)));
        recent.remove(pool);
        recent.add(0, pool);
        recent.subList(Math.min(MOST, recent.size()), recent.size()).clear();
        return pool;
    }

    /** Reads the saved plans the first time, and writes the new ones. A failure costs only time, so it is only logged. */
    void sync(PlanPool pool) {
        projectFile.ifPresent(file -> {
            try {
                var folder = PoolFolder.of(file, pool.network());
                if (!file.equals(loadedFrom.put(pool, file))) {
                    folder.loadInto(pool);
                }
                if (pool.canPreview()) {
                    folder.save(pool);
                }
            } catch (IOException failure) {
                log.accept(failure);
            }
        });
    }
}
