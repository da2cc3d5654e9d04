package entente.study.rolling;

import entente.lp.Linear;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.model.formulation.StorageCycle;
import entente.model.formulation.Windows;
import entente.numerics.Tolerances;
import entente.project.time.Horizon;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Keeps one window from using up what a storage's cycle must give back later, while the end of that cycle is out of sight. It asks for
 * the start level again at the window's end.
 */
final class CycleGuard {
    enum Rule {
        /** A start level that the operator chose is only borrowed, so the window must end at it or above. */
        REPAY_FREE_STARTS,
        /** Every storage with a cycle must end the window at its start level. */
        RETURN_ALL
    }

    private final Rule rule;
    private final Horizon.Span span;
    private final List<StorageCycle> guarded;
    private final Windows windows;
    /** The values of the whole program, into which each solve of the window is written. */
    private final double[] values;

    /** @param keep how many of the window's steps are kept */
    CycleGuard(Windows windows, Rule rule, Horizon.Span span, int keep, double[] values) {
        this.windows = windows;
        this.rule = rule;
        this.span = span;
        this.values = values;
        int lastKept = Math.min(span.to(), span.from() + keep) - 1;
        guarded = windows.cycles().stream()
                .filter(cycle ->
                        (rule == Rule.RETURN_ALL || cycle.startsFree()) && cycle.endAfter(lastKept) > span.to())
                .toList();
    }

    boolean isIdle() {
        return guarded.isEmpty();
    }

    /** The window's program, with each guarded storage back at its start level. */
    Program returning(Program window) {
        return missingBy(window, cycle -> 0);
    }

    /** The program that finds the least distance from the start levels, for a window that cannot return to them. */
    Program nearest(Program window) {
        var program = window.extend();
        int[] columns = windows.columns(span);
        var distance = new Linear.Sum();
        for (var cycle : guarded) {
            var missed = program.addColumn(0, Double.POSITIVE_INFINITY);
            require(program, gain(cycle, columns), missed);
            distance.add(missed);
        }
        return program.minimise(distance.total());
    }

    /** The window's program, with each guarded storage as near to its start level as in the last solve. */
    Program asNearAsFound(Program window) {
        return missingBy(window, cycle -> {
            double gain = values[cycle.levelColumn(span.to())] - cycle.start().valueAt(values);
            return rule == Rule.RETURN_ALL ? Math.abs(gain) : Math.max(0, -gain);
        });
    }

    private Program missingBy(Program window, ToDoubleFunction<StorageCycle> distance) {
        int[] columns = windows.columns(span);
        var program = window.with(rows -> guarded.forEach(
                cycle -> require(rows, gain(cycle, columns), Linear.constant(distance.applyAsDouble(cycle)))));
        // Of equally cheap start levels the lowest is taken, which leaves the least to repay.
        double price = Tolerances.TIE_BREAK
                * IntStream.range(0, window.columns())
                        .mapToDouble(column -> Math.abs(window.cost(column)))
                        .average()
                        .orElse(0);
        for (var cycle : guarded) {
            if (choosesStart(cycle)) {
                program = program.penalising(
                        Arrays.binarySearch(columns, cycle.levelColumn(0)), price > 0 ? price : 1, 0);
            }
        }
        return program;
    }

    private void require(ProgramBuilder program, Linear gain, Linear distance) {
        program.requireAtLeast(gain, distance.times(-1));
        if (rule == Rule.RETURN_ALL) {
            program.requireAtMost(gain, distance);
        }
    }

    /** The level at the window's end less the start level, in terms of the window's own columns. */
    private Linear gain(StorageCycle cycle, int[] columns) {
        IntFunction<Linear> level = step -> Linear.column(Arrays.binarySearch(columns, cycle.levelColumn(step)));
        return level.apply(span.to())
                .minus(
                        choosesStart(cycle)
                                ? level.apply(0)
                                : Linear.constant(cycle.start().valueAt(values)));
    }

    private boolean choosesStart(StorageCycle cycle) {
        return span.from() == 0 && cycle.startsFree();
    }
}
