package entente.tools.benchmark;

import entente.exchange.StudyImport;
import entente.exchange.draft.Remark;
import entente.project.check.BadInput;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Watcher;
import entente.study.methods.Study;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Sets Entente beside PyPSA: in their answers on seeded networks, and in their time on one network. See docs/pypsa.md. */
public final class PypsaComparison {
    private static final Path FOLDER = Path.of("target/benchmark/pypsa");
    private static final int REPEATS = 3;
    private static final String SOLVE_IN_PYPSA =
            "import pypsa, sys; pypsa.Network(sys.argv[1]).optimize(solver_name='highs')";

    @Option(
            names = "--python",
            paramLabel = "FILE",
            description = "A Python that has PyPSA and highspy. Default: python3.")
    private String python = "python3";

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the first network. Default: 1.")
    private int seed = 1;

    @Option(names = "--networks", paramLabel = "N", description = "How many networks to compare. Default: 24.")
    private int networks = 24;

    @Option(names = "--time", paramLabel = "FOLDER", description = "Time both tools on this network instead.")
    private @Nullable Path timed;

    private PypsaComparison() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, BadInput {
        var comparison = Arguments.parse(new PypsaComparison(), "pypsa", arguments);
        Files.createDirectories(FOLDER);
        if (comparison.timed == null) {
            comparison.compareAnswers();
        } else {
            comparison.compareTimes(comparison.timed);
        }
    }

    private void compareAnswers() throws IOException, InterruptedException, BadInput {
        run(
                python,
                "src/tools/python/pypsa_networks.py",
                FOLDER.toString(),
                Integer.toString(seed),
                Integer.toString(networks));
        System.out.println(
                "seed            PyPSA          Entente   difference  Entente's gap  flagged as changing the answer");
        for (int each = seed; each < seed + networks; each++) {
            var imported = StudyImport.read(FOLDER.resolve("network-" + each), List.of());
            double objective = Double.parseDouble(Files.readString(FOLDER.resolve("objective-" + each + ".txt")));
            double total = Double.NaN;
            double gap = 0;
            try {
                var plan = Study.run(imported.project(), Request.PLAIN, Watcher.NONE)
                        .plan();
                total = plan.ledger().totalCost();
                gap = plan.proof().gap();
            } catch (NoPlan noPlan) {
                // The table shows it as NaN, as it does for PyPSA.
            }
            System.out.printf(
                    Locale.ROOT,
                    "%4d %16.2f %16.2f %12.1e %14.1e  %s%n",
                    each,
                    objective,
                    total,
                    total / objective - 1,
                    gap,
                    imported.changes().stream().map(Remark::subject).toList());
        }
    }

    private void compareTimes(Path network) throws IOException, InterruptedException {
        String project = FOLDER.resolve("timed.entente").toString();
        var commands = new LinkedHashMap<String, String[]>();
        commands.put("entente import", new String[] {"./entente", "import", network.toString(), "--out", project});
        commands.put("entente solve", new String[] {"./entente", "solve", project, "--json"});
        commands.put("PyPSA with HiGHS", new String[] {python, "-c", SOLVE_IN_PYPSA, network.toString()});
        var times = new LinkedHashMap<String, List<Seconds>>();
        // The first round builds the launcher and fills the caches, and does not count.
        for (int round = 0; round <= REPEATS; round++) {
            for (var command : commands.entrySet()) {
                times.computeIfAbsent(command.getKey(), name -> new ArrayList<>())
                        .add(run(command.getValue()));
            }
        }
        System.out.println("process             seconds  processor seconds");
        times.forEach((name, all) -> {
            var median = all.stream()
                    .skip(1)
                    .sorted(Comparator.comparingDouble(Seconds::processor))
                    .toList()
                    .get(REPEATS / 2);
            System.out.printf(Locale.ROOT, "%-18s %8.1f %18.1f%n", name, median.elapsed, median.processor);
        });
    }

    private record Seconds(double elapsed, double processor) {}

    /** Bash times the whole process, with all its threads and children. */
    private static Seconds run(String... command) throws IOException, InterruptedException {
        var words = Stream.concat(
                        Stream.of("bash", "-c", "TIMEFORMAT='%R %U %S'; LC_NUMERIC=C; time \"$@\"", "bash"),
                        Stream.of(command))
                .toList();
        var process = new ProcessBuilder(words)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        var lines = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(String.join("\n", lines));
        }
        double[] seconds = Stream.of(lines.get(lines.size() - 1).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Seconds(seconds[0], seconds[1] + seconds[2]);
    }
}
