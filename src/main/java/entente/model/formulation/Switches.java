package entente.model.formulation;

import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.search.Switch;
import entente.project.component.Running;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that a model has to switch besides its design: the states of converters, the segments of their curves, and their certified periods. */
public record Switches(List<CommittedUnit> units, List<CertifiedPeriod> periods, List<Switch> all) {
    public static final Switches NONE = new Switches(List.of(), List.of(), List.of());

    /** Up to so many, one mixed-integer program settles them all. */
    private static final int FEW = 200;

    static Switches of(List<OperationBlock> blocks) {
        var units = blocks.stream().flatMap(block -> block.units.stream()).toList();
        var periods = blocks.stream()
                .flatMap(block -> block.certifiedPeriods.stream())
                .toList();
        return new Switches(
                units,
                periods,
                Stream.concat(
                                units.stream()
                                        .flatMap(unit -> IntStream.range(
                                                        0, unit.horizon().steps())
                                                .boxed()
                                                .flatMap(unit::switches)),
                                periods.stream().map(CertifiedPeriod::rule))
                        .toList());
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public boolean areMany() {
        return all.size() > FEW;
    }

    /** Whether the program leaves at most the segments of the curves open. */
    public boolean haveStatesSettledIn(Program program) {
        return periods.stream().noneMatch(period -> period.rule().isOpenIn(program))
                && units.stream()
                        .allMatch(unit -> IntStream.range(0, unit.horizon().steps())
                                .noneMatch(step -> unit.onOrOff(step)
                                        .filter(state -> state.isOpenIn(program))
                                        .isPresent()));
    }

    /** The solution's values, in which a switch is broken only if the plan really breaks it. */
    public double[] valuesOf(Solution solution) {
        double[] values = solution.values();
        periods.forEach(period -> period.correct(values));
        return values;
    }

    public boolean holdIn(Solution solution) {
        double[] values = valuesOf(solution);
        return all.stream().noneMatch(each -> each.isBroken(values));
    }

    /** The columns to hold at zero, so that every switch stays as this solution has it. Where it uses neither side, a period keeps its CO₂ limit. */
    public BitSet following(double[] values) {
        return following(values, Running.Point::load);
    }

    /** The same for values that may lie off a curve. The measure then decides each step's segment. */
    public BitSet following(double[] values, ToDoubleFunction<Running.Point> measure) {
        var closed = new BitSet();
        for (var unit : units) {
            for (int step = 0; step < unit.horizon().steps(); step++) {
                unit.onOrOff(step).ifPresent(state -> state.weaker(values).forEach(closed::set));
                keepToSegment(unit, step, values, measure, closed);
            }
        }
        periods.forEach(period -> (period.exceedsLimit(values)
                        ? period.rule().first()
                        : period.rule().second())
                .forEach(closed::set));
        return closed;
    }

    /** Closes all points of the curve but the two between which the step's mean of this measure lies. */
    public static void keepToSegment(
            CommittedUnit unit, int step, double[] values, ToDoubleFunction<Running.Point> measure, BitSet closed) {
        var columns = unit.atPoints(step);
        var points = unit.points();
        double total = IntStream.range(0, points.size())
                .mapToDouble(point -> values[columns.get(point)] * measure.applyAsDouble(points.get(point)))
                .sum();
        double on = unit.onOrOff(step).isPresent() ? unit.size().valueAt(values) : Switch.sum(columns, values);
        int left = 0;
        while (left + 2 < points.size() && measure.applyAsDouble(points.get(left + 1)) * on < total) {
            left++;
        }
        for (int point = 0; point < points.size(); point++) {
            if (point != left && point != left + 1) {
                closed.set(columns.get(point));
            }
        }
    }
}
