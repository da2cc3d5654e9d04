package entente.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import entente.project.Horizon;
import entente.project.Limits;
import entente.project.Timeline;
import entente.project.TypedValues;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.text.Text;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A clean CSV file: commas, one row of headings, decimal points, and perhaps a first column of evenly spaced times. */
final class DataTable {
    private static final Pattern HEADING = Pattern.compile("(.*?)\\s*\\[([^\\[\\]]*)]", Pattern.DOTALL);
    private static final Pattern TIME_HEADING = Pattern.compile("(?i)time|date|datetime|timestamp");
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}.*");

    /** A heading, split into the series' id and the unit, if it gives one. */
    record Column(int index, String name, Optional<String> unit) {}

    /** The step is empty for a single row. */
    record Times(Instant start, OptionalInt stepMinutes) {}

    private final String file;
    private final CsvRecord headings;
    private final List<CsvRecord> rows;

    private DataTable(String file, List<CsvRecord> records) throws BadInput {
        this.file = file;
        if (records.size() < 2) {
            throw new BadInput(file, "", Text.of("data.noRows"));
        }
        headings = records.get(0);
        rows = records.subList(1, records.size());
        if (headings.getFieldCount() == 1 && headings.getField(0).matches(".*[;\\t|].*")) {
            throw error(headings, Text.of("data.notCommas"));
        }
        for (var row : rows) {
            if (row.getFieldCount() != headings.getFieldCount()) {
                throw error(
                        row,
                        Text.of(
                                "data.ragged",
                                row.getFieldCount(),
                                headings.getFieldCount(),
                                headings.getStartingLineNumber()));
            }
        }
    }

    static DataTable read(Path file) throws BadInput {
        var records = new ArrayList<CsvRecord>();
        var builder = CsvReader.builder()
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
        long cells = 0;
        try {
            for (var record : builder.ofCsvRecord(TextFiles.read(file).strip())) {
                cells += record.getFieldCount();
                if (cells > Limits.FILE_VALUES || records.size() > Limits.DATA_ROWS) {
                    throw new BadInput(
                            file.toString(), "", Text.of("data.tooLarge", Limits.DATA_ROWS, Limits.FILE_VALUES));
                }
                records.add(record);
            }
        } catch (CsvParseException damaged) {
            throw new BadInput(file.toString(), TextFiles.line(records.size() + 1L), Text.of("data.damaged"));
        }
        // Without times, an empty row is a missing value, and leaving it out would shift every later one.
        if (records.size() > 1 && hasTimes(records.get(0), records.get(1))) {
            records.removeIf(DataTable::isBlank);
        }
        while (!records.isEmpty() && isBlank(records.get(records.size() - 1))) {
            records.remove(records.size() - 1);
        }
        return new DataTable(file.toString(), records);
    }

    private static boolean isBlank(CsvRecord record) {
        return record.getFields().stream().allMatch(String::isBlank);
    }

    private static boolean hasTimes(CsvRecord headings, CsvRecord firstRow) {
        return TIME_HEADING.matcher(headings.getField(0).strip()).matches()
                || DATE.matcher(firstRow.getField(0).strip()).matches();
    }

    /** All but the column of times. Times in any other column are refused, as rows would be matched by position. */
    List<Column> columns() throws BadInput {
        var columns = new ArrayList<Column>();
        boolean timed = hasTimes(headings, rows.get(0));
        for (int index = timed ? 1 : 0; index < headings.getFieldCount(); index++) {
            String heading = headings.getField(index).strip();
            if (!timed
                    && (TIME_HEADING.matcher(heading).matches()
                            || DATE.matcher(cell(0, index)).matches())) {
                throw error(headings, Text.of("data.timesNotFirst", Text.quoted(heading)));
            }
            var parts = HEADING.matcher(Text.shortened(heading, 200));
            columns.add(
                    parts.matches()
                            ? new Column(
                                    index,
                                    parts.group(1),
                                    Optional.of(parts.group(2).strip()))
                            : new Column(index, heading, Optional.empty()));
        }
        return columns;
    }

    /** Empty where the file has no times. */
    Optional<Times> times() throws BadInput {
        if (!hasTimes(headings, rows.get(0))) {
            return Optional.empty();
        }
        Instant start = time(0);
        if (rows.size() == 1) {
            return Optional.of(new Times(start, OptionalInt.empty()));
        }
        var step = Duration.between(start, time(1));
        if (step.toSeconds() % 60 != 0 || !Horizon.STEP_MINUTES.range().contains((double) step.toMinutes())) {
            throw error(rows.get(1), Text.of("data.notRising", Text.quoted(cell(1, 0))));
        }
        for (int row = 2; row < rows.size(); row++) {
            var expected = start.plus(step.multipliedBy(row));
            if (!time(row).equals(expected)) {
                throw error(
                        rows.get(row), Text.of("data.uneven", Text.quoted(cell(row, 0)), expected, step.toMinutes()));
            }
        }
        return Optional.of(new Times(start, OptionalInt.of((int) step.toMinutes())));
    }

    private Instant time(int row) throws BadInput {
        return Horizon.parseTime(cell(row, 0).replaceFirst(" ", "T"))
                .orElseThrow(() -> error(rows.get(row), Text.of("data.notATime", Text.quoted(cell(row, 0)))));
    }

    Timeline numbers(Column column) throws BadInput {
        var numbers = Timeline.generate(
                rows.size(),
                row -> TypedValues.number(cell(row, column.index())).orElse(Double.NaN));
        int[] faulty = IntStream.range(0, rows.size())
                .filter(row -> !Double.isFinite(numbers.at(row)))
                .toArray();
        if (faulty.length > 0) {
            String given = Text.quoted(cell(faulty[0], column.index()));
            throw error(
                    rows.get(faulty[0]),
                    Text.of("data.notANumber", Text.quoted(column.name()), given, faulty.length - 1));
        }
        return numbers;
    }

    int rowCount() {
        return rows.size();
    }

    private String cell(int row, int column) {
        return rows.get(row).getField(column).strip();
    }

    Problem problem(Problem.Severity severity, Column column, String message) {
        return new Problem(severity, file, Text.of("data.column", column.index() + 1), message);
    }

    private BadInput error(CsvRecord record, String message) {
        return new BadInput(file, TextFiles.line(record.getStartingLineNumber()), message);
    }
}
