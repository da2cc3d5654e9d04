package entente.tools.benchmark;

import entente.project.Project;
import entente.project.check.BadInput;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Watcher;
import entente.study.methods.Study;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves seeded fair deals with all prices moved, and counts those in which the interior point hands a program over. */
public final class FallbackCount {
    @Mixin
    private ProjectChoice choice = new ProjectChoice();

    @Option(names = "--deals", paramLabel = "N", description = "How many deals to solve. Default: 200.")
    private int deals = 200;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the first deal. Default: 9000.")
    private long firstSeed = 9000;

    private FallbackCount() {}

    public static void main(String[] arguments) throws BadInput {
        var count = Arguments.parse(new FallbackCount(), "fallbacks", arguments);
        var project = count.choice.fairDeal();
        long start = System.nanoTime();
        long fallen = LongStream.range(count.firstSeed, count.firstSeed + count.deals)
                .parallel()
                .filter(seed -> fallsBack(project, seed))
                .count();
        System.out.printf(
                Locale.ROOT,
                "%d of %d fair deals of %d steps had a fallback, in %.0f s.%n",
                fallen,
                count.deals,
                project.horizon().steps(),
                (System.nanoTime() - start) / 1e9);
        System.exit(fallen == 0 ? 0 : 1);
    }

    /** The solve is stopped at the hand-over, because the next solver may take minutes. */
    private static boolean fallsBack(Project project, long seed) {
        var isHandedOver = new AtomicBoolean();
        var watcher = new Watcher() {
            @Override
            public boolean stopRequested() {
                return isHandedOver.get();
            }

            @Override
            public void handedOver() {
                isHandedOver.set(true);
            }
        };
        try {
            // Neighbouring seeds would give nearly the same first price.
            Study.attempt(
                    Workloads.withMovedPrices(project, new Random(seed * 0x9E3779B97F4A7C15L)), Request.PLAIN, watcher);
        } catch (NoPlan noPlan) {
            System.out.printf("Seed %d %s.%n", seed, isHandedOver.get() ? "falls back" : "has no plan");
        }
        return isHandedOver.get();
    }
}
