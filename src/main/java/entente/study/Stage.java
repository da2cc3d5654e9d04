package entente.study;

import entente.lp.Monitor;
import entente.model.formulation.PlanSpace;
import entente.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A stretch of a study's progress, in which independent programs are solved on separate cores. */
record Stage(Watcher watcher, int threads, double from, double to) {

    /** Heap that one running program takes, for each entry of the network's matrix. */
    private static final long BYTES_PER_ENTRY = 330;

    /** A whole study, on as many cores as the memory allows. */
    static Stage of(Watcher watcher, PlanSpace model) {
        return of(watcher, model.entries());
    }

    static Stage of(Watcher watcher, long entries) {
        var runtime = Runtime.getRuntime();
        long fitInMemory = runtime.maxMemory() / (BYTES_PER_ENTRY * (entries + 1));
        return new Stage(watcher, (int) Math.max(1, Math.min(runtime.availableProcessors(), fitInMemory)), 0, 1);
    }

    interface Task<T> {
        T run(Monitor monitor) throws NoPlan;
    }

    /** The part of this stage between two shares of it. */
    Stage part(double start, double end) {
        return new Stage(watcher, threads, from + start * (to - from), from + end * (to - from));
    }

    <T> T run(Message label, Task<T> task) throws NoPlan {
        return runAll(label, List.of(task)).get(0);
    }

    /** Returns the tasks' results in their order. The first to fail stops the others, and its failure is thrown. */
    <T> List<T> runAll(Message label, List<Task<T>> tasks) throws NoPlan {
        if (tasks.isEmpty()) {
            return List.of();
        }
        watcher.progress(label, from);
        double[] done = new double[tasks.size()];
        var failure = new AtomicReference<@Nullable Throwable>();
        int width = Math.min(threads, tasks.size());
        var pool = Executors.newFixedThreadPool(width, Stage::worker);
        Executor runner = width == 1 ? Runnable::run : pool;
        var futures = new ArrayList<CompletableFuture<T>>();
        for (int i = 0; i < tasks.size(); i++) {
            var task = tasks.get(i);
            var monitor = monitor(label, done, i, failure);
            var future = new CompletableFuture<T>();
            futures.add(future);
            runner.execute(() -> {
                try {
                    T result = task.run(monitor);
                    monitor.progress(1);
                    future.complete(result);
                } catch (NoPlan | RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                    future.cancel(false);
                }
            });
        }
        pool.shutdown();
        CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new))
                .exceptionally(thrown -> null)
                .join();
        rethrow(failure.get());
        return futures.stream().map(CompletableFuture::join).toList();
    }

    private static void rethrow(@Nullable Throwable failure) throws NoPlan {
        if (failure instanceof NoPlan noPlan) {
            throw noPlan;
        } else if (failure instanceof RuntimeException fault) {
            throw fault;
        } else if (failure instanceof Error error) {
            throw error;
        }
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

    private static Thread worker(Runnable work) {
        var thread = new Thread(work, "solver");
        thread.setDaemon(true);
        return thread;
    }
}
