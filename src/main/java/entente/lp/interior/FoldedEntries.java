package entente.lp.interior;

import entente.lp.interior.SharedSlots.Role;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Sorts the entries of a program's matrix into the slots of its {@link Folding}. Its nodes are the inner rows' slots, and then the shared slots. */
final class FoldedEntries {
    /** Where a column meets a node, with the coefficient in each lane. */
    static final class Entry {
        final int node;
        final double[] values;

        Entry(int node, int lanes) {
            this.node = node;
            values = new double[lanes];
        }
    }

    final Folding folding;
    final EntrySlots shared;

    /** The entries of each column slot. */
    final List<List<Entry>> ofColumn = new ArrayList<>();

    /** For each inner row slot, the entries of the long columns in it. Their nodes are those columns' shared slots. */
    final List<List<Entry>> longOfRow = new ArrayList<>();

    private final StandardForm form;
    private final Matrix byRows;
    private final SharedSlots sharedSlots;
    private final int inner;
    private final int[] nodeOfLongColumn;

    FoldedEntries(StandardForm form) {
        this.form = form;
        byRows = form.byRows;
        folding = new Folding(form);
        sharedSlots = new SharedSlots(folding.lanes);
        shared = sharedSlots.slots;
        inner = folding.rows.count();
        nodeOfLongColumn = new int[form.columns];
        for (int slot = 0; slot < folding.columns.count(); slot++) {
            ofColumn.add(new ArrayList<>());
        }
        for (int slot = 0; slot < inner; slot++) {
            longOfRow.add(new ArrayList<>());
        }
        placeLongColumns();
        int[] nodeInLane = new int[folding.lanes];
        for (int row = 0; row < form.rows; row++) {
            if (folding.laneOfRow[row] == Folding.OUTER) {
                placeOuterRow(row, nodeInLane);
                addOuterRow(row, nodeInLane);
            } else {
                addInnerRow(row);
            }
        }
    }

    private void placeLongColumns() {
        var touched = new BitSet[form.columns];
        for (int row = 0; row < form.rows; row++) {
            if (folding.laneOfRow[row] != Folding.OUTER) {
                markLongColumns(row, touched);
            }
        }
        for (int column = 0; column < form.columns; column++) {
            if (touched[column] != null) {
                var label = form.program.columnLabel(form.programColumn[column]);
                nodeOfLongColumn[column] =
                        inner + sharedSlots.place(form.rows + column, label, Role.COLUMN, touched[column]);
            }
        }
    }

    private void markLongColumns(int row, BitSet[] touched) {
        for (int k = byRows.start[row]; k < byRows.start[row + 1]; k++) {
            int column = byRows.row[k];
            if (folding.laneOfColumn[column] == Folding.OUTER) {
                if (touched[column] == null) {
                    touched[column] = new BitSet();
                }
                touched[column].set(folding.laneOfRow[row]);
            }
        }
    }

    /** Notes the row's node in each lane that it touches. */
    private void placeOuterRow(int row, int[] nodeInLane) {
        var touched = new BitSet();
        for (int k = byRows.start[row]; k < byRows.start[row + 1]; k++) {
            if (folding.laneOfColumn[byRows.row[k]] != Folding.OUTER) {
                touched.set(folding.laneOfColumn[byRows.row[k]]);
            }
        }
        var label = form.program.rowLabel(form.programRow[row]);
        if (touched.cardinality() > 2 || byRows.length(row) > Segments.SUM_OVER_TIME) {
            int node = inner + sharedSlots.place(row, label, Role.SPANS, touched);
            touched.stream().forEach(lane -> nodeInLane[lane] = node);
            return;
        }
        for (int lane = touched.nextSetBit(0); lane >= 0; lane = touched.nextSetBit(lane + 1)) {
            var alone = new BitSet();
            alone.set(lane);
            nodeInLane[lane] =
                    inner + sharedSlots.place(row, label, touched.get(lane + 1) ? Role.LEAVES : Role.ENTERS, alone);
        }
    }

    private void addOuterRow(int row, int[] nodeInLane) {
        for (int k = byRows.start[row]; k < byRows.start[row + 1]; k++) {
            int column = byRows.row[k];
            int lane = folding.laneOfColumn[column];
            if (lane != Folding.OUTER) {
                put(ofColumn.get(folding.slotOfColumn[column]), nodeInLane[lane], lane, byRows.value[k]);
            }
        }
    }

    private void addInnerRow(int row) {
        int slot = folding.slotOfRow[row];
        int lane = folding.laneOfRow[row];
        for (int k = byRows.start[row]; k < byRows.start[row + 1]; k++) {
            int column = byRows.row[k];
            if (folding.laneOfColumn[column] == Folding.OUTER) {
                put(longOfRow.get(slot), nodeOfLongColumn[column], lane, byRows.value[k]);
            } else {
                put(ofColumn.get(folding.slotOfColumn[column]), slot, lane, byRows.value[k]);
            }
        }
    }

    private void put(List<Entry> entries, int node, int lane, double value) {
        int at = entries.size() - 1;
        while (at >= 0 && entries.get(at).node != node) {
            at--;
        }
        if (at < 0) {
            at = entries.size();
            entries.add(new Entry(node, folding.lanes));
        }
        entries.get(at).values[lane] = value;
    }
}
