package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.files.ProjectWriter;
import entente.study.Study;
import entente.testing.Markets;
import entente.testing.Sketch;
import entente.ui.state.Document;
import entente.ui.state.Solves;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.jfree.chart.fx.ChartViewer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class MainWindowTest extends ApplicationTest {
    @TempDir
    Path folder;

    private final Document document = new Document();
    private MainWindow window;

    @Override
    public void start(Stage stage) {
        window = new MainWindow(stage, document, new Solves(document, Study::run, Platform::runLater));
        window.openSample();
        stage.setWidth(1366);
        stage.setHeight(768);
        stage.show();
    }

    private void await(String query) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                2,
                TimeUnit.MINUTES,
                () -> WaitForAsyncUtils.asyncFx(() -> lookup(query).tryQuery().isPresent())
                        .get());
        WaitForAsyncUtils.waitForFxEvents();
    }

    private List<String> wordsIn(String query) {
        return from(lookup(query)).lookup(".label").queryAllAs(Labeled.class).stream()
                .map(Labeled::getText)
                .toList();
    }

    private void open(String text) throws IOException {
        var file = Files.writeString(folder.resolve("test.entente"), text);
        interact(() -> window.open(file));
    }

    @Test
    void opensTheSampleAndShowsItsNetwork() throws TimeoutException {
        await("#node-p1-tank");
        assertThat(lookup(".actor-frame").queryAll()).hasSize(5);
        assertThat(lookup(".component").queryAll()).hasSize(11);
        assertThat(lookup(".price-tag").queryAllAs(Labeled.class))
                .extracting(Labeled::getText)
                .contains("4.75 €/kg", "11.40 €/kg");
        assertThat(lookup("#node-p1")
                        .query()
                        .getBoundsInParent()
                        .contains(lookup("#node-p1-tank").query().getBoundsInParent()))
                .isTrue();
        clickOn("#node-p1-electrolyser");
        assertThat(wordsIn(".details")).contains("Electrolyser of Solar electrolysis", "Investment", "600,000 €/MW");
    }

    @Test
    void showsTheDetailsOfEveryKindOfElement() throws IOException, TimeoutException {
        open(Files.readString(Path.of("src/test/resources/formats/format-1.entente")));
        await("#node-capture");
        for (var component : document.state().project().components()) {
            clickOn("#node-" + component.id());
            assertThat(wordsIn(".details")).contains(component.kind().label());
        }
    }

    @Test
    void solvesInTheBackgroundAndShowsEachActorsOutcome() throws IOException, TimeoutException {
        open(ProjectWriter.write(Markets.twoSellers("leximin").project()));
        clickOn("#solve");
        await("#verdict");
        assertThat(lookup("#verdict").queryLabeled().getText())
                .isEqualTo("Every actor would sign, from 50 % to 100 % satisfied.");
        assertThat(wordsIn("#card-dirty")).contains("Profit", "€15.00", "€30.00", "Hydrogen sold", "5 kg");
        var bars = lookup("#satisfaction-bars")
                .queryAs(ChartViewer.class)
                .getChart()
                .getCategoryPlot()
                .getDataset();
        assertThat(bars.getValue(0, 1).doubleValue()).isCloseTo(0.5, within(0.001));

        clickOn("#theme").clickOn("#method").clickOn("Least total cost");
        assertThat(wordsIn("#stale")).contains("This result is out of date");
        type(KeyCode.F5);
        await("This plan leaves clean with nothing to gain.");
        assertThat(lookup("#stale").tryQuery()).isEmpty();
    }

    @Test
    void projectWithoutActorsShowsWhatIsBuilt() throws IOException, TimeoutException {
        open(ProjectWriter.write(Sketch.ofSteps(1)
                .source("park", "power", "size=optimised", "capex=1")
                .demand("load", "power", "demand=2")
                .link("park", "load")
                .project()));
        clickOn("#solve");
        await("#verdict");
        assertThat(wordsIn(".actor-card")).containsExactly("Built by no actor", "park", "2 MW");
    }

    @Test
    void stopEndsASolveOfTheYear() {
        var button = lookup("#solve").queryButton();
        interact(() -> {
            button.fire();
            assertThat(button.getText()).isEqualTo("Stop");
            button.fire();
        });
        assertThat(lookup("#status").queryLabeled().getText()).isEqualTo("Stopped");
        assertThat(button.getText()).isEqualTo("Solve");
    }

    @Test
    void impossibleProjectIsExplained() throws IOException, TimeoutException {
        open(ProjectWriter.write(Markets.twoSellers("leximin")
                .set("dirty-plant", "limit=1")
                .set("clean-plant", "limit=2")
                .project()));
        clickOn("#solve");
        await("#failure");
        assertThat(wordsIn("#failure")).anyMatch(words -> words.contains("lacks up to 7 kg/h of hydrogen"));
    }

    @Test
    void damagedFileIsRefusedAndTheOpenProjectStays() throws IOException, TimeoutException {
        open("{\"format\": 1,");
        await(".problem");
        assertThat(lookup(".problem").queryLabeled().getText()).contains("the file ends too soon");
        clickOn("Close");
        assertThat(document.state().project().about().name()).isEqualTo("Hydrogen valley");
    }
}
