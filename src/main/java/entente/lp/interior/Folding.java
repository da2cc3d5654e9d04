package entente.lp.interior;

import java.util.Arrays;

/**
 * Lays the {@linkplain Segments segments} of a program side by side, as lanes, so that one loop can work on all of them.
 *
 * <p>Rows or columns that play the same part in their segments share a slot, such as a tank's balance in the third hour of
 * each day. A column lies in the lane of its step. A row is inner if its short columns all lie in one lane. The rest is
 * outer: the long columns, the columns of no step, and the rows that join lanes, such as accounts, quotas and the first
 * balance of each storage in a segment.
 *
 * <p>Any program can be folded. Where its steps are not alike, more slots are empty and more is outer, which only costs time.
 */
final class Folding {
    static final int OUTER = -1;

    final int lanes;
    final EntrySlots rows;
    final EntrySlots columns;

    /** The lane of each row and column, or {@link #OUTER}; and its slot if it has a lane. */
    final int[] laneOfRow;

    final int[] laneOfColumn;
    final int[] slotOfRow;
    final int[] slotOfColumn;

    private final StandardForm form;
    private final Segments segments;
    private final int[] positionOfColumn;

    /** For each family, its slot at each offset in a segment. They are made when first needed. */
    private final int[][] slotsOfRowFamily;

    private final int[][] slotsOfColumnFamily;

    Folding(StandardForm form) {
        this.form = form;
        segments = new Segments(form.program);
        lanes = segments.lanes();
        rows = new EntrySlots(lanes);
        columns = new EntrySlots(lanes);
        laneOfRow = new int[form.rows];
        laneOfColumn = new int[form.columns];
        slotOfRow = new int[form.rows];
        slotOfColumn = new int[form.columns];
        positionOfColumn = new int[form.columns];
        slotsOfRowFamily = new int[form.rowFamilies][];
        slotsOfColumnFamily = new int[form.columnFamilies][];
        Arrays.fill(laneOfRow, OUTER);
        Arrays.fill(laneOfColumn, OUTER);
        for (int column = 0; column < form.columns; column++) {
            placeColumn(column);
        }
        for (int row = 0; row < form.rows; row++) {
            placeRow(row);
        }
    }

    private void placeColumn(int column) {
        if (!form.isSlack(column) && !form.isLongColumn(column)) {
            int source = form.programColumn[column];
            int position = segments.position(form.program.columnLabel(source), form.program.columnStep(source));
            if (position != Segments.NONE) {
                placeColumn(column, position);
            }
        }
    }

    private void placeColumn(int column, int position) {
        positionOfColumn[column] = position;
        laneOfColumn[column] = segments.lane(position);
        slotOfColumn[column] = slot(columns, slotsOfColumnFamily, form.columnFamily[column], position);
        columns.held(slotOfColumn[column])[laneOfColumn[column]] = column;
    }

    /** An inner row takes its slack along. */
    private void placeRow(int row) {
        int position = innerPosition(row);
        if (position == Segments.NONE) {
            return;
        }
        int slot = slot(rows, slotsOfRowFamily, form.rowFamily[row], position);
        int lane = segments.lane(position);
        if (rows.held(slot)[lane] == EntrySlots.EMPTY) {
            rows.held(slot)[lane] = row;
            laneOfRow[row] = lane;
            slotOfRow[row] = slot;
            int last = form.byRows.row[form.byRows.start[row + 1] - 1];
            if (form.isSlack(last)) {
                placeColumn(last, position);
            }
        }
    }

    /** The latest position of the row's columns, if the row can be inner. */
    private int innerPosition(int row) {
        var byRows = form.byRows;
        int position = Segments.NONE;
        for (int k = byRows.start[row]; k < byRows.start[row + 1]; k++) {
            int column = byRows.row[k];
            if (laneOfColumn[column] == OUTER) {
                if (!form.isSlack(column) && !form.isLongColumn(column)) {
                    return Segments.NONE;
                }
            } else if (position != Segments.NONE && laneOfColumn[column] != segments.lane(position)) {
                return Segments.NONE;
            } else {
                position = Math.max(position, positionOfColumn[column]);
            }
        }
        if (position == Segments.NONE || form.isLongRow[row]) {
            return Segments.NONE;
        }
        // The row's own step also counts the columns that are fixed, so it tells apart the rows of one family.
        int source = form.programRow[row];
        int own = segments.position(form.program.rowLabel(source), form.program.rowStep(source));
        return own != Segments.NONE && segments.lane(own) == segments.lane(position) ? own : position;
    }

    private int slot(EntrySlots slots, int[][] ofFamily, int family, int position) {
        if (ofFamily[family] == null) {
            ofFamily[family] = new int[segments.longest()];
            Arrays.fill(ofFamily[family], EntrySlots.EMPTY);
        }
        int offset = segments.offset(position);
        if (ofFamily[family][offset] == EntrySlots.EMPTY) {
            ofFamily[family][offset] = slots.add();
        }
        return ofFamily[family][offset];
    }
}
