package entente.tools.benchmark;

import entente.files.runs.SweepRecord;
import entente.lp.search.Solvers;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.Variant;
import entente.project.parameter.Value;
import entente.project.time.Series;
import entente.project.time.Timeline;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.study.sweep.Sweep;
import entente.study.sweep.Sweeper;
import entente.tools.samples.RenewableGrid;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The decomposition on renewable-grid, with the paper's data where that is at hand. See docs/performance.md. */
public final class ScenarioBenchmark {
    private static final int COPIES = 10;

    private ScenarioBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        var nine = Files.exists(RenewableGrid.DATA) ? RenewableGrid.published() : RenewableGrid.project();
        var ninety = multiplied(nine);
        var sweep = new Sweep(nine, List.of(Sweep.Axis.read(nine, "", "wind.capex=-50%:+50%:5%")), false);
        // So that none is charged for compiling or for loading libraries.
        Stopwatch.seconds(3, () -> solve(nine, Solvers.Choice.AUTO));
        double one = Stopwatch.seconds(5, () -> solve(nine, Solvers.Choice.AUTO));
        double swept = Stopwatch.seconds(
                3,
                () -> new Sweeper(sweep, Request.PLAIN, SweepRecord.listener(sweep, (point, outcome) -> {}, fault -> {
                            throw new IllegalStateException(fault);
                        }))
                        .solve(SweepRecord.empty(sweep).missing(1, 1), Watcher.NONE));
        System.out.printf(
                Locale.ROOT,
                "One solve takes %.2f s. A sweep of %d takes %.2f s: %.1f times as long (target: at most 5).%n",
                one,
                sweep.size(),
                swept,
                swept / one);
        double many = Stopwatch.seconds(3, () -> solve(ninety, Solvers.Choice.AUTO));
        System.out.printf(
                Locale.ROOT, "90 scenarios take %.1f s: %.1f times as long (target: at most 12).%n", many, many / one);
        double highs = Stopwatch.seconds(1, () -> solve(nine, Solvers.Choice.HIGHS));
        System.out.printf(
                Locale.ROOT, "HiGHS takes %.1f s: %.1f times as long (target: at least 3).%n", highs, highs / one);
    }

    private static Result solve(Project project, Solvers.Choice choice) throws NoPlan {
        return Study.run(project, Request.PLAIN.on(choice), Watcher.NONE);
    }

    /** Each copy of a scenario has its series shifted by a few steps, and a little weaker or stronger. */
    private static Project multiplied(Project nine) {
        var project = nine;
        var scenarios = new ArrayList<Scenario>();
        for (int copy = 0; copy < COPIES; copy++) {
            int shift = copy;
            for (var scenario : nine.scenarios()) {
                var changes = new ArrayList<Variant.Change>();
                for (var change : scenario.changes()) {
                    var old = nine.series().get(((Value.SeriesRef) change.value()).id());
                    var values = Timeline.generate(
                            old.values().length(),
                            step -> (0.98 + 0.004 * shift)
                                    * old.values()
                                            .at((step + shift) % old.values().length()));
                    project = project.with(new Series(
                            old.id() + copy, old.name(), old.unit(), "", old.start(), old.stepMinutes(), values));
                    changes.add(new Variant.Change(
                            change.element(), change.parameter(), new Value.SeriesRef(old.id() + copy)));
                }
                scenarios.add(new Scenario(scenario.id() + copy, "", scenario.weight() / COPIES, changes));
            }
        }
        return project.withScenarios(scenarios);
    }
}
