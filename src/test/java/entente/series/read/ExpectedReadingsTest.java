package entente.series.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import entente.files.project.DataImport;
import entente.project.check.BadInput;
import entente.project.parameter.Unit;
import entente.series.Choices;
import entente.testing.Command;
import entente.tools.samples.HydrogenValley;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Reads each file of a folder's expected.tsv through {@code entente series}. */
class ExpectedReadingsTest {
    static final Path LAYOUTS = Path.of("src/test/resources/layouts");
    static final Path PROVIDERS = Path.of("../shared/data/provider-files");

    private static Stream<DynamicTest> rowsOf(Path folder) throws IOException {
        var lines = Files.readAllLines(folder.resolve("expected.tsv"));
        var keys = List.of(lines.get(0).split("\t", -1));
        return lines.stream().skip(1).map(line -> {
            var cells = List.of(line.split("\t", -1));
            UnaryOperator<String> cell = key -> keys.contains(key) ? cells.get(keys.indexOf(key)) : "";
            return DynamicTest.dynamicTest(cell.apply("file"), () -> check(folder, cell));
        });
    }

    private static void check(Path folder, UnaryOperator<String> cell) {
        var arguments = new ArrayList<Object>(List.of("series", folder.resolve(cell.apply("file")), "--json"));
        Stream.of("column", "where", "zone")
                .filter(key -> !cell.apply(key).isEmpty())
                .forEach(key -> arguments.addAll(List.of("--" + key, cell.apply(key))));

        var run = Command.run(arguments.toArray());

        assertThat(run.status()).as(run.err()).isZero();
        Stream.of("start", "step_minutes", "values", "missing", "unit")
                .filter(key -> !cell.apply(key).isEmpty())
                .forEach(
                        key -> assertThat(run.json().path(key).asText()).as(key).isEqualTo(cell.apply(key)));
        assertThat(run.json().path("sum").asDouble()).isCloseTo(Double.parseDouble(cell.apply("sum")), within(1e-3));
    }

    @TestFactory
    Stream<DynamicTest> everyKindOfLayout() throws IOException {
        return rowsOf(LAYOUTS);
    }

    @TestFactory
    @Tag("shared-data")
    Stream<DynamicTest> providersFiles() throws IOException {
        assumeTrue(
                Files.isDirectory(PROVIDERS),
                "The providers' files are not ours to ship, and " + PROVIDERS + " is absent");
        return rowsOf(PROVIDERS);
    }

    @Test
    @Tag("shared-data")
    void rawPricesAndCo2LineUpWithTheCleanYear() throws BadInput {
        assumeTrue(
                Files.isDirectory(PROVIDERS),
                "The providers' files are not ours to ship, and " + PROVIDERS + " is absent");
        var valley = HydrogenValley.project(HydrogenValley.YEAR);
        var clean = DataImport.of(List.of(PROVIDERS.resolveSibling("valley-2022.csv")))
                .applyTo(valley)
                .sound();

        var raw = new DataImport(
                        List.of(
                                PROVIDERS.resolve("entsoe-fr-2022.csv"),
                                PROVIDERS.resolve("electricitymaps-fr-2022.csv")),
                        Choices.NONE,
                        Map.of("grid_price", "Day-ahead Price", "grid_co2", "Carbon Intensity gCO₂eq/kWh (LCA)"),
                        Map.of())
                .applyTo(valley)
                .sound();

        for (String id : List.of("grid_price", "grid_co2")) {
            var wanted = clean.series().get(id);
            var found = raw.series().get(id);
            assertThat(found
                            .over(
                                    valley.horizon(),
                                    Unit.conversion(found.unit(), wanted.unit()).orElseThrow())
                            .stream()
                            .toArray())
                    .containsExactly(wanted.over(valley.horizon(), 1).stream().toArray(), within(1e-9));
        }
    }
}
