package entente.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A growing list that holds, for each row or for each column, its label, its step and whether it is a whole number. */
final class Labels {
    private Label[] labels = new Label[0];
    private int[] steps = new int[0];
    private BitSet integers = new BitSet();
    private int size;

    void add(Label label, int step, boolean isInteger) {
        if (size == labels.length) {
            labels = Arrays.copyOf(labels, size + size / 4 + 16);
            steps = Arrays.copyOf(steps, labels.length);
        }
        labels[size] = label;
        steps[size] = step;
        integers.set(size++, isInteger);
    }

    Label label(int index) {
        return labels[index];
    }

    int step(int index) {
        return steps[index];
    }

    List<Integer> integers() {
        return integers.stream().boxed().toList();
    }

    Labels select(IntStream indices) {
        var selected = new Labels();
        indices.forEach(index -> selected.add(labels[index], steps[index], integers.get(index)));
        return selected;
    }

    Labels copy() {
        var copy = new Labels();
        copy.labels = Arrays.copyOf(labels, size);
        copy.steps = Arrays.copyOf(steps, size);
        copy.integers = (BitSet) integers.clone();
        copy.size = size;
        return copy;
    }
}
