package entente.lp.highs;

import entente.lp.Monitor;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Runs a native solver on a thread of its own. HiGHS does not look for a stop during its presolve and some other phases, which can
 * last minutes. Its caller can so return at once, and leave the run to end at its next check.
 */
final class NativeRun {
    private static final long POLL_MILLIS = 50;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        var thread = new Thread(task, "native-solver");
        thread.setDaemon(true);
        return thread;
    });

    private NativeRun() {}

    static <T> CompletableFuture<T> start(Supplier<T> run) {
        return CompletableFuture.supplyAsync(run, THREADS);
    }

    /** Waits for the run to end or for a stop, and returns whether the run has ended. */
    static boolean endsBeforeStop(CompletableFuture<?> run, Monitor monitor) {
        boolean isInterrupted = false;
        while (!run.isDone() && !monitor.stopRequested()) {
            try {
                run.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException interrupted) {
                // Only the monitor stops a solve. The flag is set again for the caller.
                isInterrupted = true;
            } catch (ExecutionException failure) {
                throw new IllegalStateException("A native solver failed", failure);
            } catch (TimeoutException stillRunning) {
                // It is time to ask the monitor again.
            }
        }
        if (isInterrupted) {
            Thread.currentThread().interrupt();
        }
        return run.isDone();
    }
}
