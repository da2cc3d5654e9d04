package entente.ui;

import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.styled;

import entente.project.check.Problem;
import java.util.List;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** Lists problems, each with its place and its remedy. */
final class ProblemsDialog {
    private static final int MOST_SHOWN = 100;
    private static final double WIDTH = 640;
    private static final double FRAME_WIDTH = 50;
    private static final double FRAME_HEIGHT = 170;

    private ProblemsDialog() {}

    static void show(Window owner, String title, List<Problem> problems) {
        var list = styled(new VBox(), "problem-list");
        problems.stream().limit(MOST_SHOWN).forEach(problem -> {
            var line = paragraph(problem.describe(), "problem");
            line.setGraphic(
                    problem.isError()
                            ? styled(new FontIcon(MaterialDesignA.ALERT_CIRCLE_OUTLINE), "bad")
                            : styled(new FontIcon(MaterialDesignA.ALERT_OUTLINE), "doubtful"));
            list.getChildren().add(line);
        });
        var content = scrolling(list);
        content.setPrefViewportWidth(WIDTH);
        content.setPrefViewportHeight(Math.min(380, 40 + 64.0 * problems.size()));

        var dialog = new Dialog<ButtonType>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.setHeaderText(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        // Some window managers ignore the size that a dialog asks for, but none ignores its least size.
        var stage = (Stage) dialog.getDialogPane().getScene().getWindow();
        stage.setMinWidth(WIDTH + FRAME_WIDTH);
        stage.setMinHeight(content.getPrefViewportHeight() + FRAME_HEIGHT);
        dialog.show();
    }
}
