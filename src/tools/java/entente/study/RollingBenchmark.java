package entente.study;

import entente.lp.Monitor;
import entente.lp.search.Solvers;
import entente.model.appraisal.Appraisal;
import entente.model.audit.Audit;
import entente.study.rolling.RollingHorizon;
import entente.tools.benchmark.Stopwatch;
import entente.tools.samples.Harbour;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A rolling year of harbour's paper-design, against a fresh mixed-integer program for each window. See docs/performance.md. */
public final class RollingBenchmark {
    private RollingBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        var base = Harbour.project(Harbour.YEAR);
        var project = base.variants().get("paper-design").applyTo(base);
        var seconds = new ArrayList<Double>();
        for (var choice : List.of(Solvers.Choice.AUTO, Solvers.Choice.HIGHS)) {
            // From the project to the audited plan. The first of the runs also compiles, and the median leaves it out.
            seconds.add(Stopwatch.seconds(choice == Solvers.Choice.AUTO ? 5 : 1, () -> {
                var operator = new RollingHorizon(project, new Solvers(choice), false);
                var plan = Audit.passed(
                        operator.plan(operator.run(Map.of(), Monitor.NONE).values()));
                System.out.printf(
                        Locale.ROOT,
                        "%s: net income %.0f%n",
                        choice,
                        Appraisal.of(plan).paybackFigures().netIncome());
                return plan;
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
