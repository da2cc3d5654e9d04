package entente.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.exchange.draft.Imported;
import entente.exchange.draft.Remark;
import entente.project.About;
import entente.project.check.BadInput;
import entente.project.component.Converter;
import entente.project.component.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CairnImportTest {
    private static final String CO2 = "Climate change#Global Warming Potential 100";

    @TempDir
    Path folder;

    private Imported read(Studies.Cairn study) throws IOException, BadInput {
        return StudyImport.read(study.write(folder, true), List.of());
    }

    private double exactCost(Studies.Cairn study) throws Exception {
        var imported = read(study);
        assertThat(imported.changes()).isEmpty();
        return Studies.cheapest(imported).ledger().totalCost();
    }

    /** 2 MWh at 10, 2 MW at 5, and a tank of 40 kg at 1. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void bothLayoutsGiveTheCostOnPaperAndKeepThePositions(boolean isPaged) throws Exception {
        var imported = StudyImport.read(Studies.depot().write(folder, isPaged), List.of());
        var plan = Studies.cheapest(imported);

        assertThat(imported.changes()).isEmpty();
        assertThat(plan.ledger().totalCost()).isCloseTo(70, within(1e-6));
        assertThat(plan.size("stack")).isCloseTo(2, within(1e-6));
        assertThat(plan.project().horizon().start()).isEqualTo("2030-06-01T00:00:00Z");
        assertThat(Stream.of("grid", "stack", "tank", "buses")
                        .map(id -> imported.project().layout().spot(id).x()))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    /** The running cost of 20 counts 1 + 0.8 times, or 0.8 + 0.64 times with an offset of a year. */
    @Test
    void theFirstYearIsNotDiscounted() throws Exception {
        assertThat(exactCost(Studies.depot().set("Money", "NbYear=2"))).isCloseTo(50 + 20 * 1.8, within(1e-6));
        assertThat(exactCost(Studies.depot().set("Money", "NbYear=2", "NbYearOffset=1")))
                .isCloseTo(50 + 20 * 1.44, within(1e-6));
    }

    @Test
    void yearlyAndFixedCostsKeepTheirPresentValue() throws Exception {
        var study = Studies.depot()
                .set("Time", "UseExtrapolationFactor=true")
                .set(
                        "Stack",
                        "TotalCapexCoefficient=2",
                        "TotalCapexOffset=100",
                        "Opex=0.1",
                        "OpexConstant=7",
                        "Replacement=0.5",
                        "LifeTime=5");

        assertThat(exactCost(study)).isCloseTo(4380 * 20 + 40 + 20 + 100 + 1 + 7 + 1, within(1e-4));
    }

    @Test
    void aNegativeWeightBuildsWholeUnits() throws Exception {
        assertThat(exactCost(Studies.depot().set("Stack", "MaxPower=1.5", "Weight=-4")))
                .isCloseTo(75, within(1e-6));
    }

    @Test
    void aFurtherPortBecomesAByProduct() throws Exception {
        var study = Studies.depot()
                .box("Heat", "EnergyVector", "", "SellPrice=8")
                .bus("Loop", "Heat")
                .port("Stack", "UsedPower", "OUTPUT", 0.25, "Loop")
                .box("Sale", "Grid", "GridFree")
                .port("Sale", "GridFlow", "INPUT", 1, "Loop");

        assertThat(exactCost(study)).isCloseTo(70 - 0.5 * 8, within(1e-6));
    }

    /** Cairn divides the level by 1 + KLoss after each step, and so also what has just been charged. */
    @Test
    void aStorageLosesAsInCairn() throws Exception {
        var plan = Studies.cheapest(read(Studies.depot().set("Tank", "Eta=0.8", "KLoss=0.25", "Capex=0.01")));

        assertThat(plan.size("tank")).isCloseTo(40 / 0.8, within(1e-5));
        assertThat(plan.size("stack")).isCloseTo(50 * 1.25 / 0.8 / 20, within(1e-5));
    }

    /** The truck's hydrogen is dearer and clean, and must make up for the half that the cap forbids. */
    @Test
    void aCo2LimitHolds() throws Exception {
        var study = Studies.depot()
                .set(
                        "Money",
                        "ConsideredEnvironmentalImpacts=" + CO2,
                        CO2 + " MaxConstraint=true",
                        CO2 + " MaxConstraintValue=300")
                .set("Grid", "EnvironmentModel=true", "P0." + CO2 + " EnvContentCoefficient_A=300")
                .box("Truck", "Grid", "GridFree", "UseConstantPrice=true", "ConstantBuyPrice=9")
                .port("Truck", "GridFlow", "OUTPUT", 1, "Pipes");

        assertThat(exactCost(study)).isCloseTo(35 + 20 * 9, within(1e-5));
    }

    /** It may fall by only half its size, so a stack of 2 MW makes a quarter of the hydrogen in the dear hour. */
    @Test
    void aRampBecomesASettingOfItsConverter() throws Exception {
        var study = Studies.depot()
                .box("Flow", "BusSameValue", "NodeEquality")
                .box("Size", "BusSameValue", "NodeEquality")
                .box(
                        "Slow",
                        "OperationConstraint",
                        "Ramp",
                        "MaxVariable=-10",
                        "ConstantRampUpLimit=1",
                        "ConstantRampDownLimit=0.5")
                .port("Slow", "ConnectRamp", "DATAEXCHANGE", 1, "Flow")
                .port("Slow", "ComponentSize", "DATAEXCHANGE", 1, "Size")
                .port("Stack", "UsedPower", "DATAEXCHANGE", 1, "Flow")
                .port("Stack", "MaxPower", "DATAEXCHANGE", 1, "Size")
                .set("Stack", "Capex=500");

        assertThat(read(study).project().get("stack", Converter.class).values().number(Running.RAMP_DOWN))
                .isEqualTo(0.5);
        assertThat(exactCost(study.set("Stack", "MaxPower=2", "Capex=0"))).isCloseTo(15 + 50 + 30, within(1e-5));
    }

    private Studies.Cairn withReformer(String matrixFile) {
        return Studies.depot()
                .box("Reformer", "Converter", "MultiConverter", "MaxPower=-100", "Capex=0.1", "MatrixA=" + matrixFile)
                .port("Reformer", "INPUTFlux1", "INPUT", 1, "Wires")
                .port("Reformer", "OUTPUTFlux1", "OUTPUT", 1, "Pipes");
    }

    @Test
    void aMatrixGivesAMultiConvertersRatios() throws Exception {
        Files.writeString(folder.resolve("a.csv"), "400;-1\n0;0\n");

        assertThat(exactCost(withReformer("a.csv"))).isCloseTo(10 + 4, within(1e-5));
    }

    @Test
    void noFileOutsideTheStudysFolderIsRead() throws Exception {
        var secret = Files.writeString(folder.resolve("secret.csv"), "400;-1\n0;0\n");
        var inner = Files.createDirectory(folder.resolve("study"));
        Files.createSymbolicLink(inner.resolve("link.csv"), secret);
        for (String name : List.of(
                "../secret.csv",
                "..\\secret.csv",
                secret.toString(),
                "link.csv",
                secret.toUri().toString())) {
            var file = withReformer(name).write(inner, true);

            assertThatThrownBy(() -> StudyImport.read(file, List.of()))
                    .hasMessageContaining("leads outside the study’s folder");
        }
    }

    @Test
    void whatEntenteCannotExpressIsNamed() throws Exception {
        var imported = read(Studies.depot()
                .set("Stack", "UseAgeing=true")
                .set("Time", "FutureSize=4")
                .box("Rule", "BusFlowBalance", "ManualConstraint"));

        assertThat(imported.changes())
                .extracting(Remark::subject)
                .containsExactlyInAnyOrder("Stack", "Rule", "price", "load");
        assertThat(imported.project().about().values().text(About.DESCRIPTION))
                .contains("UseAgeing", "ManualConstraint", "repeated");
    }

    @Test
    void aDamagedStudyIsRefusedWithItsPlace() throws Exception {
        assertThatThrownBy(() -> read(Studies.depot().set("Stack", "Capex=a lot")))
                .hasMessageContainingAll("depot.json", "Stack", "Capex");
        assertThatThrownBy(() -> read(Studies.depot().set("Grid", "UseProfileBuyPrice=prize")))
                .hasMessageContainingAll("Grid", "prize", "price");
        assertThatThrownBy(() -> read(Studies.depot().set("Time", "FutureSize=1e9")))
                .hasMessageContaining("too large");
        var file = Studies.depot().write(folder, false);
        var series = Files.writeString(folder.resolve("other.csv"), "Time;price;load\n3600;1;0\n7200;n/a;40\n");
        assertThatThrownBy(() -> StudyImport.read(file, List.of(series)))
                .hasMessageContainingAll("other.csv", "line 3", "price");
    }

    @Tag("shared-data")
    @ParameterizedTest
    @ValueSource(strings = {"cairn_training.json", "cairn_training_HiGHS.json"})
    void theTrainingStudyGivesCairnsOwnResult(String name) throws Exception {
        var file = Path.of("../shared/data/peers/cairn-training", name);
        Assumptions.assumeTrue(Files.exists(file), "Cairn's training study is not part of this repository.");
        var plan = Studies.cheapest(StudyImport.read(file, List.of()));

        assertThat(plan.ledger().totalCost()).isCloseTo(3.5163e6, withinPercentage(0.01));
        assertThat(plan.size("ely_pem")).isCloseTo(2.48392, withinPercentage(0.01));
    }
}
