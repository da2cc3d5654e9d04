package entente.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Writes a program again, so that parts of it can be switched off. Each part gets a switch: a column between 0 and 1, by which all
 * bounds of the part's rows and columns are multiplied. At 1 the part is as it was, and at 0 nothing forces any of its columns above
 * zero. Whole numbers are relaxed.
 */
public final class Perspective {
    /** The part of a row or a column that has no switch. */
    public static final int ALWAYS_ON = -1;

    private final ProgramBuilder builder = new ProgramBuilder();
    private final List<Linear> switches = new ArrayList<>();

    /** The program's columns keep their places, so that its expressions still hold. */
    public Perspective(Program program, int parts, ToIntFunction<Label> partOf) {
        for (int column = 0; column < program.columns(); column++) {
            int step = program.columnStep(column);
            builder.write(program.columnLabel(column), () -> builder.addColumnAt(step));
            boolean isSwitched = partOf.applyAsInt(program.columnLabel(column)) != ALWAYS_ON;
            builder.bound(
                    column,
                    isSwitched ? Math.min(0, program.lower(column)) : program.lower(column),
                    isSwitched ? Math.max(0, program.upper(column)) : program.upper(column));
        }
        IntStream.range(0, parts).forEach(part -> switches.add(builder.addColumn(0, 1)));
        for (int row = 0; row < program.rows(); row++) {
            var sum = new Linear.Sum();
            for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                sum.add(Linear.column(program.column(entry)), program.value(entry));
            }
            var label = program.rowLabel(row);
            hold(label, sum.total(), program.rowLower(row), program.rowUpper(row), partOf.applyAsInt(label));
        }
        for (int column = 0; column < program.columns(); column++) {
            var label = program.columnLabel(column);
            int part = partOf.applyAsInt(label);
            if (part != ALWAYS_ON) {
                // A bound of zero stays with the column.
                hold(
                        label,
                        Linear.column(column),
                        program.lower(column) == 0 ? Double.NEGATIVE_INFINITY : program.lower(column),
                        program.upper(column) == 0 ? Double.POSITIVE_INFINITY : program.upper(column),
                        part);
            }
        }
    }

    private void hold(Label label, Linear sum, double lower, double upper, int part) {
        var unit = part == ALWAYS_ON ? Linear.constant(1) : switches.get(part);
        builder.write(label, () -> {
            if (lower == upper) {
                builder.requireEqual(sum, unit.times(lower));
                return;
            }
            if (Double.isFinite(lower)) {
                builder.requireAtLeast(sum, unit.times(lower));
            }
            if (Double.isFinite(upper)) {
                builder.requireAtMost(sum, unit.times(upper));
            }
        });
    }

    public ProgramBuilder builder() {
        return builder;
    }

    public Linear isOn(int part) {
        return switches.get(part);
    }

    /** The expression with its constant multiplied by the part's switch. */
    public Linear switched(Linear expression, int part) {
        return expression
                .minus(Linear.constant(expression.constant))
                .plus(isOn(part).times(expression.constant));
    }
}
