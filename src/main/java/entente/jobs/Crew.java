package entente.jobs;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One thread, the leader, and the idle cores that help it with rounds of very short tasks, such as the passes of a solver's
 * iteration. A helper stays from round to round, and leaves when the {@link Scheduler} needs its core. The leader does
 * whatever no helper has taken, so it never waits for a core.
 */
public final class Crew implements AutoCloseable {
    /** Waking a sleeping thread takes about as long as a task, so a thread keeps looking for this long before it sleeps. */
    private static final long SPIN_NANOS = 100_000;

    private static final long LONGEST_SLEEP_NANOS = 5_000_000;

    private final Scheduler scheduler;
    private final int cores;
    private final Thread leader = Thread.currentThread();
    private final List<Thread> helpers = new CopyOnWriteArrayList<>();

    /** Counts a helper from before its thread has started. */
    private final AtomicInteger hired = new AtomicInteger();

    private volatile Round round = new Round(0, task -> {});
    private volatile boolean isClosed;

    private final class Round {
        final IntConsumer work;
        final AtomicIntegerArray taken;
        final AtomicInteger unfinished;
        volatile @Nullable Throwable failure;

        Round(int tasks, IntConsumer work) {
            this.work = work;
            taken = new AtomicIntegerArray(tasks);
            unfinished = new AtomicInteger(tasks);
        }

        /** Each member starts at a place of its own, so that it mostly gets the tasks whose data is still in its cache. */
        void join(int member) {
            int tasks = taken.length();
            int first = member * tasks / (helpers.size() + 1);
            for (int tried = 0; tried < tasks; tried++) {
                int task = (first + tried) % tasks;
                if (taken.compareAndSet(task, 0, 1)) {
                    run(task);
                }
            }
        }

        private void run(int task) {
            try {
                work.accept(task);
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            }
            if (unfinished.decrementAndGet() == 0) {
                LockSupport.unpark(leader);
            }
        }
    }

    Crew(Scheduler scheduler, int cores) {
        this.scheduler = scheduler;
        this.cores = cores;
    }

    /** How many threads the crew has when the whole machine is idle. */
    public int mostMembers() {
        return cores;
    }

    /** Runs the tasks numbered from zero, and returns when all have ended. Only the leader calls this. A task's exception is thrown here. */
    public void forEach(int tasks, IntConsumer work) {
        var current = new Round(tasks, work);
        round = current;
        while (hired.get() < tasks - 1 && scheduler.lendIdleCore(this::help)) {
            hired.incrementAndGet();
        }
        helpers.forEach(LockSupport::unpark);
        current.join(0);
        await(() -> current.unfinished.get() == 0);
        if (current.failure instanceof Error error) {
            throw error;
        } else if (current.failure instanceof RuntimeException fault) {
            throw fault;
        }
    }

    private void help() {
        var self = Thread.currentThread();
        helpers.add(self);
        while (!mustLeave()) {
            var current = round;
            current.join(helpers.indexOf(self) + 1);
            await(() -> !current.equals(round) || mustLeave());
        }
        helpers.remove(self);
        hired.decrementAndGet();
    }

    private boolean mustLeave() {
        return isClosed || scheduler.isShortOfCores();
    }

    private static void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(LONGEST_SLEEP_NANOS);
            }
        }
    }

    @Override
    public void close() {
        isClosed = true;
        helpers.forEach(LockSupport::unpark);
    }
}
