package entente.series.time;

import entente.series.Column;
import entente.series.cells.Cells;
import entente.series.cells.Stamp;
import entente.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * One way in which a table gives its rows a time: a column of stamps, a date beside an hour, serial numbers.
 *
 * @param stamps of each row of the sheet; empty where its cells are no time
 */
public record TimeSource(String name, List<Integer> columns, Sort sort, IntFunction<Optional<Stamp>> stamps) {
    enum Sort {
        CLOCK,
        /** A stamp's hour is a bare number, which may count hours, half-hours or quarters from 0 or from 1. */
        PERIODS,
        /** The time since a stated start. */
        ELAPSED
    }

    TimeSource(Column column, IntFunction<Optional<Stamp>> stamps) {
        this(column.heading(), List.of(column.index()), Sort.CLOCK, stamps);
    }

    /** Whether a row's cells give its time on their own, with no start stated elsewhere in the sheet. */
    public boolean standsAlone() {
        return sort != Sort.ELAPSED;
    }

    /** Its cells in the row, for a message. */
    String text(Cells cells, int row) {
        return Text.quoted(columns.stream().map(column -> cells.at(row, column)).collect(Collectors.joining(" ")));
    }
}
