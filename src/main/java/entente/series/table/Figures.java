package entente.series.table;

import entente.project.check.BadInput;
import entente.series.Choices;
import entente.series.Column;
import entente.series.Doubt;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.series.UnitWords;
import entente.series.cells.CellType;
import entente.series.cells.NumberCell;
import entente.text.Text;
import entente.text.TypedNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The numbers of one column, NaN where one is missing.
 *
 * @param unit what its cells write beside their numbers, if anything
 */
@SuppressWarnings("ArrayRecordComponent") // A file may have millions of rows, and these are never compared.
public record Figures(double[] numbers, Optional<String> unit) {
    /** As the answer to {@link Topic#MISSING}: every number is a true one. */
    public static final String NO_CODE = "none";

    private static final Pattern THREE_DECIMALS = Pattern.compile("\\D*[1-9]\\d{0,2}[.,]\\d{3}(?!\\d).*");

    public static Figures of(
            Body body, int[] rows, Column column, List<String> remarks, Choices choices, ReadingLog log)
            throws BadInput {
        var cells = body.cells();
        char mark = mark(body, column, choices, log);
        var ownMark = choices.get(Topic.MISSING).orElse("");
        double[] numbers = new double[rows.length];
        var faulty = new ArrayList<Integer>();

        String unit = "";
        for (int i = 0; i < rows.length; i++) {
            String cell = cells.at(rows[i], column.index());
            numbers[i] = Double.NaN;
            if (!CellType.isMissing(cell) && !cell.equals(ownMark)) {
                var number = NumberCell.read(cell, mark).filter(read -> Double.isFinite(read.value()));
                String own = number.map(TypedNumber::unit).orElse("");
                if (number.isEmpty() || (!own.isEmpty() && !unit.isEmpty() && !own.equals(unit))) {
                    faulty.add(rows[i]);
                } else {
                    numbers[i] = number.get().value();
                    unit = own.isEmpty() ? unit : own;
                }
            }
        }
        if (!faulty.isEmpty()) {
            String cell = cells.at(faulty.get(0), column.index());
            throw cells.error(
                    faulty.get(0),
                    Text.of(
                            NumberCell.isNumber(cell) ? "data.otherForm" : "data.notANumber",
                            Text.quoted(column.name()),
                            Text.quoted(cell),
                            faulty.size() - 1));
        }
        new MissingCodes(cells, rows, column, numbers).blank(remarks, choices, log);
        return new Figures(numbers, UnitWords.known(unit));
    }

    /** By the column's own numbers, or else by the other columns'. */
    private static char mark(Body body, Column column, Choices choices, ReadingLog log) throws Doubt {
        var cells = body.cells();
        var mark = choices.get(Topic.DECIMAL)
                .map(name -> name.equals("comma") ? ',' : '.')
                .or(() -> shown(body, column.index()));
        var open = mark.isPresent()
                ? OptionalInt.empty()
                : IntStream.of(body.rows())
                        .filter(row -> THREE_DECIMALS
                                .matcher(cells.at(row, column.index()))
                                .matches())
                        .findFirst();
        if (open.isPresent()) {
            var others = body.columnsOf(CellType.NUMBER)
                    .mapToObj(other -> shown(body, other))
                    .flatMap(Optional::stream)
                    .distinct()
                    .toList();
            String cell = cells.at(open.getAsInt(), column.index());
            String separator = cells.log.understood.getOrDefault(Topic.SEPARATOR, "");
            boolean hasWholes = IntStream.of(body.rows())
                    .anyMatch(row -> cells.at(row, column.index()).matches("-?[1-9]\\d{1,2}"));
            if (others.size() == 1) {
                mark = Optional.of(others.get(0));
            } else if (cell.contains(",")
                    || separator.equals("semicolon")
                    || (hasWholes && !separator.matches("comma|none"))) {
                throw cells.doubt(
                        open.getAsInt(),
                        Topic.DECIMAL,
                        Text.of("data.ask.decimal", Text.quoted(cell), Text.quoted(column.name())),
                        Topic.DECIMAL.keywords());
            }
        }
        log.found(Topic.DECIMAL, mark.orElse('.') == ',' ? "comma" : "point");
        return mark.orElse('.');
    }

    /** The mark of most of those numbers that can be read in one way only. */
    private static Optional<Character> shown(Body body, int column) {
        var marks = IntStream.of(body.rows())
                .mapToObj(row -> body.cells().at(row, column))
                .filter(cell -> cell.contains(".") || cell.contains(","))
                .mapToInt(cell -> Boolean.compare(
                        NumberCell.read(cell, ',').isPresent(),
                        NumberCell.read(cell, '.').isPresent()))
                .filter(sign -> sign != 0)
                .limit(51)
                .summaryStatistics();
        return marks.getCount() == 0 ? Optional.empty() : Optional.of(marks.getSum() > 0 ? ',' : '.');
    }
}
