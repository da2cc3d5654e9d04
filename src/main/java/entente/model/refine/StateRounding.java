package entente.model.refine;

import entente.lp.search.Switch;
import entente.model.formulation.CommittedUnit;
import entente.project.component.Running;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Rounds a converter's relaxed state to on or off in each step, as near to its relaxed load as its up and down times allow. It ignores the rest of the network. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and only reads the values.
record StateRounding(CommittedUnit unit, double[] values) {
    /** What the share that is on counts for beside the load. It decides where the load alone leaves the choice open. */
    private static final double WEIGHT_OF_STATE = 1e-3;

    /**
     * Adds the columns of the state that is not chosen in each step to those that are closed.
     *
     * @param rounded gets the loads of the chosen states
     * @param lowest gets the minimum load wherever the converter is on
     */
    void close(BitSet closed, double[] rounded, double[] lowest) {
        var isOn = pattern();
        double size = unit.size().valueAt(values);
        for (int step = 0; step < unit.horizon().steps(); step++) {
            var state = unit.onOrOff(step).orElse(null);
            if (state != null) {
                (isOn.get(step) ? state.second() : state.first()).forEach(closed::set);
                // A step that has wasted power keeps its output. It is then held to that segment of the curve, and
                // cannot go lower.
                boolean wasOffCurve = unit.isOffCurve(step, values);
                ToDoubleFunction<Running.Point> measure = wasOffCurve ? Running.Point::output : Running.Point::load;
                double on = isOn.get(step) ? size : 0;
                place(step, on, total(step, measure), measure, rounded);
                place(step, on, wasOffCurve ? total(step, measure) : 0, measure, lowest);
            }
        }
    }

    /** Writes the point of the curve at which so much of the size gives this total, or comes nearest to it. */
    private void place(int step, double on, double total, ToDoubleFunction<Running.Point> measure, double[] written) {
        var columns = unit.atPoints(step);
        double[] marks = unit.points().stream()
                .mapToDouble(measure)
                .map(mark -> on * mark)
                .toArray();
        columns.forEach(column -> written[column] = 0);
        int right = 0;
        while (right + 1 < marks.length && marks[right] < total) {
            right++;
        }
        double share = right == 0 || marks[right] <= total
                ? 1
                : (total - marks[right - 1]) / (marks[right] - marks[right - 1]);
        written[columns.get(right)] = share * on;
        written[columns.get(Math.max(0, right - 1))] += (1 - share) * on;
    }

    private double total(int step, ToDoubleFunction<Running.Point> measure) {
        var columns = unit.atPoints(step);
        return IntStream.range(0, columns.size())
                .mapToDouble(point -> values[columns.get(point)]
                        * measure.applyAsDouble(unit.points().get(point)))
                .sum();
    }

    /** A shortest path. A state below {@code up} has been on for that many steps before this one, and the others likewise off. The last of each may be left. */
    private BitSet pattern() {
        var running = unit.running();
        int steps = unit.horizon().steps();
        int up = Math.max(1, running.steps(Running.MIN_UP_HOURS, unit.horizon()));
        int states = up + Math.max(1, running.steps(Running.MIN_DOWN_HOURS, unit.horizon()));
        double size = unit.size().valueAt(values);
        double start = running.converter().isSet(Running.START_COST) ? size * Math.max(running.minLoad(), 0.1) : 0;
        double[] cost = new double[states];
        Arrays.fill(cost, Double.POSITIVE_INFINITY);
        cost[running.converter().values().flag(Running.STARTS_ON) ? up - 1 : states - 1] = 0;
        var staysOn = new BitSet();
        var staysOff = new BitSet();
        for (int step = 0; step < steps; step++) {
            double load = total(step, Running.Point::load);
            double on = Switch.sum(unit.atPoints(step), values);
            double ifOn = unit.mustBeOff(step)
                    ? Double.POSITIVE_INFINITY
                    : Math.max(0, running.minLoad() * size - load) + WEIGHT_OF_STATE * (size - on);
            double ifOff = load + WEIGHT_OF_STATE * on;
            double[] next = new double[states];
            for (int state = 0; state < states; state++) {
                next[state] = state == 0 ? cost[states - 1] + start : cost[state - 1];
            }
            staysOn.set(step, cost[up - 1] <= next[up - 1]);
            staysOff.set(step, cost[states - 1] <= next[states - 1]);
            next[up - 1] = Math.min(next[up - 1], cost[up - 1]);
            next[states - 1] = Math.min(next[states - 1], cost[states - 1]);
            for (int state = 0; state < states; state++) {
                cost[state] = next[state] + (state < up ? ifOn : ifOff);
            }
        }
        int state = IntStream.range(0, states)
                .boxed()
                .min(Comparator.comparingDouble(each -> cost[each]))
                .orElseThrow();
        var isOn = new BitSet();
        for (int step = steps - 1; step >= 0; step--) {
            isOn.set(step, state < up);
            boolean stays = state == up - 1 ? staysOn.get(step) : state == states - 1 && staysOff.get(step);
            state = stays ? state : (state + states - 1) % states;
        }
        return isOn;
    }
}
