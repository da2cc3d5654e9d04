package entente.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import entente.project.check.BadInput;
import entente.text.Text;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;

/** A block of cells as spreadsheets put it on the clipboard: rows of text with tabs between the cells. */
public final class TabText {
    private static final Pattern FORMULA = Pattern.compile("'*\\s*[-+=@].*", Pattern.DOTALL);

    private TabText() {}

    /** Text that a spreadsheet would take for a formula gets an apostrophe, which {@link #read} takes off again. */
    public static String write(List<List<String>> rows) {
        var text = new StringWriter();
        try (var writer = CsvWriter.builder()
                .fieldSeparator('\t')
                .lineDelimiter(LineDelimiter.LF)
                .build(text)) {
            rows.forEach(
                    row -> writer.writeRecord(row.stream().map(TabText::asText).toList()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    public static String asText(String cell) {
        return isFormula(cell) ? "'" + cell : cell;
    }

    private static boolean isFormula(String cell) {
        return FORMULA.matcher(cell).matches() && !cell.matches("-?[\\d.,]+(E-?\\d+)?( %)?");
    }

    /** Empty rows within the block are kept, so that nothing below them shifts. */
    public static List<List<String>> read(String text) throws BadInput {
        try (var reader = CsvReader.builder()
                .fieldSeparator('\t')
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text.replaceFirst("[\r\n]+\\z", ""))) {
            return reader.stream()
                    .map(CsvRecord::getFields)
                    .map(row -> row.stream()
                            .map(cell -> cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell)
                            .toList())
                    .toList();
        } catch (IOException | CsvParseException unreadable) {
            throw new BadInput(Text.of("file.clipboard"), "", Text.of("file.notCells"));
        }
    }
}
