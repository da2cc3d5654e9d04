package entente.series.table;

import entente.series.Doubt;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.series.Words;
import entente.series.cells.CellType;
import entente.series.cells.Cells;
import entente.series.cells.NumberCell;
import entente.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds where the data starts in a table without dates, whose metadata and headings may hold numbers too. */
final class Preamble {
    private static final int LONGEST = 60;
    private static final int FEWEST_ROWS = 3;
    private static final Pattern LEVEL =
            Pattern.compile("(?iu)(?:height|depth|level|h[öo]e?he|hauteur|altura|channel|sensor|station|id)\\b.*");

    private final Cells cells;
    private final int[] columns;
    private final int[] rows;
    private final int width;

    /**
     * Looks at the top of a table.
     *
     * @param draft tells which columns hold numbers
     * @param rows from the first that could be data to the last
     * @param width how many cells most rows have
     */
    Preamble(Body draft, int[] rows, int width) {
        cells = draft.cells();
        columns = draft.columnsOf(CellType.NUMBER).toArray();
        this.rows = rows;
        this.width = width;
    }

    /** How many of the rows come before the data. */
    int length(ReadingLog log) throws Doubt {
        int first = afterMetadata();
        while (first + FEWEST_ROWS < rows.length && (isNumberedHeading(first) || isRowOfLevels(first))) {
            log.note("data.did.numberedHeadings", Integer.toString(cells.line(rows[first])));
            first++;
        }
        return first;
    }

    private long count(int row, CellType content) {
        return IntStream.of(columns)
                .filter(column -> CellType.of(cells.at(row, column)) == content)
                .count();
    }

    /** Metadata is wider than the table and has words among its numbers, or is a few rows above the table's headings. */
    private int afterMetadata() {
        int first = 0;
        int likeData = 0;
        for (int i = 0; i < Math.min(LONGEST, rows.length - 1); i++) {
            int row = rows[i];
            long words = count(row, CellType.TEXT);
            long numbers = count(row, CellType.NUMBER);
            boolean isWider = cells.row(row).size() > width;
            boolean isHeadings = numbers == 0 && 2 * words > columns.length;
            if (likeData == 0 && (isHeadings || (words > 0 && (isWider || numbers == 0)))) {
                first = i + 1;
            } else if (isHeadings
                    && words > 1
                    && likeData == 1
                    && rows.length - i > FEWEST_ROWS
                    && !Body.repeatsHeadings(cells, row, rows[0])) {
                first = i + 1;
                likeData = 0;
            } else if (numbers > 0 && words == 0 && !isWider) {
                likeData++;
            }
        }
        while (first > 0 && first < rows.length - 1 && cells.row(rows[first]).isEmpty()) {
            first++;
        }
        return first;
    }

    /** As "Hour, 2021, 2022" or "Height, 80, 100". */
    private boolean isNumberedHeading(int place) {
        String corner = cells.at(rows[place], 0);
        return columns.length > 1
                && columns[0] == 0
                && CellType.of(corner) == CellType.TEXT
                && (Words.TIME.in(corner)
                        || Words.COUNTER.is(corner)
                        || LEVEL.matcher(corner).matches());
    }

    /** Whole numbers under the headings that are unlike the rows below, as the heights of a mast's instruments are. */
    private boolean isRowOfLevels(int place) throws Doubt {
        int row = rows[place];
        int[] given = IntStream.of(columns)
                .filter(column -> !cells.at(row, column).isEmpty())
                .toArray();
        boolean followsUnits = row > 0
                && Headings.areUnits(IntStream.of(given)
                        .mapToObj(column -> cells.at(row - 1, column))
                        .toList());
        long zeros =
                IntStream.of(given).filter(column -> number(row, column) == 0).count();
        if (given.length < (followsUnits ? 1 : 2)
                || zeros > (followsUnits ? given.length / 3 : 0)
                || !IntStream.of(given).allMatch(column -> cells.at(row, column).matches("\\d{1,4}(?:\\.0+)?"))) {
            return false;
        }
        int[] below = Body.sample(Arrays.copyOfRange(rows, place + 1, rows.length));
        long farOut = IntStream.of(given)
                .filter(column -> IntStream.of(below)
                        .noneMatch(other -> 3 * Math.abs(number(other, column)) >= number(row, column)))
                .count();
        boolean repeats = 2
                        * IntStream.of(given)
                                .mapToDouble(column -> number(row, column))
                                .distinct()
                                .count()
                <= given.length;
        boolean aloneIsWhole = IntStream.of(below)
                .allMatch(other -> IntStream.of(given).anyMatch(column -> number(other, column) % 1 != 0));
        if (followsUnits && repeats && farOut > 0) {
            return true;
        }
        if ((farOut > 1 && 2 * farOut >= given.length)
                || (repeats && aloneIsWhole && (followsUnits || given.length > 2))
                || (followsUnits && aloneIsWhole && farOut > 0)) {
            throw cells.doubt(
                    row,
                    Topic.DATA_LINE,
                    Text.of("data.ask.dataLine"),
                    List.of(Integer.toString(cells.line(rows[place + 1])), Integer.toString(cells.line(row))));
        }
        return false;
    }

    private double number(int row, int column) {
        return NumberCell.plain(cells.at(row, column));
    }
}
