package entente.study;

import entente.jobs.Scheduler;
import entente.lp.Monitor;
import entente.model.formulation.PlanSpace;
import entente.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A part of a study's progress bar, between two fractions. It runs tasks through the scheduler and reports how far they are.
 *
 * @param bytesPerTask the heap that one running task needs, or zero for tasks that are all run on the calling thread
 */
public record ProgressSpan(Watcher watcher, long bytesPerTask, double from, double to) {

    /** Heap that one running program takes, for each entry of the network's matrix. */
    private static final long BYTES_PER_ENTRY = 330;

    /** The span of a whole study. */
    public static ProgressSpan of(Watcher watcher, PlanSpace model) {
        return of(watcher, model.entries());
    }

    /** The same, for programs with about so many entries in their matrix. */
    public static ProgressSpan of(Watcher watcher, long entries) {
        return new ProgressSpan(watcher, BYTES_PER_ENTRY * (entries + 1), 0, 1);
    }

    /** For programs so small that a second thread would only slow them down. */
    public static ProgressSpan onOneThread(Watcher watcher) {
        return new ProgressSpan(watcher, 0, 0, 1);
    }

    public interface Task<T> {
        T run(Monitor monitor) throws NoPlan;
    }

    /** The part of this span between two shares of it. */
    public ProgressSpan part(double start, double end) {
        return new ProgressSpan(watcher, bytesPerTask, from + start * (to - from), from + end * (to - from));
    }

    public <T> T run(Message label, Task<T> task) throws NoPlan {
        return runAll(label, List.of(task)).get(0);
    }

    /** Returns the tasks' results in their order. The first to fail stops the others, and its failure is thrown. */
    public <T> List<T> runAll(Message label, List<Task<T>> tasks) throws NoPlan {
        if (tasks.isEmpty()) {
            return List.of();
        }
        watcher.progress(label, from);
        double[] done = new double[tasks.size()];
        var failure = new AtomicReference<@Nullable Throwable>();
        var results = new ConcurrentSkipListMap<Integer, T>();
        var jobs = IntStream.range(0, tasks.size())
                .<Runnable>mapToObj(i -> () -> {
                    var monitor = monitor(label, done, i, failure);
                    try {
                        results.put(i, tasks.get(i).run(monitor));
                        monitor.progress(1);
                    } catch (NoPlan | RuntimeException | Error thrown) {
                        failure.compareAndSet(null, thrown);
                    }
                })
                .toList();
        if (bytesPerTask == 0) {
            jobs.forEach(Runnable::run);
        } else {
            Scheduler.machine().runAll(jobs, bytesPerTask);
        }
        if (failure.get() instanceof NoPlan noPlan) {
            throw noPlan;
        } else if (failure.get() instanceof RuntimeException fault) {
            throw fault;
        } else if (failure.get() instanceof Error error) {
            throw error;
        }
        return List.copyOf(results.values());
    }

    private Monitor monitor(Message label, double[] done, int task, AtomicReference<@Nullable Throwable> failure) {
        return new Monitor() {
            @Override
            public boolean stopRequested() {
                return failure.get() != null || watcher.stopRequested();
            }

            @Override
            public void handedOver() {
                watcher.handedOver();
            }

            @Override
            public void progress(double fraction) {
                synchronized (done) {
                    done[task] = Math.max(done[task], fraction);
                    watcher.progress(
                            label, from + (to - from) * Arrays.stream(done).sum() / done.length);
                }
            }
        };
    }
}
