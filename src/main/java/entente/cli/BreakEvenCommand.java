package entente.cli;

import entente.files.runs.ResultJson;
import entente.project.check.BadInput;
import entente.study.NoPlan;
import entente.study.breakeven.BreakEven;
import entente.study.breakeven.Condition;
import entente.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code entente break-even}: the value of one number at which everyone would sign. */
@Command(name = "break-even", resourceBundle = "entente.text.usage", sortOptions = false, abbreviateSynopsis = true)
final class BreakEvenCommand implements Callable<Integer> {
    @Option(names = "--vary", paramLabel = "ID.PARAMETER=FROM:TO", required = true, descriptionKey = "breakEvenRange")
    String varied = "";

    @Option(names = "--until", paramLabel = "CONDITION", split = ",")
    List<String> until = new ArrayList<>();

    @Option(names = "--time-limit", paramLabel = "SECONDS")
    @Nullable
    String timeLimit;

    @Mixin
    ProjectOptions options = new ProjectOptions();

    private final Terminal terminal;
    private final BooleanSupplier interrupted;

    BreakEvenCommand(Terminal terminal, BooleanSupplier interrupted) {
        this.terminal = terminal;
        this.interrupted = interrupted;
    }

    @Override
    public Integer call() throws BadInput {
        double allowedSeconds = StageLog.allowedSeconds(timeLimit);
        var job = options.load();
        var project = job.loaded().sound().inForce();
        var conditions = new ArrayList<Condition>();
        for (String typed : until) {
            conditions.add(Condition.read(project, "--until", typed));
        }
        var question = BreakEven.Question.read(project, "--vary", varied, conditions);
        Terminal.list(job.loaded().problems(), terminal.err());
        try {
            var answer = new BreakEven(
                            project, question, job.request(), new StageLog(terminal, interrupted, allowedSeconds))
                    .search();
            var sentences = Text.each(answer.sentences());
            var json = ResultJson.ofFailure(answer.isFound() ? "found" : "infeasible", sentences)
                    .put("vary", question.knob().name())
                    .put(answer.isFound() ? "value" : "nearest", answer.value())
                    .put("trials", answer.trials());
            if (!terminal.json()) {
                sentences.forEach(terminal.out()::println);
            }
            terminal.printJson(json);
            return answer.isFound() ? ExitStatus.DONE : ExitStatus.INFEASIBLE;
        } catch (NoPlan noPlan) {
            return noPlan.reason() == NoPlan.Reason.STOPPED
                    ? terminal.fail("stopped", List.of(Text.of("invest.breakEven.stopped")), ExitStatus.STOPPED)
                    : terminal.fail(
                            noPlan.reason() == NoPlan.Reason.UNBOUNDED ? "unbounded" : "invalid",
                            Text.each(noPlan.explanation()),
                            ExitStatus.BAD_INPUT);
        }
    }
}
