package entente.cli;

import static org.assertj.core.api.Assertions.assertThat;

import entente.files.project.ProjectFile;
import entente.files.runs.SweepFile;
import entente.present.chart.Shade;
import entente.present.chart.sweep.SweepCharts;
import entente.project.check.BadInput;
import entente.testing.Command;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
    private static final String[] GRID = {"--vary", "wind.capex=50:250:100", "--vary", "grid.limit=0,9"};

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void save() throws BadInput {
        file = ProjectFile.save(
                        folder.resolve("town.entente"),
                        Sketch.ofSteps(1)
                                .set("economics", "basis=present-value", "years=1", "repeats=1")
                                .series("need", "MW", 4)
                                .source(
                                        "wind",
                                        "power",
                                        "size=optimised",
                                        "unit_size=2",
                                        "priced_by_unit=true",
                                        "capex=100",
                                        "unit_output=2",
                                        "max_size=6")
                                .source("grid", "power", "price=120")
                                .demand("town", "power", "demand=need")
                                .link("wind", "town")
                                .link("grid", "town")
                                .scenario("windy", 0.75, "wind.unit_output=2")
                                .scenario("calm", 0.25, "wind.unit_output=1")
                                .project())
                .path();
    }

    private Command sweep(String[] axes, Object... more) {
        return Command.run(Stream.of(new Object[] {"sweep", file, "--json"}, axes, more)
                .flatMap(Stream::of)
                .toArray());
    }

    private static List<String> gist(Command command) {
        return command.json()
                .path("runs")
                .valueStream()
                .map(run -> run.path("values") + " " + run.path("status").asText() + " "
                        + Math.round(run.path("total_cost").doubleValue()) + " " + run.at("/sizes/wind"))
                .toList();
    }

    @Test
    void anImpossiblePointIsMarkedAndTheRestGoOn() {
        var whole = sweep(GRID);
        assertThat(whole.status()).isZero();
        assertThat(gist(whole))
                .hasSize(6)
                .startsWith(
                        "{\"wind.capex\":50.0,\"grid.limit\":0.0} infeasible 0 ",
                        "{\"wind.capex\":50.0,\"grid.limit\":9.0} optimal 160 2")
                .endsWith("{\"wind.capex\":250.0,\"grid.limit\":9.0} optimal 480 0");
        assertThat(folder.resolve("town.results")).isEmptyDirectory();
    }

    @Test
    void mergedPartsEqualTheWhole() {
        var parts = new ArrayList<Object>(List.of("merge", "--json", "--out", folder.resolve("all.sweep")));
        for (int part = 1; part <= 4; part++) {
            parts.add(folder.resolve(part + ".sweep"));
            assertThat(sweep(GRID, "--part", part + "/4", "--out", folder.resolve(part + ".sweep"))
                            .json()
                            .path("runs"))
                    .hasSize(part <= 2 ? 2 : 1);
        }
        assertThat(Command.run("merge", folder.resolve("1.sweep")).err())
                .contains("4 of the sweep's 6 points are missing");
        assertThat(gist(Command.run(parts.toArray()))).isEqualTo(gist(sweep(GRID)));
    }

    @Test
    void aSweepThatWasKilledWithinALineResumesToTheSameResult() throws IOException {
        var out = folder.resolve("cut.sweep");
        var whole = gist(sweep(GRID, "--out", out));
        var lines = Files.readAllLines(out);
        Files.writeString(
                out,
                String.join("\n", lines.subList(0, 4)) + "\n" + lines.get(4).substring(0, 40));
        var resumed = sweep(GRID, "--out", out);
        assertThat(resumed.err()).contains("3 points are solved already");
        assertThat(gist(resumed)).isEqualTo(whole);
        assertThat(Files.readAllLines(out)).hasSize(7).containsAll(lines.subList(0, 4));
    }

    @Test
    void aStoppedSweepSaysHowToGoOn() {
        var stopped = sweep(GRID, "--time-limit", "0");
        assertThat(stopped.status()).isEqualTo(4);
        assertThat(stopped.err()).contains("Run the same command to go on");
    }

    @Test
    void partsOfAnotherProjectAreRefusedAndNothingIsLost() throws IOException {
        var one = folder.resolve("one.sweep");
        var other = folder.resolve("other.sweep");
        sweep(GRID, "--part", "1/2", "--out", one);
        sweep(GRID, "--part", "2/2", "--out", other, "--set", "grid.price=1");
        String before = Files.readString(one);
        assertThat(Command.run("merge", one, other).err())
                .contains("other.sweep", "of another project than “one.sweep”");
        assertThat(sweep(new String[] {"--vary", "wind.capex=1,2"}, "--out", one)
                        .err())
                .contains("varies other numbers");
        assertThat(one).hasContent(before);
    }

    @Test
    void aSeriesIsScaledAndEachNumberMayGoAlone() throws BadInput {
        var out = folder.resolve("each.sweep");
        var each = sweep(
                new String[] {
                    "--vary", "need.scale=0.5,1.5", "--vary", "wind.capex=-50%:+50%:100%", "--vary", "grid.price=120"
                },
                "--one-at-a-time",
                "--out",
                out);
        assertThat(each.json()
                        .path("runs")
                        .valueStream()
                        .map(run -> Math.round(run.path("total_cost").doubleValue())))
                .containsExactly(260L, 130L, 390L, 160L, 360L, 260L);
        var record = new SweepFile(out).read();
        var charts = new SweepCharts(
                record, entente.present.chart.sweep.SweepMetric.of(record).get(0), Shade.LIGHT);
        assertThat(charts.tornado()
                        .chart()
                        .getXYPlot()
                        .getDomainAxis()
                        .getRange()
                        .contains(390))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        wind.capx=1:2:1 | Did you mean “capex”?
        wnd.capex=1:2:1 | Did you mean “wind”?
        need.peak=1:2:1 | Write need.scale
        wind.unit_output=1:2:1 | every scenario sets
        wind.name=1:2:1 | is no number
        wind.capex=1:2:0 | the step is 0
        wind.capex=1:2 | as in wind.capex=
        wind.capex=a:2:1 | “a” is no number
        wind.capex=0:1:1e-9 | more than 100,000 points
        """)
    void aFaultyAxisIsNamed(String axis, String words) {
        var refused = sweep(new String[] {"--vary", axis});
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(words);
    }

    @Test
    void aNameThatTwoVariantsShareIsRefused() throws BadInput {
        ProjectFile.save(
                file,
                new Sketch(ProjectFile.open(file).project())
                        .variant("cheap", "Twin", "", "grid.price=1")
                        .variant("dear", "Twin", "", "grid.price=500")
                        .project());

        assertThat(sweep(GRID, "--variant", "Twin").err())
                .contains("several variants are named “Twin”", "“cheap” and “dear”");
        assertThat(sweep(GRID, "--variant", "dear").status()).isZero();
    }
}
