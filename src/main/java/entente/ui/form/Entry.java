package entente.ui.form;

import entente.ui.state.Document;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A box for typed text, which is never lost: it is committed by Enter, by leaving, and before anything else happens. */
public final class Entry {
    private final Document document;
    private final TextInputControl box;
    private final Consumer<String> commit;
    private String shown = "";
    private boolean isTyped;
    private boolean isShowing;

    /** The committer puts the text into the project. The box then waits to be shown the new value. */
    public Entry(Document document, TextInputControl box, Consumer<String> commit) {
        this.document = document;
        this.box = box;
        this.commit = commit;
        box.textProperty().addListener((property, before, now) -> {
            if (!isShowing && !isTyped) {
                document.commitTyped();
                isTyped = true;
                document.holdTyped(this::commit);
            }
        });
        // Prose takes long to type, and must reach the autosave before it is finished.
        var pause = new PauseTransition(javafx.util.Duration.seconds(2));
        pause.setOnFinished(event -> {
            if (isTyped) {
                document.commitTyped();
            }
        });
        if (box instanceof TextArea) {
            box.textProperty().addListener((property, before, now) -> pause.playFromStart());
        }
        box.focusedProperty().addListener((property, before, focused) -> {
            if (!focused && isTyped) {
                document.commitTyped();
            }
        });
        box.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && box instanceof TextField) {
                document.commitTyped();
                box.selectAll();
            } else if (event.getCode() == KeyCode.ESCAPE && isTyped) {
                document.dropTyped();
                isTyped = false;
                show(shown);
                event.consume();
            }
        });
    }

    public boolean isTyped() {
        return isTyped;
    }

    private void commit() {
        isTyped = false;
        if (!box.getText().equals(shown)) {
            commit.accept(box.getText());
        }
        show(shown);
    }

    /** Text that is being typed stays. */
    public void show(String text) {
        shown = text;
        isTyped &= document.hasTyped();
        if (!isTyped && !text.equals(box.getText())) {
            isShowing = true;
            box.setText(text);
            isShowing = false;
        }
    }
}
