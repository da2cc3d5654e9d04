package entente.tools.benchmark;

import entente.project.check.BadInput;
import entente.series.Choices;
import entente.series.read.DataFile;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.dhatim.fastexcel.Workbook;

/** The figures on reading data files in docs/performance.md: ten years of quarter-hours against one. */
public final class ReadingBenchmark {
    private static final int REPEATS = 7;

    private record Cost(double seconds, double allocated, double kept) {}

    private ReadingBenchmark() {}

    public static void main(String[] arguments) throws IOException, BadInput, JMException {
        var year = Files.createTempFile("entente-year", "");
        var decade = Files.createTempFile("entente-decade", "");
        try {
            for (boolean isWorkbook : List.of(false, true)) {
                write(year, 1, isWorkbook);
                write(decade, 10, isWorkbook);
                // Warms the compiler up, and lets the heap grow.
                for (int i = 0; i < 3; i++) {
                    read(decade);
                }
                double[][] seconds = new double[2][REPEATS];
                for (int i = 0; i < REPEATS; i++) {
                    // Ten readings of a year meet as many collections as one of a decade.
                    seconds[0][i] = seconds(year, 10);
                    seconds[1][i] = seconds(decade, 1);
                }
                var one = cost(year, seconds[0]);
                var ten = cost(decade, seconds[1]);
                System.out.printf(
                        Locale.ROOT,
                        "%-8s %.2f s and %.2f s (%.1f times); %.0f and %.0f MB allocated (%.1f times); %.1f and %.1f MB kept (%.1f times). Target: at most 12.%n",
                        isWorkbook ? "workbook" : "text",
                        one.seconds(),
                        ten.seconds(),
                        ten.seconds() / one.seconds(),
                        one.allocated(),
                        ten.allocated(),
                        ten.allocated() / one.allocated(),
                        one.kept(),
                        ten.kept(),
                        ten.kept() / one.kept());
            }
        } finally {
            Files.delete(year);
            Files.delete(decade);
        }
    }

    private static double seconds(Path file, int times) throws BadInput {
        long start = System.nanoTime();
        for (int i = 0; i < times; i++) {
            read(file);
        }
        return (System.nanoTime() - start) / 1e9 / times;
    }

    private static Cost cost(Path file, double[] seconds) throws BadInput, JMException {
        var thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The XML parser holds on to the last workbook, which must be this one both before and after.
        read(file);
        long before = liveBytes();
        long allocated = thread.getCurrentThreadAllocatedBytes();
        var copies = new ArrayList<Object>();
        for (int i = 0; i < REPEATS; i++) {
            copies.add(read(file));
        }
        Arrays.sort(seconds);
        try {
            return new Cost(
                    seconds[REPEATS / 2],
                    (thread.getCurrentThreadAllocatedBytes() - allocated) / 1e6 / REPEATS,
                    (liveBytes() - before) / 1e6 / REPEATS);
        } finally {
            Reference.reachabilityFence(copies);
        }
    }

    private static List<Object> read(Path file) throws BadInput {
        var opened = DataFile.open(file, Choices.NONE);
        return List.of(opened, opened.read(opened.column("Price")));
    }

    /** The histogram ends with the size of all live objects. The heap's own figure rounds large arrays up to regions. */
    private static long liveBytes() throws JMException {
        String histogram = ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "gcClassHistogram",
                        new Object[] {null},
                        new String[] {String[].class.getName()})
                .toString()
                .strip();
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
    }

    /** Local time, newest first, and decimal commas: the slow way through the reader. */
    private static void write(Path file, int years, boolean isWorkbook) throws IOException {
        var end = ZonedDateTime.of(2025, 1, 1, 0, 0, 0, 0, ZoneId.of("Europe/Paris"));
        var stamp = DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm", Locale.ROOT);
        var random = new Random(1);
        var rows = Stream.concat(
                        Stream.of(List.of("Time (CET)", "Area", "Price [EUR/MWh]")),
                        IntStream.rangeClosed(1, years * 35_040)
                                .mapToObj(i -> List.of(
                                        stamp.format(end.minusMinutes(15L * i)),
                                        "North",
                                        String.format(Locale.GERMANY, "%.2f", 200 * random.nextDouble()))))
                .toList();
        if (!isWorkbook) {
            Files.write(file, rows.stream().map(row -> String.join(";", row)).toList());
            return;
        }
        try (var out = Files.newOutputStream(file);
                var workbook = new Workbook(out, "benchmark", "1.0")) {
            var sheet = workbook.newWorksheet("Data");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < 3; column++) {
                    sheet.value(row, column, rows.get(row).get(column));
                }
            }
        }
    }
}
