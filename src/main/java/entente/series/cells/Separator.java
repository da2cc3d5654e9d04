package entente.series.cells;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What parts the cells of a line, in the order of preference. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    /** One column. The mark is one that no text has. */
    NONE('\u001F'),
    SPACE('\u001F');

    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+(?: +(?:\\[[^\\[\\]]*]|\\([^()]*\\)))?");

    private static final char NO_QUOTE = '\u001E';

    final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** One row of cells, and the line on which it starts. */
    record Line(long number, List<String> cells) {}

    /** Lazily, so a {@link CsvParseException} may come at any row. */
    Stream<Line> lines(String text) {
        if (this == SPACE) {
            var number = new AtomicLong();
            return text.lines().map(line -> new Line(number.incrementAndGet(), words(line)));
        }
        return records(text, text.contains("\"") && hasStrayQuote(text) ? NO_QUOTE : '"');
    }

    /** As in a title that starts with a quoted word. The marks around whole cells are then taken off later. */
    private boolean hasStrayQuote(String text) {
        try {
            records(text, '"').forEach(line -> {});
            return false;
        } catch (CsvParseException stray) {
            return true;
        }
    }

    private Stream<Line> records(String text, char quote) {
        return CsvReader.builder()
                .fieldSeparator(mark)
                .quoteCharacter(quote)
                .skipEmptyLines(false)
                .trimWhitespacesAroundQuotes(this != TAB && text.contains(mark + " \""))
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text)
                .stream()
                .map(record -> new Line(record.getStartingLineNumber(), record.getFields()));
    }

    /** A unit in brackets stays with its heading, and a time of day with its date. */
    private static List<String> words(String line) {
        var words = new ArrayList<String>();
        WORD.matcher(line.startsWith("# ") ? "#" + line.substring(1).stripLeading() : line)
                .results()
                .map(MatchResult::group)
                .forEach(word -> {
                    int last = words.size() - 1;
                    boolean continues = last >= 0
                            && ((word.contains(":")
                                            && CellType.of(words.get(last)) == CellType.DATE
                                            && !words.get(last).contains(":")
                                            && CellType.of(word) != CellType.DATE)
                                    || (word.matches("[AP]M") && words.get(last).contains(":"))
                                    || (word.matches("(?i)time|hour")
                                            && words.get(last).matches("(?i)#?date")));
                    if (continues) {
                        words.set(last, words.get(last) + " " + word);
                    } else {
                        words.add(word);
                    }
                });
        return words;
    }
}
