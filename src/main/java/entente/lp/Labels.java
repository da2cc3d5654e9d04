package entente.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * For each row or for each column: its label, its step and whether it is a whole number. Entries are only ever appended,
 * so a program that extends another shares that one's entries and holds only its own.
 */
final class Labels {
    private final @Nullable Labels base;
    private final int first;

    /** Each label once for a run of entries, as a long program has few labels and many entries. */
    private final List<Label> labels = new ArrayList<>();

    private final List<Integer> integers = new ArrayList<>();
    private int[] labelOf = new int[0];
    private int[] steps = new int[0];
    private int own;

    Labels() {
        base = null;
        first = 0;
    }

    /** The base must not grow any more. */
    private Labels(Labels base) {
        this.base = base.own == 0 ? base.base : base;
        first = base.first + base.own;
        integers.addAll(base.integers);
    }

    /** A list that goes on from this one, which must not be added to afterwards. */
    Labels extended() {
        return new Labels(this);
    }

    void add(Label label, int step, boolean isInteger) {
        if (own == steps.length) {
            steps = Arrays.copyOf(steps, own + own / 4 + 16);
            labelOf = Arrays.copyOf(labelOf, steps.length);
        }
        if (labels.isEmpty() || !labels.get(labels.size() - 1).equals(label)) {
            labels.add(label);
        }
        if (isInteger) {
            integers.add(first + own);
        }
        labelOf[own] = labels.size() - 1;
        steps[own++] = step;
    }

    Label label(int index) {
        return index < first ? Objects.requireNonNull(base).label(index) : labels.get(labelOf[index - first]);
    }

    int step(int index) {
        return index < first ? Objects.requireNonNull(base).step(index) : steps[index - first];
    }

    /** In rising order. */
    List<Integer> integers() {
        return Collections.unmodifiableList(integers);
    }

    Labels select(IntStream indices) {
        var selected = new Labels();
        indices.forEach(
                index -> selected.add(label(index), step(index), Collections.binarySearch(integers, index) >= 0));
        return selected;
    }
}
