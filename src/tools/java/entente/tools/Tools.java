package entente.tools;

import entente.study.RollingBenchmark;
import entente.study.SizingBenchmark;
import entente.tools.benchmark.ContractsBenchmark;
import entente.tools.benchmark.FallbackCount;
import entente.tools.benchmark.FrontBenchmark;
import entente.tools.benchmark.GroupsBenchmark;
import entente.tools.benchmark.PlantsBenchmark;
import entente.tools.benchmark.PreviewBenchmark;
import entente.tools.benchmark.PypsaComparison;
import entente.tools.benchmark.ReadingBenchmark;
import entente.tools.benchmark.ScenarioBenchmark;
import entente.tools.benchmark.SolverBenchmark;
import entente.tools.benchmark.StagesBenchmark;
import entente.tools.benchmark.StorageBenchmark;
import entente.tools.docs.ParameterReference;
import entente.tools.samples.Harbour;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.IslandSupply;
import entente.tools.samples.PortRegion;
import entente.tools.samples.RenewableGrid;
import entente.tools.samples.ThreeClusters;
import entente.ui.EditorBenchmark;
import entente.ui.ResultsBenchmark;
import entente.ui.RoomBenchmark;
import entente.ui.Screenshots;
import entente.ui.StartBenchmark;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Lists the developers' tools, or runs the one that is named. The script src/tools/run starts it. */
public final class Tools {
    private interface MainMethod {
        void run(String[] arguments) throws Exception;
    }

    private record Tool(String name, MainMethod main, String description) {}

    private static final List<Tool> ALL = List.of(
            new Tool(
                    "solver",
                    SolverBenchmark::main,
                    "times fair deals of 5, 16 and 30 actors, of ten years, and with whole numbers"),
            new Tool(
                    "fallbacks",
                    FallbackCount::main,
                    "counts the fallbacks to HiGHS in 200 fair deals at moved prices"),
            new Tool(
                    "previews",
                    PreviewBenchmark::main,
                    "moves all prices of a negotiation, and measures the previews' errors"),
            new Tool("groups", GroupsBenchmark::main, "times the verdict and the groups against the fair deal"),
            new Tool("stages", StagesBenchmark::main, "compares three stages with one, in time and in memory"),
            new Tool("contracts", ContractsBenchmark::main, "times a fair deal with take-or-pay against the plain one"),
            new Tool("plants", PlantsBenchmark::main, "times whole commitment, the port region and its estimate"),
            new Tool("pressure-bands", StorageBenchmark::main, "times each variant of three-clusters"),
            new Tool("front", FrontBenchmark::main, "times the front of cost against CO2, against HiGHS"),
            new Tool("scenarios", ScenarioBenchmark::main, "times the decomposition by scenario, and a sweep"),
            new Tool("rolling", RollingBenchmark::main, "times a rolling year, against HiGHS"),
            new Tool("sizing", SizingBenchmark::main, "compares the sizing front with plain NSGA-II"),
            new Tool("reading", ReadingBenchmark::main, "measures the time and memory that reading a data file takes"),
            new Tool(
                    "pypsa",
                    PypsaComparison::main,
                    "compares answers and times with PyPSA (needs a Python with PyPSA)"),
            new Tool("start", StartBenchmark::main, "times the start of the window (needs a display)"),
            new Tool("editor", EditorBenchmark::main, "times the editor on 300 components (needs a display)"),
            new Tool("results", ResultsBenchmark::main, "times the results pages (needs a display)"),
            new Tool("sliders", RoomBenchmark::main, "times the moves of \"previews\" in the window (needs a display)"),
            new Tool("samples", Tools::writeSamples, "writes the six projects in sample-projects"),
            new Tool("parameters", ParameterReference::main, "writes docs/parameters.md"),
            new Tool("screenshots", Screenshots::main, "takes every picture of the manual, in about ten minutes"));

    private Tools() {}

    public static void main(String[] arguments) throws Exception {
        // Maven hands over the tool's name and its options as one argument.
        String[] words = String.join(" ", arguments).strip().split(" +", -1);
        String name = words[0].isEmpty() ? "list" : words[0];
        for (var tool : ALL) {
            if (tool.name().equals(name)) {
                tool.main().run(Arrays.copyOfRange(words, 1, words.length));
                return;
            }
        }
        System.out.println("Usage: src/tools/run NAME [OPTIONS]");
        ALL.forEach(tool -> System.out.printf("  %-16s%s%n", tool.name(), tool.description()));
        if (!name.equals("list")) {
            System.err.println("There is no tool named \"" + name + "\". Choose one from the list above.");
            System.exit(2);
        }
    }

    private static void writeSamples(String[] arguments) throws IOException {
        HydrogenValley.main(arguments);
        PortRegion.main(arguments);
        ThreeClusters.main(arguments);
        IslandSupply.main(arguments);
        RenewableGrid.main(arguments);
        Harbour.main(arguments);
    }
}
