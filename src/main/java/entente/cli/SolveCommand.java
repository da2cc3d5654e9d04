package entente.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import entente.files.runs.ResultJson;
import entente.files.runs.SavedSearch;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Methods;
import entente.study.methods.Study;
import entente.study.rolling.Designs;
import entente.text.Message;
import entente.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code entente solve}: solves and prints the result. */
@Command(name = "solve", resourceBundle = "entente.text.usage", sortOptions = false, abbreviateSynopsis = true)
class SolveCommand implements Callable<Integer> {
    private static final double SECONDS_FOR_A_LINK = 2.5e-4;
    private static final double SECONDS_FOR_A_FLOW = 1e-6;

    @Mixin
    ProjectOptions options = new ProjectOptions();

    @Mixin
    DealOptions questions = new DealOptions();

    @Option(names = "--time-limit", paramLabel = "SECONDS")
    @Nullable
    String timeLimit;

    private final Terminal terminal;
    private final BooleanSupplier interrupted;

    /** Why a search could not be saved. */
    private Optional<BadInput> unsaved = Optional.empty();

    SolveCommand(Terminal terminal, BooleanSupplier interrupted) {
        this.terminal = terminal;
        this.interrupted = interrupted;
    }

    @Override
    public Integer call() throws BadInput {
        double allowedSeconds = StageLog.allowedSeconds(timeLimit);
        long begun = System.nanoTime();
        var job = options.load();
        var project = job.loaded().sound();
        var request = questions.addTo(job.request(), project);
        Terminal.list(job.loaded().problems(), terminal.err());
        // The time limit covers the reading of the files too, and the audit and the output that follow a stop.
        double reserved = Math.min(allowedSeconds / 3, secondsToFinish(project));
        var watcher =
                new StageLog(terminal, interrupted, allowedSeconds - reserved - (System.nanoTime() - begun) / 1e9);
        try {
            var result = project.study().method() == Methods.SIZING_FRONT
                    ? search(project, request, watcher)
                    : solve(project, request, watcher);
            var json = JsonNodeFactory.instance.objectNode();
            var warnings = warnings();
            Terminal.list(warnings, terminal.err());
            if (terminal.json()) {
                Text.each(result.notes()).forEach(terminal.err()::println);
                json = ResultJson.of(
                        result,
                        Stream.concat(job.loaded().problems().stream(), warnings.stream())
                                .toList(),
                        watcher.seconds());
            } else {
                terminal.out().print(words(result, watcher.seconds()));
            }
            if (unsaved.isPresent()) {
                return terminal.failToSave(unsaved.get(), json);
            }
            terminal.printJson(json);
            return ExitStatus.DONE;
        } catch (NoPlan noPlan) {
            var explanation = new ArrayList<>(Text.each(noPlan.explanation()));
            return switch (noPlan.reason()) {
                case INFEASIBLE -> {
                    explanation.add(0, Text.of("cli.infeasible"));
                    var offer = questions.endingClash(project, request, watcher);
                    offer.ifPresent(found -> explanation.addAll(Text.each(found.sentences())));
                    var json = ResultJson.ofFailure("infeasible", explanation);
                    offer.ifPresent(found -> ResultJson.put(json, found));
                    noPlan.kept()
                            .ifPresent(kept -> json.set("kept", ResultJson.of(kept, List.of(), watcher.seconds())));
                    noPlan.kept()
                            .filter(kept -> !terminal.json())
                            .ifPresent(kept -> terminal.out().print(new ResultText(kept).write(watcher.seconds())));
                    yield terminal.fail(json, explanation, ExitStatus.INFEASIBLE);
                }
                case UNBOUNDED -> terminal.fail("unbounded", explanation, ExitStatus.BAD_INPUT);
                case UNDEFINED -> terminal.fail("invalid", explanation, ExitStatus.BAD_INPUT);
                case STOPPED -> terminal.fail("stopped", explanation, ExitStatus.STOPPED);
            };
        }
    }

    /** About how long a slow laptop takes to audit and print a plan. It comes to seconds only for the largest projects. */
    private static double secondsToFinish(Project project) {
        double steps =
                (double) project.horizon().steps() * project.operatingCases().size();
        return project.links().size() * (SECONDS_FOR_A_LINK + SECONDS_FOR_A_FLOW * steps);
    }

    /** Goes on from a search that was stopped or killed, and keeps this one in turn. */
    private Result search(Project project, Request request, StageLog log) throws NoPlan, BadInput {
        var saved = new SavedSearch(options.file, project, occasion(project));
        var earlier = saved.read();
        earlier.flatMap(result -> Designs.in(result))
                .ifPresent(designs -> terminal.err()
                        .println(
                                Text.of("cli.searchResumed", designs.simulated().size())));
        var result = solve(project, request.resuming(earlier), new Watcher.Forwarding(log) {
            @Override
            public void growing(Result soFar) {
                int count = Designs.in(soFar).orElseThrow().simulated().size();
                if (count % 20 == 0) {
                    terminal.err().println(Text.of("cli.simulated", count));
                }
                boolean hadFailed = saved.failure().isPresent();
                saved.note(soFar);
                saved.failure().filter(failure -> !hadFailed).ifPresent(terminal::warnUnsaved);
            }
        });
        saved.end(result);
        unsaved = saved.failure();
        return result;
    }

    /** Its variant and its method. */
    Message occasion(Project project) {
        var variant = Optional.ofNullable(options.variant)
                .map(chosen -> Optional.ofNullable(project.variants().get(chosen))
                        .map(found -> found.labelIn(project))
                        .orElse(chosen))
                .map(Message::verbatim)
                .orElse(Message.of("window.baseProject"));
        return Message.of("window.job", variant, project.study().method().label());
    }

    Result solve(Project project, Request request, Watcher watcher) throws NoPlan, BadInput {
        return questions.answer(Study.run(project, request, watcher), request, watcher);
    }

    String words(Result result, double seconds) {
        return new ResultText(result).write(seconds);
    }

    /** The warnings that came up after the project was checked. */
    List<Problem> warnings() {
        return List.of();
    }
}
