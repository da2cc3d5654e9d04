package entente.cli;

import entente.text.Text;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;

/** {@code entente [PROJECT]}: opens the window, or says what is lacking and how to do without. */
public final class WindowCommand {
    private WindowCommand() {}

    /** Returns the exit status. */
    public static int run(Optional<Path> project, CommandLineApp.Window window, PrintWriter err) {
        Optional<String> lacking;
        try {
            lacking = window.open(project);
        } catch (RuntimeException | LinkageError broken) {
            return CommandLineApp.fault(new Terminal(err, err, false), broken);
        }
        if (lacking.isEmpty()) {
            return ExitStatus.DONE;
        }
        err.println(lacking.get());
        err.println(Text.of("cli.solveInstead", project.map(Path::toString).orElse(Text.of("cli.example"))));
        return ExitStatus.BAD_INPUT;
    }
}
