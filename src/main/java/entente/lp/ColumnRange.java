package entente.lp;

import java.util.Objects;

/** A run of consecutive columns. */
public record ColumnRange(int first, int count) {
    public int index(int position) {
        return first + Objects.checkIndex(position, count);
    }

    public Linear at(int position) {
        return Linear.column(index(position));
    }
}
