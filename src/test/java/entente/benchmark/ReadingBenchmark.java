package entente.benchmark;

import entente.files.data.Choices;
import entente.files.data.DataFile;
import entente.project.check.BadInput;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;

/** The figures on reading data files in docs/performance.md: ten years of quarter-hours against one. */
public final class ReadingBenchmark {
    private static final int REPEATS = 7;

    private record Cost(double seconds, double allocated, double kept) {}

    private ReadingBenchmark() {}

    public static void main(String[] arguments) throws IOException, BadInput {
        var file = Files.createTempFile("entente-reading", "");
        try {
            for (boolean isWorkbook : List.of(false, true)) {
                measure(file, 3, isWorkbook);
                var one = measure(file, 1, isWorkbook);
                var ten = measure(file, 10, isWorkbook);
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
            Files.delete(file);
        }
    }

    private static Cost measure(Path file, int years, boolean isWorkbook) throws IOException, BadInput {
        write(file, years, isWorkbook);
        var thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] seconds = new double[REPEATS];
        long allocated = thread.getCurrentThreadAllocatedBytes();
        double kept = 0;
        for (int i = 0; i < REPEATS; i++) {
            long before = liveBytes();
            long start = System.nanoTime();
            var opened = DataFile.open(file, Choices.NONE);
            var reading = opened.read(opened.column("Price"));
            seconds[i] = (System.nanoTime() - start) / 1e9;
            try {
                kept = (liveBytes() - before) / 1e6;
            } finally {
                Reference.reachabilityFence(List.of(opened, reading));
            }
        }
        Arrays.sort(seconds);
        return new Cost(
                seconds[REPEATS / 2], (thread.getCurrentThreadAllocatedBytes() - allocated) / 1e6 / REPEATS, kept);
    }

    private static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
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
