package entente.ui;

import static entente.ui.FrameTimer.onWindow;

import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Run;
import entente.study.Watcher;
import entente.study.fairness.Co2Curve;
import entente.study.methods.Study;
import entente.text.Message;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import entente.ui.state.Workspace;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.input.ScrollEvent;
import org.controlsfx.control.RangeSlider;
import org.jfree.chart.fx.ChartViewer;

/** Measures the results' views on the sample's network over 35,040 quarter hours. It needs a display. See docs/performance.md. */
public final class ResultsBenchmark {
    private static final int STEPS = 35_040;

    private ResultsBenchmark() {}

    public static void main(String[] arguments) throws NoPlan, IOException, InterruptedException {
        var project = new Sketch(HydrogenValley.project(STEPS / 4))
                .set("horizon", "step_minutes=15", "steps=" + STEPS)
                .project();
        var run = new Run(
                "only", Message.NONE, "", Instant.now(), Study.run(project, Request.PLAIN.surveying(), Watcher.NONE));
        var timer = FrameTimer.open(project, 28, 140);
        Consumer<String> press = id -> ((ButtonBase) timer.find("#" + id)).fire();
        BiConsumer<String, IntConsumer> measure = (name, action) -> timer.measure(name, () -> {}, action);
        IntConsumer move = step -> {
            var slider = (RangeSlider) timer.find("#period");
            slider.setLowValue(step * 97 % 9000);
            slider.setHighValue(STEPS - 9000 + step * 97 % 9000);
        };
        onWindow(() -> {
            timer.window.app.runs().put(run);
            timer.window.app.workspaceProperty().set(Workspace.RESULTS);
        });
        measure.accept("an idle frame", step -> {});
        var views = List.of("fairness", "flows", "co2", "time", "accounts", "runs", "overview");
        measure.accept("change the view", step -> press.accept("tab-" + views.get(step % views.size())));
        onWindow(() -> press.accept("tab-flows"));
        onWindow(() -> ((ComboBox<?>) timer.find("#matter")).getSelectionModel().select(3));
        measure.accept("move the period of the energy flows", move);
        onWindow(() -> press.accept("tab-time"));
        measure.accept("move the period, step by step", move);
        measure.accept(
                "zoom, from the year to a day and back",
                step -> turnWheel((ChartViewer) timer.find("#time-chart"), step / 14 % 2 == 0 ? 60 : -60));
        onWindow(() -> press.accept("tab-patterns"));
        measure.accept("move the period of the patterns", move);
        onWindow(() -> press.accept("tab-co2"));
        measure.accept(
                "move along the CO2 curve",
                step -> ((Slider) timer.find("#deterioration"))
                        .setValue(step % Co2Curve.in(run.result()).size()));
        System.exit(0);
    }

    static void turnWheel(ChartViewer chart, double turn) {
        var at = chart.localToScene(400, 200);
        chart.getCanvas()
                .fireEvent(new ScrollEvent(
                        ScrollEvent.SCROLL,
                        at.getX(),
                        at.getY(),
                        0,
                        0,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        0,
                        turn,
                        0,
                        turn,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        0,
                        null));
    }
}
