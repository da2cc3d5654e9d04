package entente.ui.form;

import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Asks for a few short texts, and stays open until they can be used. */
public final class TextsDialog {
    private final VBox body = Parts.styled(new VBox(), "dialog-body");
    private final List<TextField> boxes = new ArrayList<>();
    private final String title;

    public TextsDialog(String title, String help) {
        this.title = title;
        body.getChildren().add(Parts.paragraph(help, "muted"));
    }

    public TextsDialog with(String caption, String text) {
        var box = Parts.named(new TextField(text), "asked-" + boxes.size());
        boxes.add(box);
        body.getChildren().add(Parts.stacked(caption, box));
        return this;
    }

    private List<String> texts() {
        return boxes.stream().map(box -> box.getText().strip()).toList();
    }

    /** The check says what is wrong with the texts, if anything. */
    public Optional<List<String>> ask(Window owner, Function<List<String>, Optional<String>> check) {
        var fault = Parts.named(Parts.paragraph("", "field-fault"), "asked-fault");
        var ok = Dialogs.button("window.confirm", ButtonBar.ButtonData.OK_DONE);
        body.getChildren().add(fault);
        var dialog = Dialogs.of(owner, title, body, ok, Dialogs.cancel());
        Parts.named(dialog.getDialogPane().lookupButton(ok), "asked-ok")
                .addEventFilter(
                        ActionEvent.ACTION,
                        event -> check.apply(texts()).ifPresent(words -> {
                            fault.setText(Parts.sentence(words));
                            dialog.getDialogPane().getScene().getWindow().sizeToScene();
                            event.consume();
                        }));
        dialog.setOnShown(event -> Platform.runLater(boxes.get(0)::requestFocus));
        return Dialogs.ask(dialog, 500).filter(ok::equals).map(any -> texts());
    }
}
