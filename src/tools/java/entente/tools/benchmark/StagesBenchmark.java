package entente.tools.benchmark;

import entente.project.Project;
import entente.project.component.Demand;
import entente.project.component.Size;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.tools.samples.Sketch;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares the time and the memory of a fair deal in three stages with those of one. See docs/performance.md. */
public final class StagesBenchmark {
    private static final int SAMPLE_MILLISECONDS = 200;

    @Mixin
    private ProjectChoice choice = new ProjectChoice();

    @Option(names = "--repeats", paramLabel = "N", description = "How often to time each solve. Default: 3.")
    private int repeats = 3;

    private StagesBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Arguments.parse(new StagesBenchmark(), "stages", arguments).run();
    }

    private void run() throws Exception {
        var one = new Sketch(choice.fairDeal())
                .set(
                        "economics",
                        "basis=present-value",
                        "years=20",
                        "first_year=2030",
                        "replacement=with-residual-value")
                .stage("first", 2030)
                .project();
        var three = new Sketch(one)
                .stage("second", 2035, changes(one, 1.5, 0.8))
                .stage("third", 2040, changes(one, 2, 0.6))
                .project();
        String oneFile = SolverBenchmark.written("one-stage", one);
        String threeFile = SolverBenchmark.written("three-stages", three);
        // So that neither is charged for building or for compiling.
        SolverBenchmark.commandSeconds(oneFile, 1);
        solve(one);
        print(
                "seconds, as a command",
                SolverBenchmark.commandSeconds(oneFile, repeats),
                SolverBenchmark.commandSeconds(threeFile, repeats));
        print(
                "seconds, in a running Java",
                Stopwatch.seconds(repeats, () -> solve(one)),
                Stopwatch.seconds(repeats, () -> solve(three)));
        print("megabytes", peakMegabytes(one), peakMegabytes(three));
    }

    private static void print(String measure, double one, double three) {
        System.out.printf(
                Locale.ROOT,
                "%-28s one stage %6.1f, three %6.1f: %.1f times (aim: at most 4)%n",
                measure,
                one,
                three,
                three / one);
    }

    /** Every demand grows, and all that is optimised gets cheaper. */
    private static String[] changes(Project project, double growth, double cost) {
        return Stream.concat(
                        project.all(Demand.class).stream()
                                .map(demand -> demand.id() + "." + Demand.SCALE.key() + "="
                                        + growth * demand.values().number(Demand.SCALE)),
                        project.optimised().stream()
                                .map(part -> part.id() + "." + Size.CAPEX.key() + "="
                                        + cost * part.values().number(Size.CAPEX)))
                .toArray(String[]::new);
    }

    private static Result solve(Project project) throws NoPlan {
        return Study.run(project, Request.PLAIN, Watcher.NONE);
    }

    /** The most that is live on the heap during a solve, as found by full collections at short intervals. */
    private static double peakMegabytes(Project project) throws NoPlan {
        var peak = new AtomicLong();
        var memory = ManagementFactory.getMemoryMXBean();
        var sampler = Executors.newSingleThreadScheduledExecutor();
        var sampling = sampler.scheduleWithFixedDelay(
                () -> {
                    memory.gc();
                    peak.accumulateAndGet(memory.getHeapMemoryUsage().getUsed(), Math::max);
                },
                0,
                SAMPLE_MILLISECONDS,
                TimeUnit.MILLISECONDS);
        try {
            solve(project);
        } finally {
            sampling.cancel(false);
            sampler.shutdown();
        }
        return peak.get() / 1e6;
    }
}
