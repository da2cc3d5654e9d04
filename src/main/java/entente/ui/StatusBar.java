package entente.ui;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.menuItem;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;

import entente.text.Numbers;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.SolveQueue;
import entente.ui.state.Workspace;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The running solve and its queue on the left, and the project's problems on the right. */
final class StatusBar extends HBox {
    StatusBar(AppState app, SolveQueue solves, Runnable toggleProblems) {
        getStyleClass().add("status-bar");
        var progress = new ProgressBar();
        var status = Parts.named(label("", "muted"), "status");
        var showResult = Parts.named(new Hyperlink(Text.of("window.showResult")), "show-result");
        showResult.setOnAction(event -> app.workspaceProperty().set(Workspace.RESULTS));
        Runnable refresh = () -> {
            var activity = solves.activityProperty().get();
            Parts.show(progress, activity instanceof SolveQueue.Running);
            Parts.show(
                    showResult,
                    (activity instanceof SolveQueue.Answer || solves.hasSomethingToShow())
                            && app.workspaceProperty().get() != Workspace.RESULTS);
            progress.setProgress(activity instanceof SolveQueue.Running running ? running.fraction() : 0);
            status.setText(describe(activity));
        };
        solves.activityProperty().subscribe(activity -> refresh.run());
        app.workspaceProperty().subscribe(now -> refresh.run());

        var problems = Parts.named(styled(new Button(), "flat", "problems"), "problems");
        problems.setMinWidth(USE_PREF_SIZE);
        problems.setOnAction(event -> toggleProblems.run());
        app.document().stateProperty().subscribe(state -> {
            problems.setText(Text.of("window.problems", state.problems().size()));
            problems.setGraphic(
                    state.problems().isEmpty()
                            ? styled(new FontIcon(MaterialDesignC.CHECK_CIRCLE), "good")
                            : Parts.problemIcon(!state.canBeSolved()));
        });
        getChildren().addAll(progress, status, clock(solves), showResult, queue(solves), spacer(), problems);
    }

    /** How long the running solve has taken. */
    private static Label clock(SolveQueue solves) {
        var clock = label("", "hint");
        var began = new AtomicLong();
        var ticks = new Timeline(new KeyFrame(
                Duration.seconds(1),
                event -> clock.setText(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began.get()) + " s")));
        ticks.setCycleCount(Animation.INDEFINITE);
        solves.activityProperty().map(SolveQueue.Running.class::isInstance).subscribe(isRunning -> {
            began.set(System.nanoTime());
            clock.setText("");
            Parts.show(clock, isRunning);
            if (isRunning) {
                ticks.playFromStart();
            } else {
                ticks.stop();
            }
        });
        return clock;
    }

    private static MenuButton queue(SolveQueue solves) {
        var queue = Parts.named(styled(new MenuButton(), "flat", "problems"), "queue");
        queue.setPopupSide(Side.TOP);
        queue.setMinWidth(USE_PREF_SIZE);
        Runnable refresh = () -> {
            Parts.show(queue, !solves.waiting().isEmpty());
            queue.setText(Text.of("window.queue", solves.waiting().size()));
            queue.getItems().setAll(menuItem(Text.of("window.queue.skip"), solves::skip), new SeparatorMenuItem());
            solves.waiting()
                    .forEach(job -> queue.getItems()
                            .add(menuItem(
                                    Text.of("window.queue.cancel", job.label()),
                                    () -> solves.waiting().remove(job))));
        };
        solves.waiting().subscribe(refresh);
        refresh.run();
        return queue;
    }

    private static String describe(SolveQueue.Activity activity) {
        if (activity instanceof SolveQueue.Running running) {
            return Text.of("common.problem", running.job().label(), Text.of("cli.stage", running.stage()));
        } else if (activity instanceof SolveQueue.Done done) {
            return Text.of("window.solvedIn", done.job().label(), Numbers.fixed(done.seconds(), 1));
        } else if (activity instanceof SolveQueue.Failed failed) {
            return Text.of("common.problem", failed.job().label(), failed.title());
        }
        return Text.of(activity instanceof SolveQueue.Stopped ? "window.stopped" : "window.ready");
    }
}
