package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.project.check.BadInput;
import entente.project.component.Source;
import entente.project.parameter.Value;
import entente.project.time.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class ImportTest extends WindowTestBase {
    private void drop(String rows, Point2D point) throws IOException {
        var file = Files.writeString(folder.resolve("download.csv"), rows);
        Platform.runLater(() -> window.drops.drop(List.of(file), point));
        await("#import-facts");
    }

    private static String twoDays(String headings, IntFunction<String> row) {
        return headings + "\n" + IntStream.range(0, 48).mapToObj(row).collect(Collectors.joining("\n"));
    }

    private void press(String words) {
        Callable<Optional<Button>> button = () -> lookup(".button").queryAllAs(Button.class).stream()
                .filter(found -> found.getText().equals(words) && !found.isDisabled())
                .findFirst();
        until(() -> button.call().isPresent());
        interact(WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(button)).orElseThrow()::fire);
    }

    @Test
    void questionsAreAnsweredAndSeveralColumnsAreUndoneAsOne() throws IOException, BadInput {
        openValley();
        var before = project();
        var start = LocalDateTime.of(2022, 1, 1, 1, 0);
        drop(
                twoDays(
                        "Zeit;grid_price [ct/kWh];Wind (kW)",
                        hour -> start.plusHours(hour) + ";" + (hour == 5 ? "-" : "7,5") + ";" + hour),
                new Point2D(5, 5));

        press("Europe/Paris");
        press("The step's start");
        press("Zero");
        until(() -> wordsIn("#import-notes").stream().anyMatch(note -> note.startsWith("Filled with zero")));
        click("#take-2");
        press("Import 2 columns");
        until(() -> project().series().containsKey("wind"));

        assertThat(project().timeline(project().get("grid", Source.class), Source.PRICE).stream()
                        .limit(6)
                        .toArray())
                .containsExactly(new double[] {75, 75, 75, 75, 75, 0}, within(1e-9));
        assertThat(project().series().get("grid_price").source()).contains("download.csv", "Filled with zero");
        interact(window.app.document()::undo);
        assertThat(project()).isEqualTo(before);
    }

    @Test
    void aFileDroppedOnAComponentGoesToTheParameterThatItsUnitSuits() throws IOException, BadInput {
        openValley();
        var card = lookup(".component")
                .match(node -> node.getAccessibleText()
                        .equals(project().get("grid", Source.class).name()))
                .<Node>query();
        drop(twoDays("Wind [m/s],Carbon [g/kWh]", hour -> "3.5," + hour), card.localToScene(20, 20));

        press("Import one column");
        until(() -> project().series().containsKey("carbon"));

        assertThat(value("grid", Source.CO2)).isEqualTo(new Value.SeriesRef("carbon"));
    }

    @Test
    void onTheStartScreenANewProjectTakesTheDatasPeriod() throws IOException {
        drop(
                twoDays(
                        "time,load [MW]",
                        hour -> Instant.parse("2018-05-01T00:00:00Z").plusSeconds(3600L * hour) + ",2"),
                new Point2D(5, 5));

        press("Move the horizon to the data");
        press("Import one column");
        until(() -> project().series().containsKey("load"));

        assertThat(List.of(project().horizon().start(), project().horizon().steps()))
                .containsExactly(Instant.parse("2018-05-01T00:00:00Z"), 48);
    }

    @Test
    void aFileThatWasDroppedOnNothingCanGoToAnyParameter() throws IOException, BadInput {
        openValley();
        drop(twoDays("Gas [EUR/MWh]", hour -> "4" + hour), new Point2D(5, 5));
        await("#import-destination");
        ComboBox<Object> places = lookup("#import-destination").queryComboBox();
        interact(() -> places.setValue(places.getItems().stream()
                .filter(place -> places.getConverter().toString(place).equals("Price of Gas supply"))
                .findFirst()
                .orElseThrow()));
        press("Import one column");
        until(() -> project().series().containsKey("gas"));
        assertThat(value("gas-supply", Source.PRICE)).isEqualTo(new Value.SeriesRef("gas"));
    }

    @Test
    void droppedFilesThatContinueEachOtherAreOneImport() throws IOException {
        var files = new ArrayList<Path>();
        for (String day : List.of("2018-05-01", "2018-05-02")) {
            String rows = IntStream.range(0, 24)
                    .mapToObj(hour -> "%sT%02d:00Z,%s".formatted(day, hour, hour == 5 ? "9999" : "2"))
                    .collect(Collectors.joining("\n"));
            files.add(Files.writeString(folder.resolve(day + ".csv"), "time,load [MW]\n" + rows));
        }
        Platform.runLater(() -> window.drops.drop(files, new Point2D(5, 5)));
        press("9999 is a missing value");
        press("Move the horizon to the data");
        press("The number before");
        press("Import one column");
        until(() -> project().series().containsKey("load"));
        assertThat(project().series().get("load").values()).isEqualTo(Timeline.generate(48, hour -> 2));
    }
}
