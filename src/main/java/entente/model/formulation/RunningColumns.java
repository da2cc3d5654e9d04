package entente.model.formulation;

import entente.lp.ColumnRange;
import entente.project.component.Converter;
import entente.project.component.Running;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The columns of a converter that is on or off. In each step its size is split into a part that runs at each point of its curve, and a part that is off.
 *
 * @param atPoints for each of the points, the part of the size that runs there
 */
record RunningColumns(Converter converter, List<Running.Point> points, List<ColumnRange> atPoints, ColumnRange off) {
    static RunningColumns add(Converter converter, Function<String, ColumnRange> newColumns) {
        var points = converter.running().points();
        return new RunningColumns(
                converter,
                points,
                IntStream.range(0, points.size())
                        .mapToObj(point -> newColumns.apply("at_point_" + (point + 1)))
                        .toList(),
                newColumns.apply("off"));
    }

    Rate on() {
        return weighted(point -> 1);
    }

    /** On its sized side. */
    Rate load() {
        return weighted(Running.Point::load);
    }

    /** The main input, without what it takes while off. */
    Rate throughput() {
        return weighted(Running.Point::input);
    }

    Rate output() {
        return weighted(Running.Point::output);
    }

    Rate at(Flows.Port port) {
        if (port.isInput() && port.carrier().equals(converter.input())) {
            return Rate.sum(List.of(
                    throughput(), ((Rate) off::at).times(converter.running().standbyInput())));
        }
        return !port.isInput() && port.carrier().equals(converter.output())
                ? output()
                : throughput().times(Flows.ratio(converter, port));
    }

    /** The step's columns of the points from one up to, but without, another. */
    List<Integer> columns(int step, int from, int to) {
        return atPoints.subList(from, to).stream()
                .map(columns -> columns.index(step))
                .toList();
    }

    private Rate weighted(ToDoubleFunction<Running.Point> weight) {
        return Rate.sum(IntStream.range(0, points.size())
                .mapToObj(point -> ((Rate) atPoints.get(point)::at).times(weight.applyAsDouble(points.get(point))))
                .toList());
    }
}
