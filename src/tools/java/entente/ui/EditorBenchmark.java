package entente.ui;

import static entente.ui.FrameTimer.onWindow;

import entente.present.diagram.Arranger;
import entente.project.Project;
import entente.project.edit.Removal;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.methods.Study;
import entente.tools.samples.HydrogenValley;
import entente.ui.state.Place;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** Measures the editor on 300 components while a solve runs. It needs a display. See docs/performance.md. */
public final class EditorBenchmark {
    private static final int REGIONS = 30;

    private final FrameTimer timer;
    private final MainWindow window;
    private final Scene scene;
    private final Node canvas;

    private EditorBenchmark(FrameTimer timer) {
        this.timer = timer;
        window = timer.window;
        scene = timer.scene;
        canvas = onWindow(() -> timer.find("#canvas"));
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        var project = Arranger.completed(network());
        new EditorBenchmark(FrameTimer.open(project, 60, 210)).run();
        System.out.printf(
                Locale.ROOT,
                "%nThe solver ends at most %.0f ms after Stop on the sample's year, and %.0f ms on this network.%n",
                slowestStop(HydrogenValley.project(HydrogenValley.YEAR)),
                slowestStop(project));
        System.exit(0);
    }

    /** Regions of ten components, like the sample's, each of which also sells to the next. */
    private static Project network() {
        var sketch = HydrogenValley.market(HydrogenValley.YEAR / 4).set("study", "method=least-cost");
        for (int region = 0; region < REGIONS; region++) {
            String id = "r" + region;
            HydrogenValley.electrolysis(sketch, id + "a", "Solar electrolysis " + region);
            HydrogenValley.electrolysis(sketch, id + "b", "Grid electrolysis " + region);
            HydrogenValley.reformer(sketch, id + "c", "Reformer " + region);
            HydrogenValley.buyer(sketch, id + "d", "Industry " + region, "industry_demand", 10);
            HydrogenValley.buyer(sketch, id + "e", "Mobility " + region, "6.25", 20);
            sketch.source(id + "-solar", "electricity", "name=Solar park", "price=100", "limit=pv")
                    .link(id + "-solar", id + "a-electrolyser")
                    .source(id + "-wind", "electricity", "name=Wind farm", "price=80", "limit=1")
                    .link(id + "-wind", id + "b-electrolyser");
            for (String seller : List.of("a-tank", "b-tank", "c-reformer")) {
                sketch.link(id + seller, id + "d-demand", "price=6").link(id + seller, id + "e-demand", "price=10");
            }
            if (region > 0) {
                sketch.link("r" + (region - 1) + "c-reformer", id + "d-demand", "price=7");
            }
        }
        return sketch.project();
    }

    private void run() {
        measure("an idle frame", step -> {});
        drag("drag a card, whole network shown", "r20a-tank", MouseButton.PRIMARY);
        goTo("r20b");
        drag("drag an actor", "r20b", MouseButton.PRIMARY);
        goTo("r20a-tank");
        drag("drag a card", "r20a-tank", MouseButton.PRIMARY);
        drag("pan", "r20a-tank", MouseButton.MIDDLE);
        var ids = List.of("r20a-electrolyser", "r20a", "r20a-tank");
        measure("select", step -> window.app.select(Set.of(ids.get(step % ids.size()))));
        var field = (TextField) onWindow(() -> timer.find("#field-capex"));
        measure("type a character", step -> field.setText(Integer.toString(step)));
        measure("commit a value", step -> {
            field.setText(Integer.toString(2000 + step));
            window.app.document().commitTyped();
        });
        measure("undo", step -> window.app.document().undo());
        var link = Set.of("r20a-filling");
        measure("delete a link, or bring it back", step -> {
            if (step % 2 == 0) {
                window.app.document().edit("", now -> Removal.of(now, link));
            } else {
                window.app.document().undo();
            }
        });
        onWindow(window.solves::stopAll);
    }

    /** From the whole network, so that it comes to the middle of the view. */
    private void goTo(String id) {
        onWindow(() -> {
            ((Button) scene.lookup("#fit")).fire();
            window.app.select(Set.of());
            window.app.visit(new Place(Place.Sort.NETWORK, id, ""));
        });
    }

    /** Round and round, with a drop near the start and a new grip after each turn. */
    private void drag(String name, String id, MouseButton button) {
        int turn = 30;
        var grip = new AtomicReference<Point2D>();
        measure(name, step -> {
            int phase = step % turn;
            if (phase == 0) {
                var node = scene.lookup("#node-" + id);
                grip.set(node.localToScene(node.getLayoutBounds().getCenterX(), 20));
            }
            double angle = 2 * Math.PI * Math.min(1, phase / (turn - 2.0));
            var at = grip.get()
                    .add(
                            70 * Math.sin(angle) + (phase == 0 ? 0 : step / turn % 2 * 16 - 8),
                            45 * (1 - Math.cos(angle)));
            var type = phase == 0
                    ? MouseEvent.MOUSE_PRESSED
                    : phase == turn - 1 ? MouseEvent.MOUSE_RELEASED : MouseEvent.MOUSE_DRAGGED;
            canvas.fireEvent(new MouseEvent(
                    type, at.getX(), at.getY(), 0, 0, button, 1, false, false, false, false, true, false, false, false,
                    false, false, null));
        });
    }

    private void measure(String name, IntConsumer action) {
        timer.measure(
                name,
                () -> {
                    if (!window.solves.isRunning() && !window.solves.start()) {
                        throw new IllegalStateException(
                                window.app.document().state().problems().toString());
                    }
                },
                action);
    }

    /** Of ten solves, stopped from 0.1 to 4.6 seconds after their start. */
    private static double slowestStop(Project project) {
        double slowest = 0;
        for (int i = 0; i < 10; i++) {
            long stop = System.nanoTime() + (100 + 500L * i) * 1_000_000;
            try {
                Study.run(project, Request.PLAIN, () -> System.nanoTime() - stop > 0);
            } catch (NoPlan stopped) {
                // As was asked.
            }
            slowest = Math.max(slowest, (System.nanoTime() - stop) / 1e6);
        }
        return slowest;
    }
}
