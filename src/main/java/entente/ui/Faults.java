package entente.ui;

import static entente.ui.look.Parts.paragraph;

import entente.files.UserFolder;
import entente.text.Text;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import entente.ui.state.Autosave;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.stage.Window;

/** Meets an error that nobody expected: it is logged, the work is autosaved, and the user is told in plain words. */
final class Faults implements Thread.UncaughtExceptionHandler {
    private static final double WIDTH = 580;

    /** After one dialog is closed, a fault that repeats with every frame must leave time to save. */
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(20);

    private final Window owner;
    private final UserFolder folder;
    private final Autosave autosave;
    private boolean isShown;
    private long quietUntil = System.nanoTime();

    Faults(Window owner, UserFolder folder, Autosave autosave) {
        this.owner = owner;
        this.folder = folder;
        this.autosave = autosave;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable fault) {
        folder.log(fault);
        autosave.flush();
        Platform.runLater(() -> tell(fault));
    }

    private void tell(Throwable fault) {
        if (isShown || System.nanoTime() - quietUntil < 0) {
            return;
        }
        isShown = true;
        String words =
                Text.of(fault instanceof OutOfMemoryError ? "window.fault.memory" : "window.fault.help", folder.log());
        var dialog = Dialogs.of(
                owner,
                Text.of("window.fault"),
                Parts.named(paragraph(words), "fault"),
                Dialogs.button("window.close", ButtonBar.ButtonData.CANCEL_CLOSE));
        dialog.setOnHidden(event -> {
            isShown = false;
            quietUntil = System.nanoTime() + QUIET_NANOS;
        });
        Dialogs.show(dialog, WIDTH);
    }
}
