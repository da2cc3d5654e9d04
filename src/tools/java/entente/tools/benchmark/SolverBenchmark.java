package entente.tools.benchmark;

import entente.lp.search.Solvers.Choice;
import entente.project.parameter.Parameter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** The benchmark of docs/performance.md. Each line is measured in a fresh Java with the heap that it names. */
public final class SolverBenchmark {
    private record Figures(double seconds, double megabytes, int programs) {}

    private SolverBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.printf(
                "Java %s, %d cores, %s%n%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                Files.exists(Workloads.REAL_YEAR)
                        ? "the year in " + Workloads.REAL_YEAR
                        : "the sample's year, as " + Workloads.REAL_YEAR + " is absent");
        System.out.println(
                "workload             solver  heap  seconds  live MB  programs  fallbacks  lowest    CO2 kg");
        var year = measure("year", Choice.AUTO, "1g", 5, true);
        var tenYears = measure("ten-years", Choice.AUTO, "4g", 1, true);
        var highs = measure("year", Choice.HIGHS, "1g", 1, false);
        var fifteen = measure("fifteen-actors", Choice.AUTO, "1g", 1, false);
        var syntheticYear = measure("synthetic-year", Choice.AUTO, "1g", 5, false);
        var syntheticTenYears = measure("synthetic-ten-years", Choice.AUTO, "4g", 1, false);

        System.out.printf(
                Locale.ROOT,
                "%nHiGHS takes %.1f times as long for the year (target: at least 10).%n",
                highs.seconds() / year.seconds());
        System.out.printf(
                Locale.ROOT,
                "Ten years take %.1f times the memory of one (target: at most 10).%n",
                tenYears.megabytes() / year.megabytes());
        compare("Ten years against one (target: at most 15)", tenYears, year);
        compare("Ten synthetic years against one", syntheticTenYears, syntheticYear);
        compare("Fifteen actors against five", fifteen, year);
    }

    private static void compare(String what, Figures large, Figures small) {
        double time = large.seconds() / small.seconds();
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f times the time, %.1f times for each program.%n",
                what,
                time,
                time * small.programs() / large.programs());
    }

    private static Figures measure(String workload, Choice solver, String heap, int repeats, boolean weigh)
            throws IOException, InterruptedException {
        var process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Measurement.class.getName(),
                        workload,
                        solver.name(),
                        Integer.toString(repeats),
                        Boolean.toString(weigh))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String line = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(workload + " failed with " + solver);
        }
        double[] figures = Pattern.compile(" ")
                .splitAsStream(line)
                .mapToDouble(Double::parseDouble)
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%-20s %-7s %4s %8.1f %8s %9.0f %10.0f %7.4f %9.0f%n",
                workload,
                Parameter.keyword(solver),
                heap,
                figures[0],
                weigh ? Long.toString(Math.round(figures[1])) : "-",
                figures[2],
                figures[3],
                figures[4],
                figures[5]);
        return new Figures(figures[0], figures[1], (int) figures[2]);
    }
}
