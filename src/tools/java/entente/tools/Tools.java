package entente.tools;

import entente.study.RollingBenchmark;
import entente.study.SizingBenchmark;
import entente.tools.benchmark.FrontBenchmark;
import entente.tools.benchmark.PreviewBenchmark;
import entente.tools.benchmark.ReadingBenchmark;
import entente.tools.benchmark.ScenarioBenchmark;
import entente.tools.benchmark.SolverBenchmark;
import entente.tools.benchmark.StorageBenchmark;
import entente.tools.docs.ParameterReference;
import entente.tools.samples.Harbour;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.IslandSupply;
import entente.tools.samples.RenewableGrid;
import entente.tools.samples.ThreeClusters;
import entente.ui.EditorBenchmark;
import entente.ui.ResultsBenchmark;
import entente.ui.RoomBenchmark;
import entente.ui.Screenshots;
import entente.ui.StartBenchmark;
import java.io.IOException;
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
                    "times the fair deal of one year, ten years and 15 actors, against HiGHS"),
            new Tool(
                    "previews",
                    PreviewBenchmark::main,
                    "moves all prices of a negotiation, and measures the previews' errors"),
            new Tool("pressure-bands", StorageBenchmark::main, "times each variant of three-clusters"),
            new Tool("front", FrontBenchmark::main, "times the front of cost against CO2, against HiGHS"),
            new Tool("scenarios", ScenarioBenchmark::main, "times the decomposition by scenario, and a sweep"),
            new Tool("rolling", RollingBenchmark::main, "times a rolling year, against HiGHS"),
            new Tool("sizing", SizingBenchmark::main, "compares the sizing front with plain NSGA-II"),
            new Tool("reading", ReadingBenchmark::main, "measures the time and memory that reading a data file takes"),
            new Tool("start", StartBenchmark::main, "times the start of the window (needs a display)"),
            new Tool("editor", EditorBenchmark::main, "times the editor on 300 components (needs a display)"),
            new Tool("results", ResultsBenchmark::main, "times the results pages (needs a display)"),
            new Tool(
                    "sliders",
                    RoomBenchmark::main,
                    "does the same in the window, until each move is drawn (needs a display)"),
            new Tool("samples", Tools::writeSamples, "writes the five projects in sample-projects"),
            new Tool("parameters", ParameterReference::main, "writes docs/parameters.md"),
            new Tool("screenshots", Screenshots::main, "takes every picture of the manual, in about ten minutes"));

    private Tools() {}

    public static void main(String[] arguments) throws Exception {
        String name = arguments.length == 0 ? "list" : arguments[0];
        for (var tool : ALL) {
            if (tool.name().equals(name)) {
                tool.main().run(new String[0]);
                return;
            }
        }
        System.out.println("Usage: src/tools/run NAME");
        ALL.forEach(tool -> System.out.printf("  %-16s%s%n", tool.name(), tool.description()));
        if (!name.equals("list")) {
            System.err.println("There is no tool named \"" + name + "\". Choose one from the list above.");
            System.exit(2);
        }
    }

    private static void writeSamples(String[] arguments) throws IOException {
        HydrogenValley.main(arguments);
        ThreeClusters.main(arguments);
        IslandSupply.main(arguments);
        RenewableGrid.main(arguments);
        Harbour.main(arguments);
    }
}
