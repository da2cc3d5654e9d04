package entente.tools.benchmark;

import entente.lp.Monitor;
import entente.lp.search.Solvers;
import entente.model.formulation.Model;
import entente.negotiation.preview.QuickEstimate;
import entente.project.Project;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.Request;
import entente.study.Result;
import entente.study.StudyContext;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.PortRegion;
import entente.tools.samples.Sketch;
import java.util.Locale;
import picocli.CommandLine.Option;

/** Times whole commitment against the linear program, the port region against one linear stage, and the port's estimate against the valley. See docs/performance.md. */
public final class PlantsBenchmark {
    @Option(names = "--seed", paramLabel = "N", description = "The seed of the series. Default: 2029.")
    private long seed = 2029;

    @Option(names = "--steps", paramLabel = "N", description = "The hours of the horizon. Default: 8760.")
    private int steps = PortRegion.YEAR;

    @Option(names = "--quick", description = "Leave out the fair deals of the port, which take minutes.")
    private boolean isQuick;

    private PlantsBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Arguments.parse(new PlantsBenchmark(), "plants", arguments).run();
    }

    private void run() throws Exception {
        var port = PortRegion.project(steps, seed);
        var valley = HydrogenValley.project(HydrogenValley.YEAR);
        compare(
                "the estimate, against the valley's fair deal",
                1,
                2,
                () -> Study.run(valley, Request.PLAIN, Watcher.NONE),
                () -> QuickEstimate.of(port, Watcher.NONE));
        var whole = new Sketch(oneStage(port))
                .set("electrolyser", "degradation=0", "stack_share=none", "lifetime_hours=unlimited")
                .project();
        compare(
                "a year's least cost, with whole commitment",
                5,
                2,
                () -> leastCost(linear(whole)),
                () -> leastCost(whole));
        var started = new Sketch(whole)
                .set("electrolyser", "size=20", "start_cost=1000", "min_up_hours=3", "min_down_hours=2")
                .project();
        compare(
                "the same, with start costs and least times",
                5,
                2,
                () -> leastCost(linear(started)),
                () -> leastCost(started));
        if (!isQuick) {
            compare(
                    "the port's fair deal, against one linear stage",
                    10,
                    1,
                    () -> Study.run(linear(oneStage(port)), Request.PLAIN, Watcher.NONE),
                    () -> Study.run(port, Request.PLAIN, Watcher.NONE));
        }
    }

    /** The port as it is from 2030, for all its years. */
    private static Project oneStage(Project port) {
        return new Sketch(port.chronology().upTo(port.stages().get(1)))
                .set("electrolyser", "matching=hour", "hourly_from_year=none", "premium_years=unlimited")
                .set("power-purchase", "until_year=none")
                .project();
    }

    private static Project linear(Project project) {
        return new Sketch(project)
                .set(
                        "electrolyser",
                        "min_load=0",
                        "load_curve=none",
                        "yield=18.3",
                        "certified_co2_limit=none",
                        "start_cost=0",
                        "min_up_hours=0",
                        "min_down_hours=0")
                .set("offtake", "take_or_pay=0")
                .project();
    }

    private static Result leastCost(Project project) throws NoPlan {
        var solvers = new Solvers(Solvers.Choice.AUTO);
        var programs = new ProgramSolver(Model.of(project), solvers);
        return Result.of(programs.leastCost(Monitor.NONE), new Result.Statistics(solvers.tally(), programs.gap()));
    }

    private static void compare(
            String what, int aim, int repeats, StudyContext.Step<Result> plain, StudyContext.Step<Result> full)
            throws NoPlan {
        double[] seconds = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        String last = "";
        for (int run = 0; run < 2 * repeats; run++) {
            long start = System.nanoTime();
            var result = (run % 2 == 0 ? plain : full).run();
            seconds[run % 2] = Math.min(seconds[run % 2], (System.nanoTime() - start) / 1e9);
            last = String.format(
                    Locale.ROOT,
                    "gap %.2f %%, %d programs, %d fallbacks",
                    100 * result.proof().gap(),
                    result.tally().programs(),
                    result.tally().fallbacks());
        }
        System.out.printf(
                Locale.ROOT,
                "%-48s %6.1f s against %6.1f s: %.1f times (aim: at most %d); %s%n",
                what,
                seconds[1],
                seconds[0],
                seconds[1] / seconds[0],
                aim,
                last);
    }
}
