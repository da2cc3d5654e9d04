package entente.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import entente.project.check.BadInput;
import entente.project.parameter.Parameter;
import entente.series.Reading;
import entente.series.read.DataFile;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code entente series}: says how a data file is read. */
@Command(name = "series", resourceBundle = "entente.text.usage", sortOptions = false, abbreviateSynopsis = true)
final class SeriesCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", arity = "1..*", descriptionKey = "dataFile")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--column", paramLabel = "NAME")
    @Nullable
    String column;

    @Mixin
    ReadingOptions options = new ReadingOptions();

    /** Declared for the parser and the help; {@link Terminal} already knows it. */
    @Option(names = "--json")
    boolean json;

    private final Terminal terminal;

    SeriesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws BadInput {
        var file = DataFile.open(paths, options.choices());
        var root = JsonNodeFactory.instance.objectNode().put("status", "valid");
        var headings = root.putArray("columns");
        file.columns().forEach(found -> headings.add(found.heading()));
        String text = column == null && file.columns().size() != 1
                ? list(file, root)
                : describe(file.read(column == null ? file.columns().get(0) : file.column(column)), root);
        if (!terminal.json()) {
            terminal.out().print(text);
        }
        terminal.printJson(root);
        return ExitStatus.DONE;
    }

    private static String list(DataFile file, ObjectNode root) {
        var table = new TextTable("rll", List.of("", Text.of("cli.series.column"), Text.of("cli.series.unit")));
        file.columns()
                .forEach(found -> table.add(List.of(
                        Integer.toString(found.index() + 1),
                        found.name(),
                        found.unit().orElse(""))));
        String note = "";
        if (file.timeColumns().isEmpty()) {
            root.putArray("notes").add(Text.of("data.did.noTimes"));
            note = Text.of("data.did.noTimes") + "\n";
        }
        return table.write() + note + Text.of("cli.series.choose") + "\n";
    }

    /** Returns it as text, and puts it into the JSON. */
    private static String describe(Reading reading, ObjectNode root) {
        var table = new TextTable(
                "ll", List.of(Text.of("cli.series.column"), reading.column().heading()));
        root.put("column", reading.column().heading());
        reading.start().ifPresent(start -> {
            root.put("start", start.atOffset(ZoneOffset.UTC).toString());
            table.add(List.of(Text.of("cli.series.start"), Numbers.moment(start, ZoneOffset.UTC) + " UTC"));
        });
        if (reading.rowMinutes() > 0) {
            root.put("step_minutes", reading.rowMinutes());
            table.add(List.of(Text.of("cli.series.step"), Numbers.withUnit(reading.rowMinutes(), "min")));
        }
        reading.unit().ifPresent(unit -> root.put("unit", unit));
        root.put("values", reading.count()).put("missing", reading.missing()).put("sum", reading.sum());
        table.add(List.of(Text.of("cli.series.unit"), reading.unit().orElse(Text.of("cli.series.noUnit"))));
        table.add(
                List.of(Text.of("cli.series.values"), Text.of("cli.series.count", reading.count(), reading.missing())));
        table.add(List.of(Text.of("cli.series.sum"), Numbers.exact(reading.sum())));
        var understood = root.putObject("understood");
        new TreeMap<>(reading.understood()).forEach((topic, answer) -> {
            understood.put(Parameter.keyword(topic).replace('-', '_'), answer);
            table.add(List.of(topic.label(), topic.words(answer)));
        });
        reading.notes().forEach(root.putArray("notes")::add);
        return table.write()
                + reading.notes().stream()
                        .map(note -> UserText.oneLine(note) + "\n")
                        .collect(Collectors.joining());
    }
}
