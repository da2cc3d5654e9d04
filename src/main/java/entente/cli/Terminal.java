package entente.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import entente.files.project.ProjectWriter;
import entente.files.runs.ResultJson;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.text.Text;
import java.io.PrintWriter;
import java.util.List;

/** Where a command speaks. With --json, standard output gets one JSON object and nothing else. */
record Terminal(PrintWriter out, PrintWriter err, boolean json) {
    /** The JSON lists them all. */
    private static final int MOST_PROBLEMS_SHOWN = 200;

    void printJson(JsonNode object) {
        if (json) {
            out.print(ProjectWriter.pretty(object));
        }
    }

    static void list(List<Problem> problems, PrintWriter to) {
        problems.stream()
                .limit(MOST_PROBLEMS_SHOWN)
                .forEach(problem ->
                        to.println(Text.of(problem.isError() ? "cli.error" : "cli.warning", problem.describe())));
        if (problems.size() > MOST_PROBLEMS_SHOWN) {
            to.println(Text.of("cli.moreProblems", problems.size() - MOST_PROBLEMS_SHOWN));
        }
    }

    int refuse(List<Problem> problems) {
        list(problems, err);
        printJson(ResultJson.ofProblems(problems));
        return ExitStatus.BAD_INPUT;
    }

    /** Ends because a file could not be written. The JSON keeps the rest of the answer, which may be its only copy. */
    int failToSave(BadInput failure, ObjectNode answer) {
        var reasons = failure.problems().stream()
                .map(problem -> problem.describe().text())
                .toList();
        list(failure.problems(), err);
        printJson(answer.setAll(ResultJson.ofFailure("error", reasons)));
        return ExitStatus.FAULT;
    }

    /** Flushes both streams, and returns the command's status, or a failure where a stream lost any of its text. */
    int finish(int status) {
        if (out.checkError()) {
            err.println(Text.of("cli.error", Text.of("cli.outputFailed")));
            err.flush();
            return ExitStatus.FAULT;
        }
        return err.checkError() && status == ExitStatus.DONE ? ExitStatus.FAULT : status;
    }

    /** Ends without a plan, and says why. */
    int fail(String status, List<String> explanation, int exitStatus) {
        return fail(ResultJson.ofFailure(status, explanation), explanation, exitStatus);
    }

    int fail(JsonNode answer, List<String> explanation, int exitStatus) {
        explanation.forEach(err::println);
        printJson(answer);
        return exitStatus;
    }

    /** Tells at once that work goes on without being saved. */
    void warnUnsaved(BadInput failure) {
        err.println(Text.of(
                "cli.warning", Text.of("cli.unsaved", failure.problems().get(0).describe())));
    }

    /** Prints where a fault of Entente's arose, if ENTENTE_DEBUG asks for that. */
    void trace(Throwable fault) {
        if (System.getenv("ENTENTE_DEBUG") != null) {
            fault.printStackTrace(err);
        }
    }
}
