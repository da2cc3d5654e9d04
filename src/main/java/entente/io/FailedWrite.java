package entente.io;

import entente.project.check.BadInput;
import entente.text.Text;
import java.nio.file.Path;

/** A write that began and did not finish, as on a full disk. Unlike other refusals, the user's input was right. */
public final class FailedWrite extends BadInput {
    private static final long serialVersionUID = 1;

    FailedWrite(Path file, String reason) {
        super(file.toString(), "", Text.of("file.save.failed", reason));
    }
}
