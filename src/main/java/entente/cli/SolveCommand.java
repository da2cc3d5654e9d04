package entente.cli;

import entente.files.ResultJson;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Study;
import entente.study.Watcher;
import entente.text.Text;
import java.util.ArrayList;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code entente solve}: solves and prints the result. */
@Command(name = "solve", resourceBundle = "entente.text.usage", sortOptions = false, abbreviateSynopsis = true)
class SolveCommand implements Callable<Integer> {
    @Mixin
    ProjectOptions options = new ProjectOptions();

    @Option(names = "--time-limit", paramLabel = "SECONDS")
    @Nullable
    String timeLimit;

    private final Terminal terminal;
    private final BooleanSupplier interrupted;

    SolveCommand(Terminal terminal, BooleanSupplier interrupted) {
        this.terminal = terminal;
        this.interrupted = interrupted;
    }

    @Override
    public Integer call() throws BadInput {
        double allowedSeconds = StageLog.allowedSeconds(timeLimit);
        var job = options.load();
        var project = job.loaded().sound();
        Terminal.list(job.loaded().problems(), terminal.err());
        var watcher = new StageLog(terminal, interrupted, allowedSeconds);
        try {
            var result = solve(project, job.request(), watcher);
            if (terminal.json()) {
                result.notes().forEach(terminal.err()::println);
                terminal.printJson(ResultJson.of(result, job.loaded().problems(), watcher.seconds()));
            } else {
                terminal.out().print(words(result, watcher.seconds()));
            }
            return ExitStatus.DONE;
        } catch (NoPlan noPlan) {
            var explanation = new ArrayList<>(noPlan.explanation());
            return switch (noPlan.reason()) {
                case INFEASIBLE -> {
                    explanation.add(0, Text.of("cli.infeasible"));
                    yield terminal.fail("infeasible", explanation, ExitStatus.INFEASIBLE);
                }
                case UNBOUNDED -> terminal.fail("unbounded", explanation, ExitStatus.BAD_INPUT);
                case STOPPED -> terminal.fail("stopped", explanation, ExitStatus.STOPPED);
            };
        }
    }

    Result solve(Project project, Request request, Watcher watcher) throws NoPlan, BadInput {
        return Study.run(project, request, watcher);
    }

    String words(Result result, double seconds) {
        return new ResultText(result).write(seconds);
    }
}
