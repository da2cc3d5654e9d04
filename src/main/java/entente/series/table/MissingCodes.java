package entente.series.table;

import entente.series.Choices;
import entente.series.Column;
import entente.series.Doubt;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.series.cells.Cells;
import entente.series.cells.NumberCell;
import entente.text.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Numbers that stand for no reading, such as -999 or 9999. */
final class MissingCodes {
    /** What instruments write for no reading, and hardly anything measures: -999, -9999, -999.9. */
    private static final Pattern NEGATIVE_NINES = Pattern.compile("-9{3,}(?:\\.9+)?");

    /** Codes that may as well be true numbers, such as a market's highest price. */
    private static final Pattern DOUBTFUL =
            Pattern.compile("-?(?:9{2,}|8{4,}|7{4,})(?:\\.9+)?|-9{2,}00|-7999|-?32767|-32768|65535");

    private static final Pattern DECLARED = Pattern.compile(
            "(?iu)(?:missing|no[ _]?data|fill[ _]?value|fehlwert|fehlend|fehlkennung|manquant|ontbrekend|faltante|mancant)[^\\d,;]{0,90}?(-?\\d{2,}(?:\\.\\d+)?)(?![\\d%/:-]| %)|(-?\\d{2,}(?:\\.\\d+)?) ?(?:=|:|means|marks|indicates|denotes|for) ?(?:a )?(?:missing|no data|fehlwert|(?:valeur )?manquant)");

    /** A code of two digits, such as 99.9, stands out only among so many other numbers. */
    private static final int FEWEST_OTHERS = 12;

    private final Cells cells;
    private final int[] rows;
    private final Column column;
    private final double[] numbers;

    /** The numbers are those of these rows, and are changed in place. */
    MissingCodes(Cells cells, int[] rows, Column column, double[] numbers) {
        this.cells = cells;
        this.rows = rows;
        this.column = column;
        this.numbers = numbers;
    }

    /** Makes gaps of the user's code if there is one. Otherwise it goes by the remarks and the numbers, or asks. */
    void blank(List<String> remarks, Choices choices, ReadingLog log) throws Doubt {
        var given = choices.get(Topic.MISSING);
        if (given.isPresent()) {
            double code = NumberCell.plain(given.get());
            blank(places(number -> number == code), log);
            return;
        }
        var declared = remarks.stream()
                .flatMap(remark -> DECLARED.matcher(remark).results())
                .map(found -> Double.valueOf(Objects.requireNonNullElse(found.group(1), found.group(2))))
                // "Missing values: 12" counts them.
                .filter(code -> code < 0 || isLike(DOUBTFUL, code))
                .collect(Collectors.toSet());
        blank(places(declared::contains), log);
        // Among exchanges of a thousand megawatts either way, -999 is a number like any other.
        if (DoubleStream.of(numbers).noneMatch(number -> number < -200 && !isLike(NEGATIVE_NINES, number))) {
            blank(places(number -> number <= -999 && isLike(NEGATIVE_NINES, number)), log);
        }
        var range = DoubleStream.of(numbers).filter(Double::isFinite).summaryStatistics();
        askIfFarOut(range.getMax());
        askIfFarOut(range.getMin());
    }

    private void askIfFarOut(double code) throws Doubt {
        if (!Double.isFinite(code) || !isLike(DOUBTFUL, code)) {
            return;
        }
        var others = DoubleStream.of(numbers)
                .filter(number -> Double.isFinite(number) && number != code)
                .map(number -> number * Math.signum(code))
                .summaryStatistics();
        if (others.getCount() >= (Math.abs(code) < 100 ? FEWEST_OTHERS : 1) && Math.abs(code) > 3 * others.getMax()) {
            int row = rows[places(number -> number == code)[0]];
            throw cells.doubt(
                    row,
                    Topic.MISSING,
                    Text.of("data.ask.missing", Text.quoted(cells.at(row, column.index())), Text.quoted(column.name())),
                    List.of(digits(code), Figures.NO_CODE));
        }
    }

    private int[] places(DoublePredicate isCode) {
        return IntStream.range(0, numbers.length)
                .filter(i -> isCode.test(numbers[i]))
                .toArray();
    }

    private void blank(int[] places, ReadingLog log) {
        if (places.length > 0) {
            log.note("data.did.nines", places.length, Text.quoted(cells.at(rows[places[0]], column.index())));
            IntStream.of(places).forEach(i -> numbers[i] = Double.NaN);
        }
    }

    private static boolean isLike(Pattern code, double number) {
        return code.matcher(digits(number)).matches();
    }

    private static String digits(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
