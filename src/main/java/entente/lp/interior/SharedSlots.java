package entente.lp.interior;

import entente.lp.Label;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * The slots through which the lanes meet the outer rows and the long columns. A size has a slot to itself. The twelve
 * quotas of an actor's year touch different lanes, and so take turns in one slot.
 *
 * <p>A slot holds an outer row's number, or a long column's number plus the number of rows.
 */
final class SharedSlots {
    /** How a row meets a lane. A storage's balance between two segments plays a different part in each. */
    enum Role {
        SPANS,
        ENTERS,
        LEAVES,
        COLUMN
    }

    private record Kind(Label label, Role role) {}

    final EntrySlots slots;
    private final Map<Kind, IntList> ofKind = new HashMap<>();

    SharedSlots(int lanes) {
        slots = new EntrySlots(lanes);
    }

    /** Puts the row or column into the first slot of its kind that is empty in all these lanes, and returns that slot. */
    int place(int held, Label label, Role role, BitSet lanes) {
        var candidates = ofKind.computeIfAbsent(new Kind(label.shared(), role), kind -> new IntList());
        int tried = 0;
        while (tried < candidates.size() && !isEmpty(slots.held(candidates.get(tried)), lanes)) {
            tried++;
        }
        if (tried == candidates.size()) {
            candidates.add(slots.add());
        }
        int[] slot = slots.held(candidates.get(tried));
        for (int lane = lanes.nextSetBit(0); lane >= 0; lane = lanes.nextSetBit(lane + 1)) {
            slot[lane] = held;
        }
        return candidates.get(tried);
    }

    private static boolean isEmpty(int[] slot, BitSet lanes) {
        for (int lane = lanes.nextSetBit(0); lane >= 0; lane = lanes.nextSetBit(lane + 1)) {
            if (slot[lane] != EntrySlots.EMPTY) {
                return false;
            }
        }
        return true;
    }
}
