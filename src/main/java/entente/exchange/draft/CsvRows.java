package entente.exchange.draft;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import entente.io.TextFiles;
import entente.project.Limits;
import entente.project.check.BadInput;
import entente.text.Text;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The rows of a CSV file that a program wrote, one at a time. Its layout is known, so nothing is guessed. */
public final class CsvRows {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    public final String file;
    private final Iterator<CsvRecord> records;
    private final boolean allowsDecimalComma;
    private List<String> cells = List.of();
    private long line;
    private long cellsRead;

    public CsvRows(String file, byte[] bytes, char separator) throws BadInput {
        this.file = file;
        allowsDecimalComma = separator != ',';
        records = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text(file, bytes))
                .iterator();
    }

    /** Unicode, or else the Western code page of Windows, in which both tools' files may be. */
    public static String text(String file, byte[] bytes) throws BadInput {
        try {
            return TextFiles.decode(file, bytes);
        } catch (BadInput notUnicode) {
            String text = new String(bytes, Charset.forName("windows-1252"));
            if (text.isBlank() || text.indexOf(0) >= 0) {
                throw notUnicode;
            }
            return text;
        }
    }

    /** Moves on to the next row that is not blank, and returns whether there is one. */
    public boolean next() throws BadInput {
        try {
            while (records.hasNext()) {
                var row = records.next();
                cells = row.getFields();
                line = row.getStartingLineNumber();
                cellsRead += cells.size();
                if (cellsRead > Limits.FILE_VALUES || line > Limits.DATA_ROWS) {
                    throw error(Text.of("exchange.csv.tooMany", Limits.DATA_ROWS, Limits.FILE_VALUES));
                }
                if (!cells.stream().allMatch(String::isBlank)) {
                    return true;
                }
            }
            return false;
        } catch (CsvParseException damaged) {
            throw new BadInput(file, TextFiles.line(line + 1), Text.of("data.damaged"));
        }
    }

    /** Reads the first row, whose cells must differ. */
    public List<String> headings() throws BadInput {
        if (!next()) {
            throw new BadInput(file, "", Text.of("file.empty"));
        }
        var seen = new HashSet<String>();
        for (String heading : cells) {
            if (!heading.isBlank() && !seen.add(heading)) {
                throw error(Text.of("exchange.twice", Text.quoted(heading)));
            }
        }
        return cells;
    }

    public List<String> cells() {
        return cells;
    }

    /** Empty beyond the row's end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column).strip() : "";
    }

    public String place() {
        return TextFiles.line(line);
    }

    public BadInput error(String words) {
        return new BadInput(file, place(), words);
    }

    public void requireWidth(int width) throws BadInput {
        if (cells.size() != width) {
            throw error(Text.of("exchange.csv.width", cells.size(), width));
        }
    }

    public OptionalDouble numberIn(int column) {
        return number(allowsDecimalComma ? cell(column).replace(',', '.') : cell(column));
    }

    /** The cell must hold a finite number. */
    public double number(int column, String heading) throws BadInput {
        return numberIn(column).stream()
                .filter(Double::isFinite)
                .findFirst()
                .orElseThrow(() -> error(notANumber(heading, cell(column))));
    }

    public static String notANumber(String heading, String cell) {
        return Text.of("exchange.notANumber", Text.quoted(heading), Text.quoted(cell));
    }

    /** A number as Python or C writes it, "inf" included. */
    public static OptionalDouble number(String text) {
        if (text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("-inf")) {
            return OptionalDouble.of(text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        return text.length() < 100 && NUMBER.matcher(text).matches()
                ? OptionalDouble.of(Double.parseDouble(text))
                : OptionalDouble.empty();
    }
}
