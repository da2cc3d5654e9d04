package entente.lp.interior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A growing list of slots. In each lane, a slot holds the number of one row or column, or is empty. */
final class EntrySlots {
    static final int EMPTY = -1;

    private final int lanes;
    private final List<int[]> held = new ArrayList<>();

    EntrySlots(int lanes) {
        this.lanes = lanes;
    }

    /** Adds a slot that is empty in every lane, and returns its number. */
    int add() {
        int[] slot = new int[lanes];
        Arrays.fill(slot, EMPTY);
        held.add(slot);
        return held.size() - 1;
    }

    /** What the slot holds in each lane. The caller may fill it. */
    int[] held(int slot) {
        return held.get(slot);
    }

    int count() {
        return held.size();
    }
}
