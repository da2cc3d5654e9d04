package entente.lp.interior;

/**
 * A share of a folded program's columns and rows, on which one thread can work alone: a {@link Bundle} of lanes, or the
 * {@link Outer} part.
 *
 * <p>A part's columns come in slots, each an array. A vector over its nodes is a list of arrays too. The nodes are the rows,
 * and the long columns.
 */
sealed interface Part permits Bundle, Outer {
    /** The kinds of column slot. */
    enum Kind {
        /** Columns of one step or a few. */
        BAND(0),
        /** Columns that are only in long rows, such as the lowest satisfaction. */
        BORDER(1),
        /** Long columns. To {@link #dot} and {@link #add}, each has a single entry of 1, at its own node. */
        LONG(2);

        /** The {@link Outer} part's one slot of this kind. */
        final int slot;

        Kind(int slot) {
            this.slot = slot;
        }
    }

    /** The number of the column at each place of each slot, or {@link EntrySlots#EMPTY}. */
    int[][] columnHolds();

    /** The same for the first arrays of a vector over the nodes, which hold the part's own rows. */
    int[][] rowHolds();

    Kind kind(int slot);

    /** A vector of zeros over the nodes. */
    double[][] newVector();

    /** Sets {@code out} to the products of the slot's columns with the vector. */
    void dot(int slot, double[][] vector, double[] out);

    /** Adds the slot's columns to the vector, each times its amount and the factor. */
    void add(int slot, double factor, double[] amounts, double[][] vector);

    /** Takes the symmetric matrix of the long columns' entries, times {@code in}, off {@code out}. */
    void subtractLongColumns(double[][] in, double[][] out);
}
