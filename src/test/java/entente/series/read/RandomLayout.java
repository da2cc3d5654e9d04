package entente.series.read;

import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A random series, written in a random layout. */
@SuppressWarnings("ArrayRecordComponent") // A file may have millions of rows, and these are never compared.
record RandomLayout(byte[] bytes, Instant start, int stepMinutes, double[] numbers, ZoneId zone) {
    private static final List<String> STAMPS = List.of(
            "uuuu-MM-dd'T'HH:mmXXX",
            "uuuu-MM-dd HH:mm:ssxx",
            "uuuu-MM-dd HH:mm",
            "dd.MM.uuuu HH:mm",
            "dd/MM/uuuu HH:mm:ss",
            "M/d/uuuu h:mm a",
            "dd/MM/uu'¦'HH:mm",
            "uuuuMMdd'¦'HH:mm",
            "d MMM uuuu HH:mm",
            "uuuuMMddHHmm",
            "uuuu'¦'M'¦'d'¦'H'¦'m",
            "interval",
            "serial");

    private static <T> T any(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** It spans more than twelve days, so that its dates can be read in one way only. */
    static RandomLayout of(long seed) {
        var random = new Random(seed * 7919);
        var zone = ZoneId.of(any(random, List.of("UTC", "Europe/Paris", "America/Chicago", "Europe/London")));
        int step = any(random, List.of(15, 30, 60));
        var start = LocalDate.of(2019 + random.nextInt(6), any(random, List.of(2, 3, 10, 12)), 1 + random.nextInt(27))
                .atStartOfDay(zone);
        double[] numbers = new double[(14 + random.nextInt(3)) * 1440 / step];
        double size = any(random, List.of(1.0, 300.0, 90_000.0));
        Arrays.setAll(
                numbers,
                i -> i > 0 && i + 1 < numbers.length && random.nextInt(60) == 0
                        ? Double.NaN
                        : Math.round((random.nextDouble() - 0.2) * size * 100) / 100.0);
        String separator = any(random, List.of(",", ";", "\t", "|"));
        String stamp = any(random, STAMPS);
        var symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
        symbols.setDecimalSeparator(random.nextBoolean() ? ',' : '.');
        symbols.setGroupingSeparator(
                any(random, List.of(' ', '\'', '\u00A0', symbols.getDecimalSeparator() == ',' ? '.' : ',')));
        var format = new DecimalFormat(any(random, List.of("0.##", "#,##0.00")), symbols);
        String missing = any(random, List.of("", "-", "n/a", "NaN", "#N/A"));
        boolean quotesAll = random.nextInt(4) == 0;
        Function<String, String> line = cells -> Stream.of(cells.split("¦", -1))
                .map(cell -> quotesAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(separator));
        boolean hasLabel = random.nextBoolean();
        var rows = new ArrayList<String>();
        for (int i = 0; i < numbers.length; i++) {
            var time = start.plusMinutes((long) step * i);
            rows.add(line.apply(
                    stamp(stamp, time, step, symbols.getDecimalSeparator()) + (hasLabel ? "¦Région nord¦" : "¦")
                            + (Double.isNaN(numbers[i]) ? missing : format.format(numbers[i])) + "¦" + i % 7));
        }
        if (random.nextInt(4) == 0) {
            Collections.reverse(rows);
        }
        String times = List.of("Time", "Date¦Hour", "", "", "Year¦Month¦Day¦Hour¦Minute")
                .get((int) stamp.chars().filter(letter -> letter == '¦').count());
        boolean hasUnitRow = random.nextBoolean();
        if (hasUnitRow) {
            rows.add(0, line.apply(times.replaceAll("[^¦]", "") + (hasLabel ? "¦¦" : "¦") + "MW¦%"));
        }
        rows.add(0, line.apply(times + (hasLabel ? "¦Area¦" : "¦") + (hasUnitRow ? "Load" : "Load [MW]") + "¦Other"));
        rows.addAll(
                0,
                any(
                        random,
                        List.of(
                                List.of(),
                                List.of("Generated numbers, for a test", ""),
                                List.of("# generated", "# seed: " + seed),
                                List.of(line.apply("Latitude¦45"), ""))));
        rows.addAll(any(random, List.of(List.of(), List.of("", "No warranty; 2019-2025"), List.of(line.apply("¦¦")))));
        String text = String.join(any(random, List.of("\n", "\r\n", "\r")), rows);
        var charset = Charset.forName(any(random, List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")));
        return new RandomLayout(
                ((charset.name().startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "") + text).getBytes(charset),
                start.toInstant(),
                step,
                numbers,
                zone);
    }

    private static String stamp(String pattern, ZonedDateTime time, int step, char mark) {
        return switch (pattern) {
            case "interval" ->
                stamp("dd.MM.uuuu HH:mm", time, step, mark) + " - "
                        + stamp("dd.MM.uuuu HH:mm", time.plusMinutes(step), step, mark);
            case "serial" ->
                String.format(
                                Locale.ROOT,
                                "%.6f",
                                ChronoUnit.MINUTES.between(LocalDateTime.of(1899, 12, 30, 0, 0), time.toLocalDateTime())
                                        / 1440.0)
                        .replace('.', mark);
            default -> DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
        };
    }
}
