package entente.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.files.project.DataImport;
import entente.files.project.Loaded;
import entente.files.project.Overrides;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.project.parameter.Element;
import entente.tools.samples.HydrogenValley;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataImportTest {
    @TempDir
    Path folder;

    /** A slash between blanks stands for a line end. */
    private Loaded load(String csv) throws IOException {
        var file = Files.writeString(folder.resolve("data.csv"), csv.replace(" / ", "\n"));
        return new Overrides(Optional.empty(), List.of(), DataImport.of(List.of(file)), OptionalInt.empty())
                .applyTo(new Loaded(HydrogenValley.project(2), List.of()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,pv [MW] / 2022-01-01T00:00Z,1 / 2022-01-01T01:00Z,2",
                "pv / 1 / 2 / 3",
                "pv [kW] / 1000 / 2e3",
                "pv / 1,0 / 2",
                "PV;grid_price / 1;2 / 2;2",
                "pv,time / 2,2022-01-01T01:00Z / 1,2022-01-01T00:00Z",
                "\uFEFF\"When\", \"pv\" / 2022-01-01 00:00:00+01:00, 9 / 2022-01-01 01:00:00+01:00, 1 /  / 2022-01-01 02:00:00+01:00, 2 / , / ",
                "time,pv / 2022-01-01T00:00Z,0.5 / 2022-01-01T00:30Z,1.5 / 2022-01-01T01:00Z,2 / 2022-01-01T01:30Z,2"
            })
    void columnReplacesTheSeriesOfItsName(String csv) throws IOException, BadInput {
        var project = load(csv.replace(", \"pv\"", ",\"pv\"")).sound();
        var solar = project.get("solar", Element.class);
        assertThat(project.timeline(solar, solar.kind().parameter("limit").orElseThrow()).stream()
                        .toArray())
                .containsExactly(new double[] {1, 2}, within(1e-12));
        assertThat(project.series().get("pv").source()).isEqualTo("data.csv");
        assertThat(project.series().get("grid_co2"))
                .isEqualTo(HydrogenValley.project(2).series().get("grid_co2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pv / 1                                                  | use only the first 1 steps
            pv / 1 / NaN | falls short of the horizon
            pv / 1 /  / 2 | has one missing step
            pv [kg/h] / 1 / 2 | cannot be converted
            pv,pv / 1,1 / 2,2 | there is an earlier column “pv”
            pv,grid_prise / 1,1 / 2,2 | Rename the column to “grid_price”
            wind / 1 / 2 | --take ID=HEADING
            pv | there are no rows of data
            time,pv / 2023-01-01T00:00Z,1 / 2023-01-01T01:00Z,2 | set horizon.start to 2023-01-01T00:00:00Z
            time,pv / 2022-01-01T00:00,1 / 2022-01-01T01:00,2 | --zone UTC
            """)
    void anythingElseIsRefusedWithItsPlace(String csv, String message) {
        assertThatThrownBy(() -> load(csv).sound()).hasMessageContaining(message);
    }

    @Test
    void spareRowsWithoutTimesAreAWarning() throws IOException {
        assertThat(load("pv / 1 / 2 / 3").problems())
                .noneMatch(Problem::isError)
                .satisfiesExactly(
                        problem -> assertThat(problem.message().text())
                                .contains("each of its 3 rows is taken as one step of 60 minutes"),
                        problem -> assertThat(problem.place()).isEqualTo("horizon.steps"));
    }

    @Test
    void columnOfNoSeriesIsOnlyAWarning() throws IOException {
        assertThat(load("pv,remarks / 1,fine / 2,cloudy").problems())
                .singleElement()
                .matches(problem ->
                        !problem.isError() && problem.message().text().contains("“remarks”"));
    }
}
