package entente.series.cells;

import de.siegmar.fastcsv.reader.CsvParseException;
import entente.io.TextFiles;
import entente.project.check.BadInput;
import entente.project.parameter.Parameter;
import entente.series.Choices;
import entente.series.Doubt;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.text.Text;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits text into cells, by the separator under which most of it reads as numbers and times. */
final class Delimited {
    private static final int SAMPLE_LINES = 600;
    private static final int SAMPLE_LETTERS = 150_000;
    private static final int MOST_LINES_IN_A_CELL = 6;
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?(?=\\R)");

    /**
     * How the start of the text reads under a separator.
     *
     * @param score the characters of numbers and times in rows of the usual width
     */
    private record Trial(Separator separator, List<List<String>> rows, int width, long score) {}

    private Delimited() {}

    static void read(String whole, Choices choices, Cells cells) throws BadInput {
        var declared = DECLARED.matcher(whole);
        boolean declares = declared.lookingAt();
        String text = declares ? whole.substring(declared.end()) : whole;
        var chosen = choices.get(Topic.SEPARATOR)
                .map(name -> Separator.valueOf(name.toUpperCase(Locale.ROOT)))
                .or(() -> Stream.of(Separator.values())
                        .filter(separator ->
                                declares && separator.mark == declared.group(1).charAt(0))
                        .findFirst());
        long line = 0;
        try {
            String inner = unwrapped(text, cells.log);
            var separator = chosen.isPresent() ? chosen.get() : detect(inner, choices, cells);
            cells.log.found(Topic.SEPARATOR, Parameter.keyword(separator));
            for (var lines = separator.lines(inner).iterator(); lines.hasNext(); ) {
                var next = lines.next();
                line = next.number();
                cells.addRow(line, next.cells());
                if (next.cells().stream().anyMatch(Delimited::swallowsLines)) {
                    throw cells.error(cells.rows() - 1, Text.of("data.damaged"));
                }
            }
        } catch (CsvParseException damaged) {
            throw new BadInput(cells.file, TextFiles.line(line + 1), Text.of("data.damaged"));
        }
    }

    /** A heading may run over a few lines. A cell that holds rows of numbers has a quotation mark that is not closed. */
    private static boolean swallowsLines(String cell) {
        return (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                && (cell.lines().count() > MOST_LINES_IN_A_CELL
                        || cell.lines().filter(line -> line.matches(".*\\d")).count() > 1
                        || cell.lines().skip(1).anyMatch(line -> line.matches("\"?-?\\d.*[\\d\"]")));
    }

    /** A spreadsheet that expected another separator has saved each whole line as one cell. */
    private static String unwrapped(String text, ReadingLog log) {
        String sample = sample(text);
        for (var outer : List.of(Separator.COMMA, Separator.SEMICOLON)) {
            var rows = rows(sample, outer);
            if (rows.stream().allMatch(row -> row.stream().skip(1).allMatch(String::isBlank))) {
                String inner = firstCells(sample, outer);
                if (!inner.equals(sample) && best(inner).score() > best(sample).score()) {
                    log.note("data.did.unwrap");
                    return firstCells(text, outer);
                }
            }
        }
        return text;
    }

    private static String firstCells(String text, Separator separator) {
        return separator
                .lines(text)
                .map(line -> String.join(String.valueOf(separator.mark), line.cells())
                        .replaceFirst("(?<!" + separator.mark + ")" + separator.mark + "++$", ""))
                .collect(Collectors.joining("\n"));
    }

    private static String sample(String text) {
        return text.substring(0, Math.min(text.length(), SAMPLE_LETTERS))
                .lines()
                .limit(SAMPLE_LINES)
                .collect(Collectors.joining("\n"));
    }

    private static Trial best(String sample) {
        return Stream.of(Separator.values())
                .filter(separator -> separator.mark == Separator.NONE.mark || sample.indexOf(separator.mark) >= 0)
                .map(separator -> trial(sample, separator))
                .reduce((first, next) -> next.score() > first.score() ? next : first)
                .orElseThrow();
    }

    private static List<List<String>> rows(String sample, Separator separator) {
        try {
            return separator.lines(sample).map(Separator.Line::cells).toList();
        } catch (CsvParseException unfit) {
            return List.of();
        }
    }

    private static Trial trial(String sample, Separator separator) {
        var rows = rows(sample, separator);
        var scores = new TreeMap<>(Map.of(1, 0L));
        for (var row : rows) {
            long score = row.stream()
                    .map(Cells::tidy)

                    // In "12, 13" the comma parts the cells, and is no decimal mark.
                    .filter(cell ->
                            CellType.of(cell).isValue() && !(separator == Separator.SPACE && cell.endsWith(",")))
                    .mapToLong(cell -> cell.length() + 1)
                    .sum();
            scores.merge(row.size(), score, Long::sum);
        }
        var usual = Collections.max(scores.entrySet(), Map.Entry.comparingByValue());
        // Where a tab or a semicolon parts numbers at all, it is the separator, however ragged the rows.
        long score = separator.compareTo(Separator.COMMA) < 0 && usual.getKey() > 1
                ? scores.values().stream().mapToLong(Long::longValue).sum()
                : usual.getValue();
        return new Trial(separator, rows, usual.getKey(), score);
    }

    private static Separator detect(String text, Choices choices, Cells cells) throws Doubt {
        String sample = sample(text);
        var best = best(sample);
        var whole = trial(sample, Separator.NONE);
        if (best.width() == 1 && whole.score() == best.score()) {
            return Separator.NONE;
        } else if (best.separator() == Separator.NONE
                && sample.contains(" ")
                && hasHeadings(trial(sample, Separator.SPACE), whole)) {
            return Separator.SPACE;
        } else if (best.separator() != Separator.COMMA || whole.score() < best.score() || hasHeadings(best, whole)) {
            return best.separator();
        }
        // "12,5" is one number or two.
        boolean isOneNumber = choices.is(Topic.DECIMAL, "comma")
                || best.rows().stream()
                        .anyMatch(row -> row.size() == 1
                                ? !row.get(0).isBlank()
                                : row.get(row.size() - 1).matches("0\\d+")
                                        || row.get(0).equals("-0"));
        if (isOneNumber || choices.is(Topic.DECIMAL, "point")) {
            return isOneNumber ? Separator.NONE : Separator.COMMA;
        }
        throw new Doubt(
                cells.file,
                "",
                Topic.SEPARATOR,
                Text.of(
                        "data.ask.separator",
                        Text.quoted(sample.lines()
                                .filter(line -> line.contains(","))
                                .findFirst()
                                .orElse(""))),
                List.of("none", "comma"));
    }

    /** Whether it reads as much as the whole lines do, and the last line of words above the numbers has its width. */
    private static boolean hasHeadings(Trial trial, Trial whole) {
        return trial.width() > 1
                && trial.score() >= whole.score()
                && trial.rows().stream()
                        .takeWhile(row -> row.stream()
                                .noneMatch(cell -> CellType.of(Cells.tidy(cell)).isValue()))
                        .filter(row -> !String.join("", row).isBlank())
                        .reduce((first, next) -> next)
                        .filter(row -> row.size() == trial.width())
                        .isPresent();
    }
}
