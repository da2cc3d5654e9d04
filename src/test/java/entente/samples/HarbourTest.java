package entente.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.files.Samples;
import entente.model.appraisal.Appraisal;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.edit.Tariff;
import entente.project.time.Series;
import entente.study.NoPlan;
import entente.testing.Command;
import entente.tools.samples.Harbour;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.time.ZonedDateTime;
import java.util.List;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarbourTest {
    @Test
    void theFileIsWhatItsGeneratorWritesAndHasNoProblems() throws BadInput {
        var project = Samples.read("harbour").sound();
        assertThat(project.equals(Harbour.project(Harbour.YEAR)))
                .as("Write the file again with src/tools/run samples")
                .isTrue();
        assertThat(Checks.of(project)).isEmpty();
    }

    @Test
    void theRowsOfThePapersTableGiveItsFigures() throws NoPlan {
        // One hour stands for the year, and each row is the price of 1 MWh. What the loads would cost is 353 + 249.77.
        var sketch = Sketch.ofSteps(1)
                .set("economics", "basis=present-value", "years=25", "interest_rate=0.05", "repeats=1")
                .source("plant", "power", "size=9", "fixed_cost=11940000", "upkeep=" + 225.9 / 11_940, "lifetime=25");
        double[] thousands = {173, 44.28, 1513, 353 + 249.77, -353, -660.96, -3.13, -356.45};
        for (int row = 0; row < thousands.length; row++) {
            sketch.demand("row" + row, "power", "demand=1", "price=" + 1000 * thousands[row])
                    .link("plant", "row" + row);
        }
        var life = Appraisal.of(sketch.solve().plan());
        assertThat(life.paybackFigures().lifeCycleCost()).isCloseTo(15.12e6, within(5e3));
        assertThat(life.paybackFigures().netIncome()).isCloseTo(960e3, within(500.0));
        assertThat(life.paybackFigures().payback()).hasValueCloseTo(16.3, within(0.05));
        assertThat(life.payback().value())
                .hasValueCloseTo(life.paybackFigures().payback().orElseThrow(), within(1e-9));
    }

    @Test
    void thePapersDesignRollsThroughTheYear() {
        var json = Command.run("solve", Harbour.FILE, "--variant", "paper-design", "--json")
                .json();
        assertThat(json.path("life_cycle_cost").doubleValue()).isCloseTo(15.03e6, within(5e3));
        assertThat(json.path("operating_cost").doubleValue())
                .isGreaterThanOrEqualTo(
                        json.at("/perfect_foresight/operating_cost").doubleValue());
        assertThat(json.at("/generation/electricity/total").doubleValue()).isCloseTo(10_000, withinPercentage(1));
        assertThat(json.path("payback_years").doubleValue()).isCloseTo(16.36, withinPercentage(0.2));
    }

    @Test
    void theReportShowsTheFront(@TempDir Path folder) throws IOException {
        var project = Files.copy(Harbour.FILE, folder.resolve("harbour.entente"));
        var file = folder.resolve("harbour.pdf");
        assertThat(Command.run(
                                "report",
                                project,
                                "--steps",
                                288,
                                "--set",
                                "study.simulations=20",
                                "--out",
                                file,
                                "--out",
                                folder.resolve("harbour.xlsx"))
                        .status())
                .isZero();
        try (var pdf = org.apache.pdfbox.Loader.loadPDF(file.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Which sizes pay?", "Payback along the front", "Own electricity used locally");
        }
    }

    @Test
    void aTariffIsReadBackFromItsSeries() {
        var horizon = Sketch.ofSteps(8760)
                .set("horizon", "time_zone=Europe/Paris")
                .project()
                .horizon();
        var tariff = new Tariff(7, 23, Month.MAY, Month.SEPTEMBER, List.of(8.0, 7.0, 6.0, 5.0, 4.0, 3.0, 2.0, 1.0));
        var series = new Series("", "", "", "", horizon.start(), 60, tariff.over(horizon, 8760));
        assertThat(tariff.at(ZonedDateTime.parse("2025-07-06T23:30+02:00")))
                .as("a summer's Sunday night")
                .isEqualTo(1);
        assertThat(Tariff.of(series, horizon.zone())).contains(tariff);
        assertThat(Tariff.of(Harbour.project(960).series().get("electric_load"), horizon.zone()))
                .isEmpty();
    }
}
