package entente.ui;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.show;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;

import entente.project.check.Problem;
import entente.text.Numbers;
import entente.text.Text;
import entente.ui.state.Document;
import entente.ui.state.Solves;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The running solve on the left, and the project's problems on the right. */
final class StatusBar extends HBox {
    StatusBar(Document document, Solves solves, Consumer<List<Problem>> listProblems) {
        getStyleClass().add("status-bar");
        var progress = new ProgressBar();
        var status = label("", "muted");
        status.setId("status");
        solves.activityProperty().subscribe(activity -> {
            show(progress, activity instanceof Solves.Running);
            progress.setProgress(activity instanceof Solves.Running running ? running.fraction() : 0);
            status.setText(describe(activity));
        });

        var problems = styled(new Button(), "flat", "problems");
        problems.setId("problems");
        problems.setOnAction(event -> listProblems.accept(document.state().problems()));
        document.stateProperty().subscribe(state -> {
            boolean none = state.problems().isEmpty();
            problems.setText(Text.of("window.problems", state.problems().size()));
            problems.setGraphic(
                    none
                            ? styled(new FontIcon(MaterialDesignC.CHECK_CIRCLE_OUTLINE), "good")
                            : styled(
                                    new FontIcon(MaterialDesignA.ALERT_OUTLINE),
                                    state.canBeSolved() ? "doubtful" : "bad"));
            problems.setDisable(none);
        });
        getChildren().addAll(progress, status, spacer(), problems);
    }

    private static String describe(Solves.Activity activity) {
        if (activity instanceof Solves.Running running) {
            return Text.of("cli.stage", running.stage());
        } else if (activity instanceof Solves.Done done) {
            return Text.of("window.solvedIn", Numbers.fixed(done.seconds(), 1));
        } else if (activity instanceof Solves.Failed failed) {
            return failed.title();
        }
        return Text.of(activity instanceof Solves.Stopped ? "window.stopped" : "window.ready");
    }
}
