package entente.series.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.files.project.DataImport;
import entente.files.project.Loaded;
import entente.project.check.BadInput;
import entente.project.parameter.Unit;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.series.Choices;
import entente.testing.Command;
import entente.tools.samples.HydrogenValley;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;

/** Writes small data files, and reads them through the command line. */
abstract class DataFileTestBase {
    @TempDir
    Path folder;

    /** A slash between blanks stands for a line end. */
    Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace(" / ", "\n"));
    }

    Command series(String text, String... options) throws IOException {
        return Command.run(Stream.concat(Stream.of("series", file("data.csv", text), "--json"), Stream.of(options))
                .toArray());
    }

    /** One line for each number from the first to the last, each after a line end. */
    static String rows(int first, int last, IntFunction<String> row) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(i -> "\n" + row.apply(i))
                .collect(Collectors.joining());
    }

    /** The start is null for rows that are taken by position. */
    static void assertRead(Command run, @Nullable String start, int values, double sum) {
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().path("start").textValue()).as(run.out()).isEqualTo(start);
        assertThat(run.json().path("values").asInt()).as(run.out()).isEqualTo(values);
        assertThat(run.json().path("sum").asDouble()).isCloseTo(sum, within(1e-6));
    }

    static void assertAsked(Command run, String... words) {
        assertThat(run.status()).as(run.out()).isEqualTo(2);
        assertThat(run.err()).contains(words);
    }

    /** The files as data for the valley's first hours, with the column of this heading for the series of this id. */
    static Loaded load(int hours, String id, String heading, Choices choices, Path... files) {
        var valley = HydrogenValley.project(hours);
        return new DataImport(List.of(files), choices, Map.of(id, heading), Map.of())
                .applyTo(valley.with(valley.horizon().with(Horizon.START, new Value.Word("2022-01-01T00:00Z"))));
    }

    static double[] over(Loaded loaded, String id, String unit) throws BadInput {
        var series = loaded.sound().series().get(id);
        return series
                .over(
                        loaded.project().horizon(),
                        Unit.conversion(series.unit(), unit).orElseThrow())
                .stream()
                .toArray();
    }

    static String hour(int hour) {
        return Instant.parse("2022-01-01T00:00:00Z").plusSeconds(3600L * hour).toString();
    }
}
