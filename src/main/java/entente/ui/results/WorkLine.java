package entente.ui.results;

import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.Consultation;
import javafx.geometry.Pos;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** What a consultation is working on, or why it has failed. */
public final class WorkLine extends VBox {
    public WorkLine(Consultation<?> consultation, boolean namesStage) {
        var progress = new ProgressBar();
        var stage = Parts.label("", "muted");
        var trouble = Parts.named(Parts.paragraph("", "objection"), "advice-trouble");
        var line = Parts.named(Parts.styled(new HBox(progress, stage), "button-row"), "advice-work");
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(line, trouble);
        consultation.stateProperty().subscribe(state -> {
            line.setVisible(state.work().isPresent());
            progress.setProgress(state.fraction());
            stage.setText(state.work()
                    .filter(any -> namesStage)
                    .map(work -> Text.of("cli.stage", work))
                    .orElse(""));
            trouble.setText(String.join(" ", state.trouble()));
            Parts.show(trouble, !state.trouble().isEmpty());
        });
    }
}
