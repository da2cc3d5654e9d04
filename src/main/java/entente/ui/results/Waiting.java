package entente.ui.results;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;

import entente.project.Method;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.SolveQueue;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** What the Results workspace shows while there is no result. */
final class Waiting extends VBox {
    private final Label title = label("", "page-title");
    private final Label words = paragraph("", "muted");
    private final ProgressBar progress = new ProgressBar();
    private final Button solve = styled(new Button(Text.of("window.solve")), "accent");

    Waiting(Runnable start) {
        getStyleClass().add("waiting");
        solve.setOnAction(event -> start.run());
        getChildren().addAll(new FontIcon(MaterialDesignS.SCALE_BALANCE), title, words, progress, solve);
    }

    void show(SolveQueue.Activity activity, Method method) {
        var running = activity instanceof SolveQueue.Running going
                ? Optional.of(going)
                : Optional.<SolveQueue.Running>empty();
        Parts.show(progress, running.isPresent());
        Parts.show(solve, running.isEmpty());
        title.setText(running.isPresent() ? method.label().text() : Text.of("window.noResult"));
        words.setText(running.map(going -> Text.of("cli.stage", going.stage()))
                .orElse(Text.of("common.problem", method.label(), method.help())));
        progress.setProgress(running.map(SolveQueue.Running::fraction).orElse(0.0));
    }
}
