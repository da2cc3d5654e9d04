package entente.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.exchange.draft.Imported;
import entente.exchange.draft.Remark;
import entente.project.check.BadInput;
import entente.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each network has two snapshots of two hours, and a load of 10 MW. */
class PypsaImportTest {
    private static final String CHEAP_THEN_DEAR = ",grid 0,10 1,100";
    private static final String GRID = "name,bus,p_nom grid,power,100";

    @TempDir
    Path folder;

    private Imported read(String... tables) throws IOException, BadInput {
        return StudyImport.read(Studies.pypsa(folder, tables), List.of());
    }

    private double exactCost(String... tables) throws Exception {
        var imported = read(tables);
        assertThat(imported.changes()).isEmpty();
        return Studies.cheapest(imported).ledger().totalCost();
    }

    @Test
    void anExtendableGeneratorPaysOnlyForWhatItAdds() throws Exception {
        assertThat(exactCost(
                        "generators",
                        "name,bus,p_nom,p_nom_min,p_nom_extendable,capital_cost,marginal_cost wind,power,5,5,True,7,1",
                        "generators-p_max_pu",
                        ",wind 0,1 1,0.5"))
                .isCloseTo(15 * 7 + 40, within(1e-6));
    }

    @Test
    void aRetypedHeadingStillNamesItsAttribute() throws Exception {
        assertThat(exactCost("generators", "name,Bus,P_NOM,Marginal_cost grid,power,100,2"))
                .isEqualTo(exactCost("generators", "name,bus,p_nom,marginal_cost grid,power,100,2"))
                .isPositive();
    }

    @Test
    void aColumnThatOnlySomeRowsLeaveIdleNamesThem() throws Exception {
        var imported = read(
                "generators",
                "name,bus,p_nom,p_nom_extendable,capital_cost wind,power,0,True,7 grid,power,100,False,3");

        assertThat(Stream.of(Remark.Fate.values()).flatMap(fate -> imported.remarks(fate).stream()))
                .anyMatch(remark -> remark.words().text().contains("capital_cost (grid)"));
    }

    /** It takes 25 MWh to give 20, so its power is 12.5 MW. */
    @Test
    void aStorageUnitShiftsToTheCheapSnapshot() throws Exception {
        assertThat(
                        exactCost(
                                "generators",
                                GRID,
                                "generators-marginal_cost",
                                CHEAP_THEN_DEAR,
                                "storage_units",
                                "name,bus,p_nom_extendable,capital_cost,max_hours,efficiency_store,marginal_cost battery,power,True,4,2,0.8,1"))
                .isCloseTo(45 * 10 + 12.5 * 4 + 20, within(1e-5));
    }

    @Test
    void weightsAboveTheStepsLengthRepeatTheRunningCosts() throws Exception {
        assertThat(exactCost(
                        "snapshots",
                        ",snapshot,objective,stores,generators 0,a,100,1,100 1,b,100,1,100",
                        "generators",
                        "name,bus,p_nom_extendable,capital_cost,marginal_cost grid,power,True,3,2"))
                .isCloseTo(30 + 4000, within(1e-6));
    }

    /** Both of its outputs are on buses with the default carrier, and must still be kept apart. */
    @Test
    void aLinkWithTwoOutputsServesBothBuses() throws Exception {
        assertThat(exactCost(
                        "buses",
                        "name power heat gas",
                        "loads",
                        "name,bus,p_set town,power,10 homes,heat,15",
                        "generators",
                        "name,bus,p_nom,marginal_cost well,gas,inf,8 boiler,heat,100,50",
                        "links",
                        "name,bus0,bus1,bus2,efficiency,efficiency2,p_nom chp,gas,power,heat,0.4,0.5,100"))
                .isCloseTo(4 * (25 * 8 + 2.5 * 50), within(1e-5));
    }

    @Test
    void aCo2LimitCountsTheFuel() throws Exception {
        assertThat(exactCost(
                        "carriers",
                        "name,co2_emissions gas,0.2",
                        "generators",
                        "name,bus,p_nom,carrier,efficiency,marginal_cost plant,power,100,gas,0.5,10 clean,power,100,,1,90",
                        "global_constraints",
                        "name,sense,constant cap,<=,4"))
                .isCloseTo(10 * 10 + 30 * 90, within(1e-4));
    }

