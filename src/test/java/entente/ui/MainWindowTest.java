package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.files.Preferences;
import entente.files.Recovery;
import entente.files.project.ProjectFile;
import entente.negotiation.Sitting;
import entente.project.check.BadInput;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.testing.Markets;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import entente.ui.state.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.jfree.chart.fx.ChartViewer;
import org.junit.jupiter.api.Test;

class MainWindowTest extends WindowTestBase {
    @Test
    void sampleOpensAsACopyFromItsCard() {
        await("How can three producers and two buyers share a market fairly?");
        assertThat(from(lookup("#sample-hydrogen-valley").queryAll())
                        .lookup(".mini-frame")
                        .queryAll())
                .hasSize(5);
        click("#sample-hydrogen-valley");
        await("#node-p1-tank");

        assertThat(lookup(".actor-frame").queryAll()).hasSize(5);
        assertThat(lookup(".component").queryAll()).hasSize(11);
        assertThat(textOf("#standing")).isEqualTo("Not saved yet");

        click("#node-p1-electrolyser");
        assertThat(wordsIn("#inspector")).contains("Electrolyser of Solar electrolysis", "Investment", "€/MW");
        click("#save");
        assertThat(folder.resolve("hydrogen-valley.entente")).exists();
    }

    @Test
    void everyViewShowsAProjectWhoseEveryValueIsWrong() throws BadInput {
        var project = ProjectFile.open(Path.of("src/test/resources/formats/format-1.entente"))
                .project();
        var wrong = List.<Value>of(
                new Value.Word("<b>?; {0}"),
                new Value.Amount(Double.NaN),
                new Value.Flag(true),
                new Value.SeriesRef("none"));
        int count = 0;
        for (var element : project.elements().values()) {
            for (var parameter : element.kind().parameters()) {
                project = project.with(element.id(), parameter, wrong.get(count++ % wrong.size()));
            }
        }
        open(project);

        click("#problems");
        for (String id : project.elements().keySet()) {
            var element = project.get(id, Element.class);
            interact(() -> window.app.visit(
                    Place.of(element, element.kind().parameters().get(0).key())));
        }
        click("#show-data");
        Stream.of("prices", "series", "variants", "settings", "components").forEach(page -> click("#tab-" + page));
        project.components().stream()
                .map(component -> component.kind().key())
                .distinct()
                .forEach(kind -> click("#tab-" + kind));

        assertThat(flaggedCells()).isNotEmpty();
        assertThat(lookup("#problem-list").queryListView().getItems()).hasSizeGreaterThan(100);
    }

    @Test
    void solvesInTheBackgroundAndShowsEachActorsOutcome() throws BadInput {
        open(Markets.twoSellers("leximin").project());
        click("#solve");
        await("#verdict");
        until(() -> textOf("#verdict").contains("could leave"));

        assertThat(textOf("#verdict"))
                .isEqualTo("dirty and town could leave together and gain a further €263,000 a year.");
        assertThat(wordsIn("#card-dirty"))
                .contains("Profit a year", "€131,400", "€262,800", "Sells to town", "Trade a year", "43,791 kg");
        var bars = lookup("#satisfaction-bars")
                .queryAs(ChartViewer.class)
                .getChart()
                .getCategoryPlot()
                .getDataset();
        assertThat(bars.getValue(0, 1).doubleValue()).isCloseTo(0.5, within(0.001));

        click("#theme");
        click("#method");
        click("Least total cost");
        assertThat(wordsIn("#stale")).contains("This result is out of date");
        type(KeyCode.F5);
        until(() -> textOf("#verdict").startsWith("Every actor would sign"));
        assertThat(String.join(" ", wordsIn(".result-page"))).contains("This plan leaves clean with nothing to gain.");
        assertThat(lookup("#stale").tryQuery()).isEmpty();
        assertThat(new Preferences(home()).isDark()).isTrue();
    }

    @Test
    void projectWithoutActorsShowsWhatIsBuilt() throws BadInput {
        open(Sketch.ofSteps(1)
                .source("park", "power", "size=optimised", "capex=1")
                .demand("load", "power", "demand=2")
                .link("park", "load")
                .project());
        click("#solve");
        await("#verdict");

        assertThat(wordsIn(".actor-card")).containsExactly("What is built", "park", "2 MW");
    }

    @Test
    void stopEndsASolveOfTheYear() throws BadInput {
        open(HydrogenValley.project(HydrogenValley.YEAR));
        interact(() -> {
            lookup("#solve").queryButton().fire();
            lookup("#stop").queryButton().fire();
        });

        assertThat(textOf("#status")).isEqualTo("Stopped");
        assertThat(lookup("#stop").queryButton().isDisabled()).isTrue();
    }

    @Test
    void closingWithUnsavedWorkAsksFirst() throws BadInput {
        var file = openValley();
        fill("#field-name", "Renamed");
        shortcut(KeyCode.Q);
        click("Cancel");
        assertThat(stage.isShowing()).isTrue();

        interactNoWait(() ->
                Platform.runLater(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
        await("Don't save");
        click("Save");

        assertThat(stage.isShowing()).isFalse();
        assertThat(ProjectFile.open(file).project().about().name()).isEqualTo("Renamed");
    }

    @Test
    void unexpectedErrorIsLoggedAndToldAndTheWorkStays() throws BadInput {
        openValley();
        fill("#field-name", "Precious");
        type(KeyCode.ENTER);
        window.faults.uncaughtException(Thread.currentThread(), new IllegalStateException("a slip of ours"));
        await("#fault");

        assertThat(textOf("#fault"))
                .contains("Your work is still open", "entente.log")
                .doesNotContain("Exception");
        assertThat(home().log()).content().contains("IllegalStateException: a slip of ours");
        assertThat(home().path().resolve("recovery")).isDirectoryContaining("glob:**.entente");
        click("Close");
        assertThat(project().about().name()).isEqualTo("Precious");
    }

    @Test
    void workThatACrashLeftIsOfferedAtTheStart() throws IOException {
        try (var crashed = new Recovery(home())) {
            crashed.keep(new Recovery.Work(HydrogenValley.project(24), Optional.empty(), Sitting.NONE, List.of()));
        }
        interact(() -> {
            stop();
            start(stage);
        });
        click("#recover");
        await("#node-p1-tank");

        assertThat(textOf("#standing")).contains("edited");
        assertThat(new Recovery(home()).orphans()).isEmpty();
    }

    @Test
    void aProjectThatTheFinderSendsIsOpened() throws BadInput {
        var file = ProjectFile.save(folder.resolve("sent.entente"), HydrogenValley.project(24))
                .path();
        interact(() -> {
            FinderFiles.openWith(window::open);
            var toolkit = com.sun.glass.ui.Application.GetApplication();
            toolkit.getEventHandler().handleOpenFilesAction(toolkit, 0, new String[] {"entente.Main", file.toString()});
        });
        await("#node-p1-tank");

        assertThat(project().actors()).hasSize(5);
    }
}
