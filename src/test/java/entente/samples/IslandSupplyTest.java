package entente.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.files.Samples;
import entente.files.runs.RunFolder;
import entente.model.accounts.Discounting;
import entente.model.appraisal.Appraisal;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.component.Component;
import entente.project.component.Source;
import entente.project.component.Trucks;
import entente.study.NoPlan;
import entente.study.ParetoTest;
import entente.study.Run;
import entente.study.front.CostFront;
import entente.testing.Command;
import entente.text.Message;
import entente.tools.samples.IslandSupply;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IslandSupplyTest {
    private static Project variant(String id, int hours) {
        var base = IslandSupply.project(hours);
        return id.isEmpty() ? base : base.variants().get(id).applyTo(base);
    }

    private static double embodied(Project project, String id, double size) {
        return project.get(id, Component.class).size().orElseThrow().co2().of(size);
    }

    @Test
    void theFileIsWhatItsGeneratorWritesAndHasNoProblems() throws BadInput {
        var project = Samples.read("island-supply").sound();
        assertThat(project.equals(IslandSupply.project(IslandSupply.YEAR)))
                .as("Write the file again with src/tools/run samples")
                .isTrue();
        assertThat(Checks.of(project)).isEmpty();
        project.variants()
                .values()
                .forEach(variant ->
                        assertThat(Checks.of(variant.applyTo(project))).isEmpty());
    }

    @Test
    void theCasesFiguresHold() {
        var base = variant("", IslandSupply.YEAR);
        assertThat(Discounting.of(base).moneyFactor()).isCloseTo(10.594, within(5e-4));
        assertThat(embodied(base, "electrolyser", 7.5)).isCloseTo(2_005_289, within(1.0));
        assertThat(embodied(variant("pipeline", 24), "pipeline", 1)).isEqualTo(2_400_000);
        assertThat(embodied(variant("shared-pipeline", 24), "pipeline", 1)).isCloseTo(240_000, within(1e-6));
        assertThat(List.of(embodied(base, "tank-60", 1), embodied(base, "tank-300", 1)))
                .containsExactly(310.0, 350.0);
        assertThat(embodied(base, "compressor-300", 2)).isEqualTo(2 * 258_027 + 24_217);
        var trucks = base.get("gas-trailers", Trucks.class);
        assertThat(trucks.load()).isCloseTo(370, within(0.05));
        assertThat(trucks.costPerUnit()).isCloseTo(0.152, within(5e-4));
        var grid = base.get("grid", Source.class);
        assertThat(base.timeline(grid, Source.CO2).sum()
                        / IslandSupply.YEAR
                        * Discounting.of(base).co2Level(grid, 20))
                .isCloseTo(160, within(0.1));
    }

    @Test
    void theThreeFrontsHaveThePapersOrderAndShape() throws NoPlan {
        var costs = new ArrayList<Double>();
        for (String id : List.of("shared-pipeline", "", "pipeline")) {
            var front = CostFront.in(new Sketch(variant(id, IslandSupply.YEAR))
                    .set("study", "points=" + (id.isEmpty() ? 12 : 2))
                    .solve());
            ParetoTest.assertEfficientAndAudited(front);
            assertThat(front).hasSize(id.isEmpty() ? 12 : 2);
            var cleanest = front.get(front.size() - 1);
            assertThat(cleanest.ledger().co2()).isNegative();
            assertThat(Appraisal.of(cleanest).netPresentValue()).isNegative();
            assertThat(cleanest.flow("grid-bus").sum())
                    .isLessThan(0.02 * front.get(0).flow("grid-bus").sum());
            costs.add(Appraisal.of(front.get(0)).levelisedCost().value().orElseThrow());
        }
        assertThat(costs).isSorted().allMatch(cost -> cost > 3 && cost < 5.2);
    }

    @Test
    void theCommandsGiveTheFrontAndTheReportComparesTheVariants(@TempDir Path folder) throws IOException {
        var json =
                Command.run("solve", IslandSupply.FILE, "--steps", 96, "--json").json();
        assertThat(json.path("front")).hasSize(12);
        assertThat(json.at("/front/0/total_cost")).isEqualTo(json.at("/total_cost"));
        assertThat(json.at("/front/11/sizes/gas-trailers").intValue()).isEqualTo(4);
        assertThat(json.at("/indicators/cash_flows")).hasSize(21);
        assertThat(json.at("/indicators/undefined/cost_per_tonne_avoided").asText())
                .contains("more is emitted");
        var file = folder.resolve("island.pdf");
        assertThat(Command.run(
                                "report",
                                IslandSupply.FILE,
                                "--steps",
                                96,
                                "--out",
                                file,
                                "--out",
                                folder.resolve("island.xlsx"))
                        .status())
                .isZero();
        try (var pdf = org.apache.pdfbox.Loader.loadPDF(file.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Shared pipeline", "CO₂ by origin", "Cash flows", "Levelised cost");
        }
    }

    @Test
    void aSavedRunKeepsItsFront(@TempDir Path folder) throws NoPlan, IOException {
        var result = new Sketch(variant("", 24)).solve();
        var runs = new RunFolder(folder);
        runs.write(new Run("one", Message.verbatim("label"), "", Instant.EPOCH, result));
        assertThat(CostFront.in(runs.read("one").result()))
                .hasSizeGreaterThan(2)
                .isEqualTo(CostFront.in(result));
    }
}
