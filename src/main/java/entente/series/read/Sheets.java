package entente.series.read;

import entente.project.check.BadInput;
import entente.series.Choices;
import entente.series.Doubt;
import entente.series.Topic;
import entente.series.Words;
import entente.series.cells.Cells;
import entente.text.Suggestions;
import entente.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses the sheet that holds a file's data, or joins the sheets that each hold a part of it. */
final class Sheets {
    /** A sheet with a tenth of the rows of the longest is a cover or a legend, unless it continues the others. */
    private static final int LESSER = 10;

    /** Sheets that share more of their times are different series, as two sites are. */
    private static final double MOST_OVERLAP = 0.1;

    private final String file;
    private final List<String> names;
    private final Choices choices;

    private Sheets(String file, List<String> names, Choices choices) {
        this.file = file;
        this.names = names;
        this.choices = choices;
    }

    static Table table(String file, List<Cells> sheets, Choices choices) throws BadInput {
        var names = sheets.stream()
                .map(sheet -> sheet.sheet)
                .filter(name -> !name.isEmpty())
                .toList();
        var wanted = choices.get(Topic.SHEET).filter(name -> !names.isEmpty());
        var named = sheets.stream()
                .filter(sheet -> wanted.map(Words::key).equals(Optional.of(Words.key(sheet.sheet))))
                .toList();
        boolean joinsAll = named.isEmpty() && choices.is(Topic.SHEET, DataFile.ALL_SHEETS);
        if (named.isEmpty() && wanted.isPresent() && !joinsAll) {
            throw new BadInput(
                    file,
                    Topic.SHEET.option(),
                    Text.of("data.noSuchSheet", Text.quoted(wanted.get()), Suggestions.remedy(wanted.get(), names)));
        }
        return new Sheets(file, names, choices).among(named.isEmpty() ? sheets : named, joinsAll);
    }

    private Table among(List<Cells> sheets, boolean joinsAll) throws BadInput {
        int longest = sheets.stream().mapToInt(Cells::rows).max().orElse(0);
        var all = new ArrayList<Table>();
        var major = new ArrayList<Table>();
        for (var sheet : sheets) {
            boolean isMajor = sheet.rows() * LESSER >= longest;
            var table = isMajor ? Table.read(sheet, names, choices) : readLesser(sheet);
            table.ifPresent(all::add);
            table.filter(found -> isMajor).ifPresent(major::add);
        }
        if (major.isEmpty()) {
            throw new BadInput(file, "", Text.of("data.noRows"));
        }
        var typical = Collections.max(
                major,
                Comparator.comparing(table -> all.stream()
                        .filter(other -> Joining.areAlike(table, other))
                        .count()));
        var alike = all.stream()
                .filter(table -> table.equals(typical) || Joining.areAlike(typical, table))
                .toList();
        double overlap = alike.size() > 1 ? Joining.overlap(alike) : 0;
        if (alike.size() > 1 && (joinsAll || (alike.containsAll(major) && overlap <= MOST_OVERLAP))) {
            return joined(alike);
        }
        if (major.size() > 1) {
            boolean mayJoin =
                    alike.size() > 1 && (overlap < 1 || typical.times().isEmpty());
            throw new Doubt(
                    file,
                    "",
                    Topic.SHEET,
                    Text.of("data.ask.sheet"),
                    Stream.concat(
                                    Stream.of(DataFile.ALL_SHEETS).filter(answer -> mayJoin),
                                    major.stream().map(Sheets::name))
                            .toList());
        }
        if (names.size() > 1) {
            typical.log().found(Topic.SHEET, name(typical));
            typical.log().note("data.did.sheet", Text.quoted(name(typical)), names.size());
        }
        return typical;
    }

    private Optional<Table> readLesser(Cells sheet) {
        try {
            return Table.read(sheet, names, choices);
        } catch (BadInput noTable) {
            return Optional.empty();
        }
    }

    private Table joined(List<Table> parts) throws BadInput {
        var table = Joining.of(parts);
        var used = parts.stream().map(Sheets::name).toList();
        table.log().found(Topic.SHEET, DataFile.ALL_SHEETS);
        table.log()
                .note(
                        "data.did.joinSheets",
                        used.size(),
                        Text.quoted(used.get(0)),
                        Text.quoted(used.get(used.size() - 1)));
        var others = names.stream()
                .filter(name -> !used.contains(name))
                .map(Text::quoted)
                .toList();
        if (!others.isEmpty()) {
            table.log().note("data.did.skipEntry", Text.all(others) + ".");
        }
        return table;
    }

    private static String name(Table table) {
        return table.body().cells().sheet;
    }
}
