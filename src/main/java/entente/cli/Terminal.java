package entente.cli;

import com.fasterxml.jackson.databind.JsonNode;
import entente.files.project.ProjectWriter;
import entente.files.runs.ResultJson;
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

    /** Ends without a plan, and says why. */
    int fail(String status, List<String> explanation, int exitStatus) {
        return fail(ResultJson.ofFailure(status, explanation), explanation, exitStatus);
    }

    int fail(JsonNode answer, List<String> explanation, int exitStatus) {
        explanation.forEach(err::println);
        printJson(answer);
        return exitStatus;
    }
}
