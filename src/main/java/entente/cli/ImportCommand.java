package entente.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import entente.exchange.StudyImport;
import entente.exchange.draft.Remark;
import entente.files.project.ProjectFile;
import entente.io.Exports;
import entente.present.diagram.Arranger;
import entente.present.diagram.Placement;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.component.Component;
import entente.project.edit.Grouping;
import entente.project.parameter.Element;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.Suggestions;
import entente.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code entente import}: turns a study of Cairn or PyPSA into a project, and lists what became of each of its parts. */
@Command(name = "import", resourceBundle = "entente.text.usage", sortOptions = false, abbreviateSynopsis = true)
final class ImportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SOURCE", descriptionKey = "importSource")
    Path source = Path.of("");

    @Option(names = "--out", paramLabel = "PROJECT", required = true, descriptionKey = "importOut")
    Path out = Path.of("");

    @Option(names = "--data", paramLabel = "FILE", descriptionKey = "importData")
    List<Path> seriesFiles = new ArrayList<>();

    @Option(names = "--accept")
    boolean acceptsChanges;

    @Option(names = "--actor", paramLabel = "NAME=ID,ID")
    List<String> actors = new ArrayList<>();

    /** Declared for the parser and the help; {@link Terminal} already knows it. */
    @Option(names = "--json")
    boolean json;

    private final Terminal terminal;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws BadInput {
        OutOption.requireEnding(out, ProjectFile.EXTENSION);
        Exports.checkPlace(out);
        var imported = StudyImport.read(source, seriesFiles);
        if (!acceptsChanges && !imported.changes().isEmpty()) {
            throw new BadInput(Stream.concat(
                            Stream.of(Problem.error(
                                    source.toString(), "", Text.of("exchange.notAccepted", imported.tool()))),
                            imported.changes().stream().map(Remark::asProblem))
                    .toList());
        }
        var project = imported.project();
        for (String actor : actors) {
            project = withActor(project, actor);
        }
        ProjectFile.save(out, project);
        var said =
                JsonNodeFactory.instance.objectNode().put("status", "imported").put("tool", imported.tool());
        for (var fate : Remark.Fate.values()) {
            var list = said.putArray(fate.name().toLowerCase(Locale.ROOT));
            imported.remarks(fate)
                    .forEach(remark -> list.addObject()
                            .put("subject", remark.subject())
                            .put("message", remark.words().text())
                            .put("changes_answer", remark.changesAnswer()));
            if (!terminal.json() && !list.isEmpty()) {
                terminal.out().println(fate.label());
                imported.remarks(fate)
                        .forEach(remark -> terminal.out()
                                .println((remark.changesAnswer() ? "! " : "  ")
                                        + remark.asProblem().describe()));
                terminal.out().println();
            }
        }
        var contracts = project.contracts().stream()
                .map(contract -> contract.link().id())
                .toList();
        contracts.forEach(said.putArray("contracts")::add);
        var errors = Checks.of(project).stream().filter(Problem::isError).toList();
        Terminal.list(errors, terminal.err());
        if (!terminal.json()) {
            if (!imported.changes().isEmpty()) {
                terminal.out().println(Text.of("exchange.marked", imported.tool()));
            }
            if (!contracts.isEmpty()) {
                terminal.out().println(Text.of("exchange.unpriced", Text.all(contracts), contracts.get(0)));
            }
            terminal.out().println(Text.of("window.saved", out));
            if (!errors.isEmpty()) {
                terminal.out().println(Text.of("exchange.stillErrors"));
            }
        }
        terminal.printJson(said);
        return ExitStatus.DONE;
    }

    /** A component may be given by its id or by its name. */
    private static Project withActor(Project project, String option) throws BadInput {
        int equals = option.indexOf('=');
        if (equals < 0 || option.substring(0, equals).isBlank()) {
            throw new BadInput("--actor", option, Text.of("exchange.notAnActor"));
        }
        var ids = new LinkedHashSet<String>();
        for (String typed : option.substring(equals + 1).split(",", -1)) {
            ids.add(project.find(typed.strip(), Component.class)
                    .or(() -> project.components().stream()
                            .filter(part -> part.name().equals(typed.strip()))
                            .findFirst())
                    .orElseThrow(() -> new BadInput(
                            "--actor",
                            option,
                            Message.of(
                                    "check.unknownElement",
                                    Phrases.quoted(typed),
                                    Suggestions.remedy(
                                            typed,
                                            project.components().stream()
                                                    .map(Element::id)
                                                    .toList()))))
                    .id());
        }
        var grouped =
                Grouping.of(project, ids, option.substring(0, equals).strip()).project();
        return project.layout().spots().isEmpty() ? grouped : Placement.withFramesClear(Arranger.completed(grouped));
    }
}
