package entente.cli;

import entente.files.runs.ResultJson;
import entente.files.runs.SavedSearch;
import entente.project.Project;
import entente.project.Variant;
import entente.project.check.BadInput;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Methods;
import entente.study.methods.Study;
import entente.study.rolling.Designs;
import entente.text.Message;
import entente.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
            var result = project.study().method() == Methods.SIZING_FRONT
                    ? search(project, job.request(), watcher)
                    : solve(project, job.request(), watcher);
            if (terminal.json()) {
                Text.each(result.notes()).forEach(terminal.err()::println);
                terminal.printJson(ResultJson.of(result, job.loaded().problems(), watcher.seconds()));
            } else {
                terminal.out().print(words(result, watcher.seconds()));
            }
            return ExitStatus.DONE;
        } catch (NoPlan noPlan) {
            var explanation = new ArrayList<>(Text.each(noPlan.explanation()));
            return switch (noPlan.reason()) {
                case INFEASIBLE -> {
                    explanation.add(0, Text.of("cli.infeasible"));
                    var json = ResultJson.ofFailure("infeasible", explanation);
                    noPlan.kept()
                            .ifPresent(kept -> json.set("kept", ResultJson.of(kept, List.of(), watcher.seconds())));
                    noPlan.kept()
                            .filter(kept -> !terminal.json())
                            .ifPresent(kept -> terminal.out().print(new ResultText(kept).write(watcher.seconds())));
                    yield terminal.fail(json, explanation, ExitStatus.INFEASIBLE);
                }
                case UNBOUNDED -> terminal.fail("unbounded", explanation, ExitStatus.BAD_INPUT);
                case STOPPED -> terminal.fail("stopped", explanation, ExitStatus.STOPPED);
            };
        }
    }

    /** Goes on from a search that was stopped or killed, and keeps this one in turn. */
    private Result search(Project project, Request request, StageLog log) throws NoPlan, BadInput {
        var saved = new SavedSearch(options.file, project, occasion(project));
        var earlier = saved.read();
        earlier.flatMap(result -> Designs.in(result))
                .ifPresent(designs -> terminal.err()
                        .println(
                                Text.of("cli.searchResumed", designs.simulated().size())));
        var result = solve(project, request.resuming(earlier), new Watcher() {
            @Override
            public boolean stopRequested() {
                return log.stopRequested();
            }

            @Override
            public void progress(Message stage, double fraction) {
                log.progress(stage, fraction);
            }

            @Override
            public void growing(Result soFar) {
                int count = Designs.in(soFar).orElseThrow().simulated().size();
                if (count % 20 == 0) {
                    terminal.err().println(Text.of("cli.simulated", count));
                }
                save(() -> saved.note(soFar));
            }
        });
        save(() -> saved.end(result));
        return result;
    }

    private interface Saving {
        void run() throws IOException;
    }

    private void save(Saving saving) {
        try {
            saving.run();
        } catch (IOException failure) {
            terminal.err().println(Text.of("cli.warning", Text.of("cli.sweep.unsaved", failure.toString())));
        }
    }

    /** Its variant and its method. */
    Message occasion(Project project) {
        var variant = Optional.ofNullable(options.variant)
                .map(chosen -> Optional.ofNullable(project.variants().get(chosen))
                        .map(Variant::name)
                        .orElse(chosen))
                .map(Message::verbatim)
                .orElse(Message.of("window.baseProject"));
        return Message.of("window.job", variant, project.study().method().label());
    }

    Result solve(Project project, Request request, Watcher watcher) throws NoPlan, BadInput {
        return Study.run(project, request, watcher);
    }

    String words(Result result, double seconds) {
        return new ResultText(result).write(seconds);
    }
}
