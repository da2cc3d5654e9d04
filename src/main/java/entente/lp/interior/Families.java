package entente.lp.interior;

import entente.lp.Label;
import entente.lp.Program;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * Numbers the families of a program's rows, or of its columns. A family is the same thing in every step and scenario,
 * such as one storage's balance or one link's flow. Whatever belongs to no step is a family of its own.
 */
final class Families {
    /** The family of each row, or of each column. */
    final int[] of;

    private int count;

    /** Several families may have one label. They are told apart by their order within a step. */
    private static final class Seen {
        final IntList families;
        int[] inStep = new int[0];

        Seen(IntList families) {
            this.families = families;
        }

        int next(int step) {
            if (step >= inStep.length) {
                inStep = Arrays.copyOf(inStep, 2 * step + 2);
            }
            return inStep[step]++;
        }
    }

    static Families ofRows(Program program) {
        return new Families(program.rows(), program::rowLabel, program::rowStep);
    }

    static Families ofColumns(Program program) {
        return new Families(program.columns(), program::columnLabel, program::columnStep);
    }

    @SuppressWarnings("ReferenceEquality") // A run of entries shares one label object, so identity spares most lookups.
    private Families(int size, IntFunction<Label> labelOf, IntUnaryOperator stepOf) {
        of = new int[size];
        Map<Label, IntList> inAllBlocks = new HashMap<>();
        Map<Label, Seen> inOneBlock = new HashMap<>();
        for (int index = 0; index < size; ) {
            var label = labelOf.apply(index);
            var seen = inOneBlock.computeIfAbsent(
                    label, absent -> new Seen(inAllBlocks.computeIfAbsent(label.shared(), any -> new IntList())));
            for (; index < size && labelOf.apply(index) == label; index++) {
                of[index] = next(seen, stepOf.applyAsInt(index));
            }
        }
    }

    private int next(Seen seen, int step) {
        if (step == Program.NO_STEP) {
            return count++;
        }
        int order = seen.next(step);
        if (order == seen.families.size()) {
            seen.families.add(count++);
        }
        return seen.families.get(order);
    }

    int count() {
        return count;
    }
}
