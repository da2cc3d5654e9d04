package entente.cli;

import entente.project.TypedValues;
import entente.project.check.BadInput;
import entente.study.Watcher;
import entente.text.Message;
import entente.text.Text;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Prints each stage as it begins, and asks for a stop at an interrupt or at the time limit. */
final class StageLog implements Watcher {
    private final long start = System.nanoTime();
    private final Terminal terminal;
    private final BooleanSupplier interrupted;
    private final double allowedSeconds;
    private Message current = Message.NONE;

    StageLog(Terminal terminal, BooleanSupplier interrupted, double allowedSeconds) {
        this.terminal = terminal;
        this.interrupted = interrupted;
        this.allowedSeconds = allowedSeconds;
    }

    /** Reads the option --time-limit. */
    static double allowedSeconds(@Nullable String timeLimit) throws BadInput {
        double seconds = timeLimit == null
                ? Double.POSITIVE_INFINITY
                : TypedValues.number(timeLimit).orElse(-1);
        if (seconds < 0) {
            throw new BadInput("--time-limit", "", Text.of("cli.notSeconds", Text.quoted(String.valueOf(timeLimit))));
        }
        return seconds;
    }

    double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    @Override
    public boolean stopRequested() {
        return interrupted.getAsBoolean() || seconds() >= allowedSeconds;
    }

    @Override
    public synchronized void progress(Message stage, double fraction) {
        if (!stage.equals(current)) {
            current = stage;
            terminal.err().println(Text.of("cli.stage", stage));
            terminal.err().flush();
        }
    }
}