    @Test
    void aCommittedPlantPaysItsStartAndCannotRunBelowItsMinimum() throws Exception {
        assertThat(
                        exactCost(
                                "loads-p_set",
                                ",town 0,2 1,10",
                                "generators",
                                "name,bus,p_nom,marginal_cost,committable,p_min_pu,start_up_cost,up_time_before coal,power,10,10,True,0.5,33,0 grid,power,100,100,False,0,0,1"))
                .isCloseTo(400 + 200 + 33, within(1e-4));
    }

    @Test
    void aRampGoesBySnapshot() throws Exception {
        assertThat(exactCost(
                        "loads-p_set",
                        ",town 0,2 1,10",
                        "generators",
                        "name,bus,p_nom,marginal_cost,ramp_limit_up coal,power,10,10,0.3 grid,power,100,100,"))
                .isCloseTo(2 * (7 * 10 + 5 * 100), within(1e-4));
    }

    @Test
    void linesAreRefusedUnlessTheyAreAccepted() throws Exception {
        var network = Studies.pypsa(
                folder,
                "buses",
                "name power hill",
                "generators",
                "name,bus,p_nom,marginal_cost dam,hill,100,1",
                "lines",
                "name,bus0,bus1,x,s_nom valley,power,hill,0.1,50");
        var out = folder.resolve("a.entente");
        var refused = Command.run("import", network, "--out", out);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("valley (lines)", "Kirchhoff", "--accept");
        assertThat(out).doesNotExist();
        assertThat(Command.run("import", network, "--out", out, "--accept", "--json")
                        .json()
                        .at("/approximated/0/changes_answer")
                        .asBoolean())
                .isTrue();
        assertThat(Command.run("solve", out, "--json").json().get("total_cost").asDouble())
                .isCloseTo(40, within(1e-6));
    }

    @Test
    void nothingIsDroppedSilently() throws Exception {
        var imported = read(
                "generators",
                "name,bus,p_nom,e_sum_max,marginal_cost_quadratic,owner grid,power,100,50,0,town",
                "generators-p",
                ",grid 0,1 1,1");

        assertThat(imported.changes())
                .singleElement()
                .satisfies(remark -> assertThat(remark.words().text()).contains("e_sum_max"));
        assertThat(imported.remarks(Remark.Fate.LEFT_OUT).toString()).contains("owner", "generators-p.csv");
    }

    @Test
    void aZippedFolderGivesTheSameProject() throws Exception {
        var network = Studies.pypsa(folder, "generators", GRID, "generators-marginal_cost", CHEAP_THEN_DEAR);
        var archive = folder.resolve("network.zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(archive));
                var files = Files.list(network)) {
            for (var file : files.toList()) {
                zip.putNextEntry(new ZipEntry("export/" + file.getFileName()));
                Files.copy(file, zip);
            }
        }

        assertThat(StudyImport.recognises(archive)).isTrue();
        assertThat(StudyImport.read(archive, List.of()).project())
                .isEqualTo(StudyImport.read(network.resolve("buses.csv"), List.of())
                        .project());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  generators | name,bus,p_nom grid,pwoer,100 | generators.csv (line 2) | pwoer
  generators | name,bus,p_nom grid,power,much | generators.csv (line 2) | p_nom
  generators | name,bus,p_nom grid,power | generators.csv (line 2) | cut short
  loads-p_set | ,town 0,1 | loads-p_set.csv | each of the 2 snapshots
  loads-p_set | ,city 0,1 1,1 | loads-p_set.csv (line 1) | city
  snapshots | ,period,timestep 0,2030,a | snapshots.csv | investment periods
  """)
    void aDamagedNetworkIsRefusedWithItsPlace(String table, String rows, String place, String words) {
        assertThatThrownBy(() -> read(table, rows)).isInstanceOf(BadInput.class).hasMessageContainingAll(place, words);
    }

    @Tag("shared-data")
    @Test
    void pypsasExampleGivesItsOwnObjective() throws Exception {
        var example = Path.of("../shared/data/peers/pypsa-model-energy");
        Assumptions.assumeTrue(Files.exists(example), "PyPSA's example is not part of this repository.");

        assertThat(Studies.cheapest(StudyImport.read(example, List.of()))
                        .ledger()
                        .totalCost())
                .isCloseTo(8_078_135_675.0, withinPercentage(1e-4));
    }
}
