package entente.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import entente.files.Samples;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.testing.Command;
import entente.tools.samples.RenewableGrid;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenewableGridTest {
    /** The authors' results: each scenario's operating cost, and its shadow price of unserved electricity. */
    private static final Map<String, List<Double>> PUBLISHED = Map.of(
            "medium-medium",
            List.of(105_012.7, 396.63),
            "medium-high",
            List.of(4814.9, 23.07),
            "medium-low",
            List.of(1_941_097.1, 960.25),
            "high-medium",
            List.of(101_679.7, 197.44),
            "high-high",
            List.of(4665.7, 1.49),
            "high-low",
            List.of(1_911_381.3, 185.86),
            "low-medium",
            List.of(108_617.0, 204.92),
            "low-high",
            List.of(4978.3, 4.47),
            "low-low",
            List.of(1_971_937.2, 61.95));

    private static JsonNode published(Object... options) {
        assumeTrue(Files.exists(RenewableGrid.DATA), "The paper's data is not at hand");
        return Command.run(Stream.concat(
                                Stream.of("solve", RenewableGrid.FILE, "--data", RenewableGrid.DATA, "--json"),
                                Stream.of(options))
                        .toArray())
                .json();
    }

    private static List<Integer> units(JsonNode result) {
        return Stream.of("solar", "wind", "gas-tank", "liquid-tank")
                .map(id -> result.at("/sizes/" + id).intValue())
                .toList();
    }

    @Test
    void theFileIsWhatItsGeneratorWritesAndOnlyThePhysicalVariantCreatesNoEnergy() throws BadInput {
        var project = Samples.read("renewable-grid").sound();
        assertThat(project.equals(RenewableGrid.project()))
                .as("Write the file again with src/tools/run samples")
                .isTrue();
        assertThat(Checks.of(project))
                .singleElement()
                .extracting(problem -> problem.describe().text())
                .asString()
                .contains("Electrolyser", "creates energy");
        assertThat(Checks.of(project.variants().get("physical").applyTo(project)))
                .isEmpty();
    }

    @Test
    @Tag("shared-data")
    void thePublishedInstanceGivesThePublishedFigures() {
        var result = published();
        assertThat(units(result)).containsExactly(3, 78, 0, 19);
        assertThat(result.path("total_cost").doubleValue()).isCloseTo(250_842_973, within(1.0));
        assertThat(result.path("status").asText()).isEqualTo("optimal");
        PUBLISHED.forEach((id, figures) -> {
            assertThat(result.at("/scenarios/" + id + "/operating_cost").doubleValue())
                    .as(id)
                    .isCloseTo(figures.get(0), within(0.1));
            assertThat(result.at("/scenarios/" + id + "/unserved_shadow_price/electricity")
                            .doubleValue())
                    .as(id)
                    .isCloseTo(figures.get(1), within(0.01));
        });
    }

    @Test
    @Tag("shared-data")
    void soDoesTheVariantFor2050() {
        var result = published("--variant", "2050");
        assertThat(units(result)).containsExactly(0, 98, 0, 24);
        assertThat(result.path("total_cost").doubleValue()).isCloseTo(313_732_370, within(1.0));
    }

    @Test
    void theReportGoesThroughTheScenarios(@TempDir Path folder) throws IOException {
        var file = folder.resolve("grid.pdf");
        assertThat(Command.run(
                                "report",
                                RenewableGrid.FILE,
                                "--variant",
                                "physical",
                                "--steps",
                                48,
                                "--out",
                                file,
                                "--out",
                                folder.resolve("grid.xlsx"))
                        .status())
                .isZero();
        try (var pdf = org.apache.pdfbox.Loader.loadPDF(file.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Low sun, low wind", "What the limits are worth", "The sizes hold in all 9");
        }
    }

    /** The twin of the published figures. These come from a release that matched those. */
    @Test
    void theGeneratedSeriesGiveTheirKnownFigures() {
        var result = Command.run("solve", RenewableGrid.FILE, "--json").json();
        assertThat(result.path("status").asText()).isEqualTo("optimal");
        assertThat(units(result)).containsExactly(8, 85, 0, 22);
        assertThat(result.path("total_cost").doubleValue()).isCloseTo(276_411_415, within(1.0));
        assertThat(result.at("/scenarios/low-low/operating_cost").doubleValue()).isCloseTo(2_462_671.8, within(0.1));
        var later = Command.run("solve", RenewableGrid.FILE, "--variant", "2050", "--json")
                .json();
        assertThat(units(later)).containsExactly(5, 106, 0, 28);
        assertThat(later.path("total_cost").doubleValue()).isCloseTo(343_195_376, within(1.0));
    }
}
