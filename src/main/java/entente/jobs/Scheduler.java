package entente.jobs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Shares one budget of cores and memory among all jobs.
 *
 * <p>A job starts at once, so that nobody waits behind another's long solve, and it counts as one busy core. It may split
 * its work into a batch of tasks. Its own thread works through them, and the scheduler lends it further cores while cores
 * and memory are free. A core is lent for one task at a time, and always to the most urgent batch. A task may have a batch
 * of its own: since the waiting thread does the work itself, nested batches cannot block each other.
 */
public final class Scheduler {
    private static final Scheduler MACHINE = new Scheduler(
            Runtime.getRuntime().availableProcessors(), Runtime.getRuntime().maxMemory());

    private final int cores;
    private final long bytes;

    /** The priority of the job or task that a thread runs. Threads without one hold no core. */
    @SuppressWarnings("ThreadLocalUsage") // Each scheduler counts its own cores, and only tests have a second one.
    private final ThreadLocal<@Nullable Priority> running = new ThreadLocal<>();

    // These three are guarded by the scheduler's lock.
    private final List<Batch> batches = new ArrayList<>();
    private int busyCores;
    private long busyBytes;

    /** Whether a job or a waiting task needs a core that a crew has borrowed. */
    private volatile boolean isShortOfCores;

    private static final class Batch {
        final Priority priority;
        final long bytesPerTask;
        final Deque<Runnable> waiting;
        int onLentCores;

        @Nullable
        Throwable failure;

        Batch(Priority priority, long bytesPerTask, List<Runnable> tasks) {
            this.priority = priority;
            this.bytesPerTask = bytesPerTask;
            waiting = new ArrayDeque<>(tasks);
        }
    }

    Scheduler(int cores, long bytes) {
        this.cores = cores;
        this.bytes = bytes;
    }

    /** The scheduler of this machine's cores and of Entente's heap. */
    public static Scheduler machine() {
        return MACHINE;
    }

    /** Runs jobs one after another, so that each starts only when the last has given back its memory. */
    public Executor queue(String name, Priority priority) {
        var thread = new ThreadPoolExecutor(
                0,
                1,
                10,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                work -> SolverThreads.create(name, priority, work));
        return job -> thread.execute(() -> runAt(priority, job));
    }

    /** Runs a job, or a part of one, on this thread. Its batches get this priority. */
    public void runAt(Priority priority, Runnable job) {
        var outer = running.get();
        int newCores = outer == null ? 1 : 0;
        running.set(priority);
        occupy(newCores, 0);
        try {
            job.run();
        } finally {
            running.set(outer);
            occupy(-newCores, 0);
        }
    }

    /**
     * Runs the tasks, as many at once as the budget allows, and returns when all have ended. They start in their order.
     * If one throws, those that have not started are dropped, and its exception is thrown here.
     *
     * @param bytesPerTask the heap that one running task needs. One task always runs, even if that is too much.
     */
    public void runAll(List<Runnable> tasks, long bytesPerTask) {
        var priority = Objects.requireNonNullElse(running.get(), Priority.FOREGROUND);
        var batch = new Batch(priority, bytesPerTask, tasks);
        runAt(priority, () -> workThrough(batch));
        if (batch.failure instanceof Error error) {
            throw error;
        } else if (batch.failure instanceof RuntimeException fault) {
            throw fault;
        }
    }

    /** A crew for this thread, which borrows cores for as long as nobody else needs them. */
    public Crew crew() {
        return new Crew(this, cores);
    }

    /** Runs the work on a core that is idle, at this thread's priority. Returns false if no core is. */
    synchronized boolean lendIdleCore(Runnable work) {
        if (busyCores + (running.get() == null ? 1 : 0) >= cores) {
            return false;
        }
        occupy(1, 0);
        SolverThreads.create("solver", Objects.requireNonNullElse(running.get(), Priority.FOREGROUND), () -> {
                    try {
                        work.run();
                    } finally {
                        occupy(-1, 0);
                    }
                })
                .start();
        return true;
    }

    /** Work on a core from {@link #lendIdleCore} must end when this becomes true. */
    boolean isShortOfCores() {
        return isShortOfCores;
    }

    private void workThrough(Batch batch) {
        Runnable task;
        synchronized (this) {
            task = batch.waiting.poll();
            batches.add(batch);
            occupy(0, batch.bytesPerTask);
        }
        for (; task != null; task = next(batch)) {
            run(task, batch);
        }
        awaitLentCores(batch);
    }

    private synchronized @Nullable Runnable next(Batch batch) {
        return batch.waiting.poll();
    }

    private void run(Runnable task, Batch batch) {
        try {
            task.run();
        } catch (RuntimeException | Error thrown) {
            synchronized (this) {
                batch.waiting.clear();
                batch.failure = Objects.requireNonNullElse(batch.failure, thrown);
            }
        }
    }

    /** While this thread only waits, others may have its core. The last task to end hands it one back. */
    private synchronized void awaitLentCores(Batch batch) {
        batches.remove(batch);
        occupy(batch.onLentCores > 0 ? -1 : 0, -batch.bytesPerTask);
        boolean wasInterrupted = false;
        while (batch.onLentCores > 0) {
            try {
                wait();
            } catch (InterruptedException interruption) {
                // Tasks are stopped through their own monitors, so the wait goes on.
                wasInterrupted = true;
            }
        }

        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void occupy(int moreCores, long moreBytes) {
        busyCores += moreCores;
        busyBytes += moreBytes;
        lend();
        isShortOfCores = busyCores > cores || batches.stream().anyMatch(this::couldStartATask);
    }

    private synchronized boolean couldStartATask(Batch batch) {
        return !batch.waiting.isEmpty() && busyBytes + batch.bytesPerTask <= bytes;
    }

    /** Starts waiting tasks while there is a free core and enough memory. Among equals, the oldest batch goes first. */
    private synchronized void lend() {
        while (busyCores < cores) {
            var chosen =
                    batches.stream().filter(this::couldStartATask).min(Comparator.comparing(batch -> batch.priority));
            if (chosen.isEmpty()) {
                return;
            }
            var batch = chosen.get();
            var task = batch.waiting.remove();
            batch.onLentCores++;
            busyCores++;
            busyBytes += batch.bytesPerTask;
            SolverThreads.create("solver", batch.priority, () -> runOnLentCore(task, batch))
                    .start();
        }
    }

    private void runOnLentCore(Runnable task, Batch batch) {
        running.set(batch.priority);
        run(task, batch);
        synchronized (this) {
            batch.onLentCores--;
            // The batch's own thread has given up its core if it is only waiting, and now takes this one.
            boolean handsOver = batch.onLentCores == 0 && !batches.contains(batch);
            occupy(handsOver ? 0 : -1, -batch.bytesPerTask);
            notifyAll();
        }
    }
}
