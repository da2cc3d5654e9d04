package entente.tools.benchmark;

import entente.lp.search.Solvers;
import entente.study.Request;
import entente.study.Watcher;
import entente.study.front.CostFront;
import entente.study.methods.Study;
import entente.tools.samples.IslandSupply;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The front of island-supply, against HiGHS alone. See docs/performance.md. */
public final class FrontBenchmark {
    private FrontBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        var project = IslandSupply.project(IslandSupply.YEAR);
        var seconds = new ArrayList<Double>();
        for (var choice : List.of(Solvers.Choice.AUTO, Solvers.Choice.HIGHS)) {
            var request = Request.PLAIN.on(choice);
            // So that neither is charged for compiling or for loading libraries.
            Study.run(IslandSupply.project(672), request, Watcher.NONE);
            seconds.add(Stopwatch.seconds(1, () -> {
                var result = Study.run(project, request, Watcher.NONE);
                System.out.println(choice + " " + result.tally() + " "
                        + CostFront.in(result).stream()
                                .map(plan -> Math.round(plan.ledger().totalCost()))
                                .toList());
                return result;
            }));
        }
        System.out.printf(
                Locale.ROOT,
                "%.1f s against %.1f s: %.1f times faster (target: at least 3).%n",
                seconds.get(0),
                seconds.get(1),
                seconds.get(1) / seconds.get(0));
    }
}
