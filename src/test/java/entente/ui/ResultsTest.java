package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.files.runs.RunFolder;
import entente.model.accounts.TimeBasis;
import entente.present.chart.flow.SankeyPlot;
import entente.project.check.BadInput;
import entente.study.Result;
import entente.study.Run;
import entente.study.fairness.Co2Curve;
import entente.testing.Showcases;
import entente.text.Numbers;
import entente.tools.samples.Sketch;
import entente.ui.state.SolveQueue;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.shape.Polyline;
import org.jfree.chart.fx.ChartViewer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ResultsTest extends WindowTestBase {
    private void solve() {
        click("#solve");
        until(() -> window.solves.activityProperty().get() instanceof SolveQueue.Done);
    }

    private Result shown() {
        return window.app.runs().shownProperty().get().orElseThrow();
    }

    private SankeyPlot sankey() {
        return (SankeyPlot)
                lookup("#sankey").queryAs(ChartViewer.class).getChart().getPlot();
    }

    @Test
    void sliderAlongTheCurveMovesTheOtherViews() throws BadInput {
        openValley();
        solve();
        var curve = Co2Curve.in(shown());
        showResultPage("co2");
        interact(lookup("#deterioration").query()::requestFocus);
        type(KeyCode.RIGHT, 2);

        assertThat(shown().plan()).isEqualTo(curve.get(2).plan());
        showResultPage("accounts");
        interact(() ->
                lookup("#accounts-holder").queryComboBox().getSelectionModel().select(2));
        assertThat(wordsIn("#operation-p3"))
                .contains(Numbers.co2(TimeBasis.of(shown().project())
                        .co2(curve.get(2).plan().ledger().co2Of("p3"))));
        click("#own-plan");
        assertThat(shown().plan()).isEqualTo(curve.get(0).plan());
    }

    @Test
    void periodIsSharedAndTheWheelZoomsIt() throws BadInput {
        openValley();
        solve();
        showResultPage("flows");
        click("#period-day");
        var mobility = sankey().graph().nodes().stream()
                .filter(node -> node.id().equals("c2"))
                .findFirst()
                .orElseThrow();
        assertThat(sankey().graph().into(mobility)).isCloseTo(24 * 6.25, within(1e-4));

        showResultPage("time");
        var axis = (Supplier<Double>) () -> lookup("#time-chart")
                        .queryAs(ChartViewer.class)
                        .getChart()
                        .getXYPlot()
                        .getDomainAxis()
                        .getRange()
                        .getLength()
                / 3.6e6;
        assertThat(axis.get()).isEqualTo(24);
        // The robot that needs no display has no wheel.
        interact(() -> ResultsBenchmark.turnWheel(lookup("#time-chart").queryAs(ChartViewer.class), 104));
        assertThat(axis.get()).isEqualTo(12);
    }

    @Test
    void pointerLightsAPathAndShowsItsValue() throws BadInput {
        openValley();
        solve();
        showResultPage("flows");
        var middle = centre("#sankey");
        for (int down = -200; down < 200 && sankey().lit().isEmpty(); down += 40) {
            jump(middle.add(-50, down));
        }

        assertThat(sankey().lit())
                .isNotEmpty()
                .hasSizeLessThan(sankey().graph().bands().size());
        assertThat(wordsIn(".results-view")).anyMatch(words -> words.matches(".+ → .+: [\\d.,]+ kg"));
    }

    @Test
    void canvasShowsTheResultUntilAnEdit() throws BadInput {
        openValley();
        solve();
        click("#show-design");
        Supplier<String> note = () -> lookup("#note-c1").queryText().getText();

        assertThat(note.get())
                .isEqualTo(Numbers.percent(
                        shown().standings().get(3).satisfaction().orElseThrow(), 0));
        assertThat(lookup(".line").queryAll().stream()
                        .filter(Polyline.class::isInstance)
                        .map(line -> ((Polyline) line).getStrokeWidth()))
                .contains(11.0, 1.0);
        click("#node-p3-c1");
        fill("#field-price", "5");
        type(KeyCode.ENTER);
        assertThat(note.get()).isEmpty();
    }

    @Test
    void runsAreNamedComparedSavedAndThereAgainAtTheNextOpening() throws BadInput {
        var file = openValley();
        solve();
        showResultPage("runs");
        fill("#run-name", "As listed");
        click("#show-design");
        click("#node-p3-c1");
        fill("#field-price", "5.25");
        solve();
        click("#save");
        assertThat(wordsIn("#changed-inputs")).contains("Reformer → Industry: price", "5.25 €/kg");
        assertThat(wordsIn("#changed-outcomes")).contains("Not comparable");

        until(() -> RunFolder.beside(file).ids().size() == 2);
        interact(() -> window.open(file));
        until(() -> window.app.document().state().opening() == 2
                && window.app.runs().all().size() == 2);

        assertThat(window.app.runs().all()).extracting(Run::name).containsExactly("", "As listed");
        assertThat(window.solves.isOutOfDate()).isFalse();
    }

    @Test
    void chartsTablesAndDocumentsAreExported() throws BadInput {
        openValley();
        solve();
        Map.of("#export-satisfaction-bars", "Save as a picture (PNG)…", "#export", "Report (PDF)…")
                .forEach((menu, item) -> {
                    click(menu);
                    click(item);
                });
        showResultPage("accounts");
        click("#export-accounts-p1");
        click("Save as CSV…");
        until(() -> Files.exists(folder.resolve("hydrogen-valley-solar-electrolysis.csv")));

        assertThat(folder)
                .isDirectoryContaining("glob:**.png")
                .isDirectoryContaining("glob:**hydrogen-valley-report.pdf");
    }

    @Test
    void everyViewShowsOneActorTwentyAndNone() throws BadInput {
        var nobody = Sketch.ofSteps(1)
                .source("park", "power")
                .demand("load", "power")
                .link("park", "load")
                .project();
        for (var project : List.of(Showcases.loner(), Showcases.crowd(), nobody)) {
            open(project);
            solve();
            Stream.of(
                            "fairness",
                            "flows",
                            "by-component",
                            "co2",
                            "time",
                            "patterns",
                            "steps",
                            "runs",
                            "accounts",
                            "overview")
                    .filter(tab -> !project.actors().isEmpty()
                            || !List.of("fairness", "co2").contains(tab))
                    .forEach(tab -> click("#tab-" + tab));

            assertThat(lookup(".actor-card").queryAll())
                    .hasSize(project.actors().size());
            assertThat(wordsIn(".results-view")).noneMatch(words -> words.contains("NaN"));
        }
    }
}
