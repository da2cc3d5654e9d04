package entente.cli;

import entente.project.Project;
import entente.project.TypedValues;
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
        double allowedSeconds = allowedSeconds();
        var job = options.load();
        var project = job.loaded().sound();
        Terminal.list(job.loaded().problems(), terminal.err());
        var watcher = new StageLog(allowedSeconds);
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

    private double allowedSeconds() throws BadInput {
        if (timeLimit == null) {
            return Double.POSITIVE_INFINITY;
        }
        double seconds = TypedValues.number(timeLimit).orElse(-1);
        if (seconds < 0) {
            throw new BadInput("--time-limit", "", Text.of("cli.notSeconds", Text.quoted(timeLimit)));
        }
        return seconds;
    }

    /** Prints each stage as it begins, and asks for a stop at an interrupt or at the time limit. */
    private final class StageLog implements Watcher {
        private final long start = System.nanoTime();
        private final double allowedSeconds;
        private String current = "";

        StageLog(double allowedSeconds) {
            this.allowedSeconds = allowedSeconds;
        }

        double seconds() {
            return (System.nanoTime() - start) / 1e9;
        }

        @Override
        public boolean stopRequested() {
            return interrupted.getAsBoolean() || seconds() >= allowedSeconds;
        }

        @Override
        public synchronized void progress(String stage, double fraction) {
            if (!stage.equals(current)) {
                current = stage;
                terminal.err().println(Text.of("cli.stage", stage));
                terminal.err().flush();
            }
        }
    }
}
