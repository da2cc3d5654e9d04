package entente.tools.benchmark;

import entente.project.component.Demand;
import entente.project.parameter.Parameter;
import entente.study.Inquiry;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.study.verdict.Verdict;
import entente.tools.samples.Sketch;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times the verdict and the groups against the fair deal that they judge. See docs/performance.md. */
public final class GroupsBenchmark {
    @Mixin
    private ProjectChoice choice = new ProjectChoice();

    @Option(names = "--fallback-price", paramLabel = "PRICE", description = "Gives every demand this fallback price.")
    private @Nullable Double fallbackPrice;

    @Option(names = "--repeats", paramLabel = "N", description = "How often to time each part. Default: 3.")
    private int repeats = 3;

    private GroupsBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Arguments.parse(new GroupsBenchmark(), "groups", arguments).run();
    }

    private void run() throws Exception {
        var sketch = new Sketch(choice.fairDeal());
        if (fallbackPrice != null) {
            sketch.project()
                    .all(Demand.class)
                    .forEach(demand -> sketch.set(demand.id(), "fallback_price=" + fallbackPrice));
        }
        var project = sketch.project();
        var latest = new AtomicReference<Result>();
        double fair =
                Stopwatch.seconds(repeats, () -> latest.getAndSet(Study.attempt(project, Request.PLAIN, Watcher.NONE)));
        System.out.printf(
                Locale.ROOT,
                "%d actors, %d steps. The fair deal takes %.1f s.%n",
                project.actors().size(),
                project.horizon().steps(),
                fair);
        var deal = latest.get();
        for (var inquiry : List.of(Inquiry.VERDICT, Inquiry.GROUPS)) {
            double seconds = Stopwatch.seconds(
                    repeats, () -> latest.getAndSet(Study.inquire(deal, Request.PLAIN.asking(inquiry), Watcher.NONE)));
            System.out.printf(
                    Locale.ROOT,
                    "%-8s adds %6.1f s, or %.2f times the fair deal.%n",
                    Parameter.keyword(inquiry),
                    seconds,
                    seconds / fair);
        }
        System.out.println(new Verdict(latest.get()).headline().text());
    }
}
