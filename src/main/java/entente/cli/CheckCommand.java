package entente.cli;

import entente.files.runs.ResultJson;
import entente.project.Names;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.text.Text;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code entente check}: lists every error and warning. */
@Command(name = "check", resourceBundle = "entente.text.usage", sortOptions = false, abbreviateSynopsis = true)
final class CheckCommand implements Callable<Integer> {
    @Mixin
    ProjectOptions options = new ProjectOptions();

    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Problem> problems;
        String name = options.file.toString();
        try {
            var loaded = options.load().loaded();
            problems = loaded.problems();
            name = Names.of(loaded.project(), loaded.project().about()).text();
        } catch (BadInput unreadable) {
            problems = unreadable.problems();
        }
        long errors = problems.stream().filter(Problem::isError).count();
        // The list is this command's answer, so it goes to standard output unless the JSON is there.
        var listing = terminal.json() ? terminal.err() : terminal.out();
        Terminal.list(problems, listing);
        listing.println(Text.of("cli.checked", name, errors, problems.size() - errors));
        terminal.printJson(ResultJson.ofProblems(problems));
        return errors > 0 ? ExitStatus.BAD_INPUT : ExitStatus.DONE;
    }
}
