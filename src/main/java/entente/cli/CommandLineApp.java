package entente.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import entente.files.Release;
import entente.files.UserFolder;
import entente.io.FailedWrite;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.text.Language;
import entente.text.Suggestions;
import entente.text.Text;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The command {@code entente}. With no subcommand it opens the window. */
@Command(name = "entente", resourceBundle = "entente.text.usage", sortOptions = false)
public final class CommandLineApp implements Callable<Integer> {
    /** Opens the window, and returns when it is closed: with what it lacks, if it could not open. */
    public interface Window {
        Optional<String> open(Optional<Path> project);
    }

    private static final String LANGUAGE = "--language";

    @Parameters(arity = "0..1", paramLabel = "PROJECT", descriptionKey = "opened")
    @Nullable
    Path project;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 99)
    boolean help;

    @Option(names = "--self-test")
    boolean selfTest;

    @Option(names = "--version")
    boolean version;

    /** Takes effect before parsing, in {@link #speakAsAsked}. */
    @Option(names = LANGUAGE, paramLabel = "en|fr", scope = ScopeType.INHERIT, order = 98)
    @Nullable
    String language;

    private final Terminal terminal;
    private final Window window;

    private CommandLineApp(Terminal terminal, Window window) {
        this.terminal = terminal;
        this.window = window;
    }

    /** Returns the exit status. */
    public static int run(
            List<String> arguments, PrintWriter out, PrintWriter err, Window window, BooleanSupplier interrupted) {
        // Known before parsing, so that a refused option is answered in JSON too.
        var terminal = new Terminal(out, err, arguments.contains("--json"));
        return terminal.finish(execute(arguments, terminal, window, interrupted));
    }

    private static int execute(List<String> arguments, Terminal terminal, Window window, BooleanSupplier interrupted) {
        try {
            speakAsAsked(arguments);
        } catch (BadInput unknown) {
            return terminal.refuse(unknown.problems());
        }
        var commands = new CommandLine(new CommandLineApp(terminal, window))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new SolveCommand(terminal, interrupted))
                .addSubcommand(new ReportCommand(terminal, interrupted))
                .addSubcommand(new QuestionnaireCommand(terminal))
                .addSubcommand(new SweepCommand(terminal, interrupted))
                .addSubcommand(new BreakEvenCommand(terminal, interrupted))
                .addSubcommand(new MergeCommand(terminal))
                .addSubcommand(new SeriesCommand(terminal))
                .addSubcommand(new ImportCommand(terminal))
                .addSubcommand(new ExportCommand(terminal))
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler(
                        (refused, typed) -> terminal.refuse(List.of(usageProblem(refused, arguments))))
                .setExecutionExceptionHandler((thrown, command, parsed) -> answer(terminal, thrown));
        try {
            return commands.execute(arguments.toArray(String[]::new));
        } catch (OutOfMemoryError full) {
            return terminal.fail("error", List.of(Text.of("cli.outOfMemory")), ExitStatus.FAULT);
        } catch (LinkageError broken) {
            return fault(terminal, broken);
        }
    }

    private static int answer(Terminal terminal, Exception thrown) {
        if (thrown instanceof FailedWrite failed) {
            return terminal.failToSave(failed, JsonNodeFactory.instance.objectNode());
        }
        return thrown instanceof BadInput bad ? terminal.refuse(bad.problems()) : fault(terminal, thrown);
    }

    private static void speakAsAsked(List<String> arguments) throws BadInput {
        var words = arguments.stream()
                .flatMap(word -> Stream.of(word.split("(?<=^" + LANGUAGE + ")=", -1)))
                .toList();
        int at = words.indexOf(LANGUAGE);
        if (at >= 0 && at + 1 < words.size()) {
            String code = words.get(at + 1);
            var known = Stream.of(Language.values()).map(Language::code).toList();
            Language.ofCode(code)
                    .orElseThrow(() -> new BadInput(
                            LANGUAGE,
                            "",
                            Text.of("cli.unknownLanguage", Text.quoted(code), Suggestions.choices(known))))
                    .use();
        }
    }

    private static Problem usageProblem(CommandLine.ParameterException refused, List<String> arguments) {
        var command = refused.getCommandLine();
        String name = command.getCommandSpec().qualifiedName();
        var known = command.getSubcommands().keySet();
        if (!known.isEmpty()
                && arguments.size() > 1
                && !arguments.get(0).startsWith("-")
                && !Files.exists(Path.of(arguments.get(0)))) {
            return Problem.error(
                    name,
                    "",
                    Text.of(
                            "cli.unknownCommand",
                            Text.quoted(arguments.get(0)),
                            Suggestions.remedy(arguments.get(0), known)));
        }
        return Problem.error(name, "", Text.of("cli.usage", String.valueOf(refused.getMessage()), name));
    }

    static int fault(Terminal terminal, Throwable thrown) {
        terminal.trace(thrown);
        return terminal.fail("error", List.of(Text.of("cli.fault", thrown.toString())), ExitStatus.FAULT);
    }

    @Override
    public Integer call() throws BadInput {
        if (version) {
            terminal.out().println(Text.of("window.name") + " " + Release.version());
            return ExitStatus.DONE;
        } else if (selfTest) {
            return new SelfTest(terminal, UserFolder.usual()).run();
        } else if (project != null && !Files.exists(project)) {
            throw new BadInput(project.toString(), "", Text.of("file.missing"));
        }
        return WindowCommand.run(Optional.ofNullable(project), window, terminal.err());
    }
}
