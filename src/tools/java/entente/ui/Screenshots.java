package entente.ui;

import static entente.ui.FrameTimer.onWindow;

import entente.files.Samples;
import entente.project.check.BadInput;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.PortRegion;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/** Takes every picture of the manual again, from the samples, with no display. With {@code --valley}, it takes only the quick ones of that sample. */
public final class Screenshots {
    private static final Path FOLDER = Path.of("assets/screenshots");

    private final Path scratch;
    private final Stagehand hand;
    private final MainWindow window;

    private Screenshots(Path scratch) {
        this.scratch = scratch;
        hand = Stagehand.headless(scratch, 1366, 749);
        window = hand.window();
    }

    public static void main(String[] arguments) {
        try {
            var shots = new Screenshots(Files.createTempDirectory("entente-screenshots"));
            shots.valley();
            shots.negotiation();
            shots.importing();
            shots.stages();
            shots.contract();
            shots.certificates();
            if (!List.of(arguments).contains("--valley")) {
                shots.otherSamples();
            }
            System.exit(0);
        } catch (IOException | BadInput | RuntimeException | AssertionError failure) {
            // JavaFX's thread would keep the program alive.
            failure.printStackTrace();
            System.exit(1);
        }
    }

    private void take(String name, String... presses) {
        boolean isDark = name.endsWith("-dark");
        hand.press(presses);
        if (isDark) {
            hand.press("#theme");
        }
        hand.photograph(FOLDER.resolve(name + ".png"));
        if (isDark) {
            hand.press("#theme");
        }
    }

    /** Four weeks of the valley, with demands that grow. */
    private void stages() throws BadInput {
        hand.open(new Sketch(HydrogenValley.project(672))
                .set(
                        "economics",
                        "basis=present-value",
                        "years=20",
                        "first_year=2030",
                        "replacement=with-residual-value")
                .stage("start", 2030)
                .stage("growth", 2034, "c2-demand.scale=4")
                .stage("maturity", 2042, "c2-demand.scale=9", "c1-demand.scale=1.5")
                .project());
        hand.solve();
        take("stages", "#tab-stages");
    }

    private void certificates() throws BadInput {
        var port = PortRegion.project(PortRegion.YEAR);
        hand.open(new Sketch(port.chronology().upTo(port.stages().get(1)))
                .set("horizon", "step_minutes=480", "steps=1095")
                .set("study", "method=least-cost")
                .set("electrolyser", "matching=step", "hourly_from_year=none", "premium_years=unlimited")
                .set("power-purchase", "until_year=none")
                .project());
        hand.solve();
        take("certificates", "#tab-certificates");
    }

    private void contract() throws BadInput {
        hand.open(new Sketch(Samples.read("hydrogen-valley").sound())
                .set("p2-c1", "price=3", "index=grid_price", "index_factor=0.02", "price_cap=9", "take_or_pay=50000")
                .project());
        onWindow(() -> window.app.select(Set.of("p2-c1")));
        take("contract", "#show-design");
    }

    private void valley() throws BadInput {
        hand.open(Samples.read("hydrogen-valley").sound());
        hand.solve();
        take("results", "#tab-overview");
        take("signing", "#tab-signing");
        take("fairness", "#tab-fairness");
        take("co2", "#tab-co2");
        hand.press("#tab-flows");
        onWindow(() -> {
            var matters = (ComboBox<?>) hand.shown("#matter").get(0);
            matters.getSelectionModel().select(matters.getItems().size() - 3);
        });
        take("flows-dark");
        take("data-dark", "#show-data", "#tab-series");
        onWindow(() -> window.app.select(Set.of("p1-electrolyser")));
        take("design", "#show-design");
    }

    private void negotiation() {
        hand.resize(1600, 900);
        hand.press("#show-negotiate");
        hand.until(() -> window.room.exact().isPresent());
        onWindow(() -> {
            var price = (TextField) hand.shown("#typed-p3-c1-price").get(0);
            price.requestFocus();
            price.setText("5.25");
            price.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        });
        hand.until(() -> window.room.hasMoves()
                && window.room.exact().isPresent()
                && window.room.answers.outlookProperty().get().co2().stream()
                                .distinct()
                                .count()
                        > 6);
        take("negotiate");
        onWindow(() -> window.room.projection.onProperty().set(true));
        take("projector");
        onWindow(() -> window.room.projection.onProperty().set(false));
        hand.press("#tab-guide");
        for (String button : List.of("#guide-begin", "#guide-step", "#guide-step")) {
            int before = onWindow(
                    () -> window.room.guide.stateProperty().get().steps().size());
            hand.press(button);
            hand.until(() -> window.room.guide.stateProperty().get().steps().size() > before);
        }
        take("guide-dark");
        hand.press("#show-design");
        hand.resize(1366, 749);
    }

    /** A made-up download, with a missing value for the dialog to ask about. */
    private void importing() throws IOException {
        var prices = window.app.project().series().get("grid_price").values();
        var start = LocalDateTime.of(2022, 1, 1, 0, 0);
        var file = Files.writeString(
                scratch.resolve("prices.csv"),
                IntStream.range(0, prices.length())
                        .mapToObj(hour -> start.plusHours(hour) + "Z;"
                                + (hour == 300 ? "-" : String.format(Locale.FRANCE, "%.2f", prices.at(hour) / 10)))
                        .collect(Collectors.joining("\n", "Time;Grid price [ct/kWh]\n", "\n")));
        Platform.runLater(() -> window.drops.drop(List.of(file), Point2D.ZERO));
        hand.until(() -> !hand.shown(".answers .button").isEmpty());
        take("import");
        onWindow(() -> Window.getWindows().get(1).hide());
    }

    private void otherSamples() throws BadInput {
        hand.open(Samples.read("three-clusters").sound());
        hand.solve();
        take("pressure", "#tab-pressure", "#period-week");

        hand.open(Samples.read("island-supply").sound());
        hand.solve();
        hand.press("#tab-front", "#solve-variants");
        hand.until(() -> !window.solves.isRunning());
        take("front");

        hand.open(Samples.read("renewable-grid").sound());
        hand.press("#show-sweep", "#run-sweep");
        hand.until(() -> !window.sweeps.runningProperty().get());
        take("sweep");

        hand.open(Samples.read("harbour").sound());
        hand.solve();
        take("sizing", "#tab-sizing");
    }
}
