package entente.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import entente.files.project.ProjectFile;
import entente.io.Exports;
import entente.project.Names;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.report.questionnaire.Answers;
import entente.report.questionnaire.Questionnaire;
import entente.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code entente questionnaire}: writes a party's questionnaire, or reads the answers back. */
@Command(name = "questionnaire", resourceBundle = "entente.text.usage", sortOptions = false, abbreviateSynopsis = true)
final class QuestionnaireCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PROJECT", descriptionKey = "project")
    Path file = Path.of("");

    @Option(names = "--for", paramLabel = "ACTOR", descriptionKey = "askedParty")
    @Nullable
    String party;

    @Option(names = "--read", paramLabel = "FILE")
    List<Path> answered = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", descriptionKey = "questionnaireOut")
    @Nullable
    Path out;

    /** Declared for the parser and the help; {@link Terminal} already knows it. */
    @Option(names = "--json")
    boolean json;

    private final Terminal terminal;

    QuestionnaireCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws BadInput {
        var project = ProjectFile.open(file).project();
        var said = JsonNodeFactory.instance.objectNode().put("status", out == null ? "read" : "written");
        String extension = answered.isEmpty() ? ".xlsx" : ProjectFile.EXTENSION;
        if (answered.isEmpty() == (party == null)
                || (out == null
                        ? answered.isEmpty()
                        : !out.toString().toLowerCase(Locale.ROOT).endsWith(extension))) {
            throw new BadInput("entente questionnaire", "", Text.of("cli.questionnaire.usage"));
        } else if (party != null) {
            var asked = DocumentOptions.party(project, party);
            Exports.write(Objects.requireNonNull(out), () -> Questionnaire.of(project, asked));
        } else {
            var edited = read(project, said.putArray("changes"));
            if (out != null) {
                ProjectFile.save(out, edited);
            }
        }
        if (!terminal.json()) {
            terminal.out().println(out == null ? Text.of("cli.questionnaire.notTaken") : Text.of("window.saved", out));
        }
        terminal.printJson(said);
        return ExitStatus.DONE;
    }

    private Project read(Project project, ArrayNode changes) throws BadInput {
        var edited = project;
        for (Path each : answered) {
            var answers = Answers.read(each, edited);
            var table = answers.table(edited);
            table.rows()
                    .forEach(row -> changes.addObject()
                            .put("actor", answers.party().id())
                            .put("figure", row.get(0).text())
                            .put("cell", row.get(1).text())
                            .put("before", row.get(2).text())
                            .put("after", row.get(3).text()));
            if (!terminal.json()) {
                terminal.out()
                        .println(
                                answers.isEmpty()
                                        ? Text.of("shared.ask.unchanged", Names.of(edited, answers.party()))
                                        : TextTable.of(table));
            }
            edited = answers.applyTo(edited);
        }
        return edited;
    }
}
