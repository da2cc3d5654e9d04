package entente.lp.search;

import entente.lp.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A part of a program's solutions: a range for each integer column, and some columns that are held at zero. A design is
 * a value for every integer column. Integer columns are counted by their place in {@link Program#integers}. Immutable.
 */
final class Branch {
    private final double[] lowest;
    private final double[] highest;
    private final BitSet closed;

    private Branch(double[] lowest, double[] highest, BitSet closed) {
        this.lowest = lowest;
        this.highest = highest;
        this.closed = closed;
    }

    static Branch wholeOf(Program program) {
        return new Branch(
                program.integers().stream().mapToDouble(program::lower).toArray(),
                program.integers().stream().mapToDouble(program::upper).toArray(),
                new BitSet());
    }

    double lowest(int integer) {
        return lowest[integer];
    }

    double highest(int integer) {
        return highest[integer];
    }

    /** The integers that still have more than one value. */
    IntStream undecided() {
        return IntStream.range(0, lowest.length).filter(integer -> lowest[integer] < highest[integer]);
    }

    boolean isOneDesign() {
        return undecided().findAny().isEmpty();
    }

    /** Tells designs apart. Only for a branch that {@link #isOneDesign}. */
    List<Long> design() {
        return DoubleStream.of(lowest).mapToObj(Math::round).toList();
    }

    boolean closesColumns() {
        return !closed.isEmpty();
    }

    /** The design of this branch that is nearest to these whole numbers. */
    Branch at(IntToDoubleFunction wholeNumber) {
        double[] design = new double[lowest.length];
        Arrays.setAll(design, i -> Math.max(lowest[i], Math.min(highest[i], wholeNumber.applyAsDouble(i))) + 0.0);
        return new Branch(design, design, closed);
    }

    Branch narrowing(int integer, double from, double to) {
        var narrowed = new Branch(lowest.clone(), highest.clone(), closed);
        narrowed.lowest[integer] = from;
        narrowed.highest[integer] = to;
        return narrowed;
    }

    Branch closing(int column) {
        var more = (BitSet) closed.clone();
        more.set(column);
        return new Branch(lowest, highest, more);
    }

    /** Branches that together hold every design of this one but the given design, each once. */
    List<Branch> around(Branch design) {
        var others = new ArrayList<Branch>();
        var rest = this;
        for (int integer = 0; integer < lowest.length; integer++) {
            double value = design.lowest[integer];
            if (value > lowest[integer]) {
                others.add(rest.narrowing(integer, lowest[integer], value - 1));
            }
            if (value < highest[integer]) {
                others.add(rest.narrowing(integer, value + 1, highest[integer]));
            }
            rest = rest.narrowing(integer, value, value);
        }
        return others;
    }

    /** The program, narrowed to this branch. */
    Program of(Program program) {
        var integers = program.integers();
        if (integers.isEmpty() && closed.isEmpty()) {
            return program;
        }
        return program.with(columns -> {
            IntStream.range(0, lowest.length).forEach(i -> columns.bound(integers.get(i), lowest[i], highest[i]));
            closed.stream().forEach(column -> columns.bound(column, 0, 0));
        });
    }
}
