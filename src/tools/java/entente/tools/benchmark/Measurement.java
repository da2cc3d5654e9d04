package entente.tools.benchmark;

import entente.lp.search.Solvers.Choice;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.fairness.FairnessLevels;
import entente.study.methods.Study;
import entente.tools.samples.HydrogenValley;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Arrays;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Solves one fair deal in a Java of its own, and prints what that took. Arguments: workload, solver, repeats, whether to measure memory. */
final class Measurement {
    private static final long SAMPLING_MILLIS = 100;

    private Measurement() {}

    public static void main(String[] arguments) throws BadInput, NoPlan {
        var project = Workloads.named(arguments[0]);
        var request = Request.PLAIN.on(Choice.valueOf(arguments[1]));
        int repeats = Integer.parseInt(arguments[2]);
        // So that neither a short run nor a long one is charged for compiling or for loading libraries.
        Study.run(
                HydrogenValley.project(request.solver() == Choice.AUTO ? HydrogenValley.YEAR / 2 : 24),
                request,
                Watcher.NONE);

        double[] seconds = new double[repeats];
        Result result = null;
        for (int i = 0; i < repeats; i++) {
            long start = System.nanoTime();
            result = Study.run(project, request, Watcher.NONE);
            seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        double megabytes =
                Boolean.parseBoolean(arguments[3]) ? peakLiveBytes(project, request, seconds[0]) / 1e6 : Double.NaN;
        System.out.println(Stream.of(
                        seconds[repeats / 2],
                        megabytes,
                        result.tally().programs(),
                        result.tally().fallbacks(),
                        FairnessLevels.in(result).get(0).satisfaction(),
                        result.plan().ledger().co2())
                .map(Object::toString)
                .collect(Collectors.joining(" ")));
    }

    /** A further, untimed solve, with about fifty full collections spread over it. */
    private static double peakLiveBytes(Project project, Request request, double seconds) throws NoPlan {
        var peak = new AtomicLong();
        var heap = ManagementFactory.getMemoryMXBean();
        var sampler = Executors.newSingleThreadScheduledExecutor();
        var sampling = sampler.scheduleWithFixedDelay(
                () -> {
                    heap.gc();
                    long live = ManagementFactory.getMemoryPoolMXBeans().stream()
                            .filter(pool -> pool.getType() == MemoryType.HEAP)
                            .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                            .sum();
                    peak.accumulateAndGet(live, Math::max);
                },
                0,
                Math.max(SAMPLING_MILLIS, (long) (20 * seconds)),
                TimeUnit.MILLISECONDS);
        try {
            Study.run(project, request, Watcher.NONE);
        } finally {
            sampling.cancel(false);
            sampler.shutdown();
        }
        return (double) peak.get();
    }
}
