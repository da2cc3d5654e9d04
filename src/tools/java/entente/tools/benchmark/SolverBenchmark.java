package entente.tools.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import entente.files.project.ProjectWriter;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Region;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Times fair deals as a user meets them: each is one command through the launcher, from its start to its end. See docs/performance.md. */
public final class SolverBenchmark {
    private static final Path HERE = Path.of("").toAbsolutePath();
    private static final Path REGION = Workloads.REAL_YEAR.resolveSibling("region-16.entente");
    private static final Path PORT = Workloads.REAL_YEAR.resolveSibling("port-by-hand.entente");
    private static final Path GENERATED = Path.of("target/benchmark");

    /** A short solve is timed so many times, and its median counts. */
    private static final int REPEATS = 3;

    @Option(
            names = "--against",
            paramLabel = "FOLDER",
            description = "Another checkout of Entente, to be timed in turns with this one.")
    private @Nullable Path other;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the generated regions. Default: 2027.")
    private long seed = 2027;

    private record Timed(double seconds, JsonNode result) {}

    private SolverBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, BadInput {
        Arguments.parse(new SolverBenchmark(), "solver", arguments).run();
    }

    private void run() throws IOException, InterruptedException, BadInput {
        System.out.printf(
                "Java %s, %d cores%n%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
        var year = Workloads.year();
        String sixteen = written("sixteen", Region.of(year, 16, seed));
        String thirty = written("thirty", Region.of(year, 30, seed));
        String oneYear = written("one-year", year);
        String tenYears = written("ten-years", Workloads.repeated(year, 10));
        // The launchers build first, which must not be timed.
        for (var checkout : checkouts()) {
            solve(checkout, HydrogenValley.FILE.toString(), "--steps", "24");
        }
        System.out.println("workload                 seconds  programs  fallbacks       gap");
        if (Files.exists(Workloads.REAL_YEAR)) {
            inTurns(
                    "the valley's real year",
                    REPEATS,
                    HydrogenValley.FILE.toString(),
                    "--data",
                    HERE.resolve(Workloads.REAL_YEAR).toString());
            inTurns("region-16", 1, HERE.resolve(REGION).toString());
            compare(
                    shown("port, year", PORT.toString(), "--variant", "year"),
                    shown("port, year-free", PORT.toString(), "--variant", "year-free"));
        }
        compare(shown("16 generated actors", sixteen), shown("30 generated actors", thirty));
        compare(shown("one year", oneYear), shown("ten years", tenYears));
    }

    /** The median seconds of one command that solves this file, from its start to its end. */
    static double commandSeconds(String file, int repeats) throws Exception {
        return Stopwatch.seconds(repeats, () -> solve(HERE, file));
    }

    private List<Path> checkouts() {
        return other == null ? List.of(HERE) : List.of(HERE, other.toAbsolutePath());
    }

    static String written(String name, Project project) throws IOException {
        return Files.writeString(
                        Files.createDirectories(GENERATED).resolve(name + ".entente"), ProjectWriter.write(project))
                .toString();
    }

    private void inTurns(String name, int repeats, String... arguments) throws IOException, InterruptedException {
        var runs = checkouts().stream().map(checkout -> new ArrayList<Timed>()).toList();
        for (int turn = 0; turn < repeats * runs.size(); turn++) {
            runs.get(turn % runs.size()).add(solve(checkouts().get(turn % runs.size()), arguments));
        }
        runs.forEach(each -> each.sort(Comparator.comparingDouble(Timed::seconds)));
        var own = runs.get(0).get(repeats / 2);
        print(name, own);
        if (runs.size() > 1) {
            var others = runs.get(1).get(repeats / 2);
            print("  the other checkout", others);
            double apart = own.result().path("actors").properties().stream()
                    .mapToDouble(actor ->
                            Math.abs(actor.getValue().path("satisfaction").asDouble()
                                    - others.result()
                                            .path("actors")
                                            .path(actor.getKey())
                                            .path("satisfaction")
                                            .asDouble()))
                    .max()
                    .orElse(0);
            System.out.printf(
                    Locale.ROOT,
                    "  %.1f times faster; satisfactions at most %.5f apart%n",
                    others.seconds() / own.seconds(),
                    apart);
        }
    }

    private static Timed shown(String name, String... arguments) throws IOException, InterruptedException {
        var timed = solve(HERE, arguments);
        print(name, timed);
        return timed;
    }

    private static void compare(Timed small, Timed large) {
        System.out.printf(Locale.ROOT, "  %.1f times as long%n", large.seconds() / small.seconds());
    }

    private static void print(String name, Timed timed) {
        var solver = timed.result().path("solver");
        System.out.printf(
                Locale.ROOT,
                "%-24s %7.1f %9d %10d %7.2f %%%n",
                name,
                timed.seconds(),
                solver.path("programs").asInt(),
                solver.path("fallbacks").asInt(),
                100 * timed.result().path("gap").asDouble());
    }

    /** A relative path is read in the checkout, so that each solves the sample in its own format. */
    private static Timed solve(Path checkout, String... arguments) throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of(checkout.resolve("entente").toString(), "solve", "--json"));
        command.addAll(List.of(arguments));
        var builder =
                new ProcessBuilder(command).directory(checkout.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("ENTENTE_JAVA_OPTS", "-Xmx4g");
        long start = System.nanoTime();
        var process = builder.start();
        byte[] json = process.getInputStream().readAllBytes();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed");
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Timed(seconds, new ObjectMapper().readTree(json));
    }
}
