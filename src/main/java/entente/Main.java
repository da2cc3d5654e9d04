package entente;

import entente.cli.CommandLineApp;
import entente.cli.WindowCommand;
import entente.cli.WindowsConsole;
import entente.files.Preferences;
import entente.files.UserFolder;
import entente.files.project.ProjectFile;
import entente.ui.WindowLauncher;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** The entry point. It must not extend JavaFX's Application, or Java would look for JavaFX on the module path. */
public final class Main {
    /** How long Ctrl+C waits for a solve to stop and report, and the status if it does not. */
    private static final int PATIENCE_SECONDS = 5;

    private static final int STOPPED = 4;

    private Main() {}

    public static void main(String[] arguments) {
        new Preferences(UserFolder.usual()).language().use();
        var interrupted = new AtomicBoolean();
        var status = new CompletableFuture<Integer>();
        if (arguments.length > 0 && List.of("solve", "report", "sweep").contains(arguments[0])) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(interrupted, status)));
        }
        // Setting up the commands takes a third of a second, which the window need not wait for.
        if (opensWindowOnly(arguments)) {
            System.exit(WindowCommand.run(
                    Stream.of(arguments).findFirst().map(Path::of), WindowLauncher::open, writer(FileDescriptor.err)));
        }
        WindowsConsole.showUtf8();
        int code = CommandLineApp.run(
                List.of(arguments),
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                WindowLauncher::open,
                interrupted::get);
        status.complete(code);
        System.exit(code);
    }

    private static boolean opensWindowOnly(String[] arguments) {
        return arguments.length == 0
                || (arguments.length == 1
                        && arguments[0].endsWith(ProjectFile.EXTENSION)
                        && new File(arguments[0]).isFile());
    }

    /** Runs when the process is told to end. Only a halt can give it an exit status other than the signal's. */
    private static void stop(AtomicBoolean interrupted, CompletableFuture<Integer> status) {
        if (!status.isDone()) {
            interrupted.set(true);
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(STOPPED, PATIENCE_SECONDS, TimeUnit.SECONDS)
                            .join());
        }
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
