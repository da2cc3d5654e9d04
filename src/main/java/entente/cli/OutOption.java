package entente.cli;

import entente.project.check.BadInput;
import entente.text.Text;
import java.nio.file.Path;
import java.util.Locale;

/** The check of {@code --out} for commands that write only one kind of file. */
final class OutOption {
    private OutOption() {}

    static void requireEnding(Path out, String ending) throws BadInput {
        if (!out.toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
            throw new BadInput("--out", "", Text.of("exchange.ending", ending));
        }
    }
}
