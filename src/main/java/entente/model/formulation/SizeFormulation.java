package entente.model.formulation;

import entente.lp.Linear;
import entente.numerics.Tolerances;
import entente.project.component.Component;
import entente.project.component.Size;
import entente.project.time.Timeline;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A size and its investment. A fixed size is a column with equal bounds, so it shares every equation. */
record SizeFormulation(OperationBlock block, Component component) {

    /** Empty where the size is unlimited. A later scenario gets the size that the first has written. */
    Optional<Linear> write() {
        return component
                .size()
                .map(size -> Optional.ofNullable(block.sizing.sizeColumns.get(component.id()))
                        .map(Linear::column)
                        .orElseGet(() -> block.program.labelled(
                                block.program.label().as("size").shared(), () -> write(size))));
    }

    private Linear write(Size size) {
        var sizing = block.sizing;
        Double settled = sizing.settledSizes.get(component.id());
        double lowest = settled == null ? size.lowest() : settled;
        double highest = settled == null ? size.highest() : settled;
        int column = sizing.addColumn("size", lowest, highest);
        sizing.sizeColumns.put(component.id(), column);
        var built = Linear.column(column);
        var added = built.minus(Linear.constant(size.existing()));
        var isBuilt = size.hasThreshold() ? isBuilt(added, size.added(lowest), size.added(highest)) : Linear.ZERO;
        Function<Size.Burden, Linear> borne =
                burden -> added.times(burden.perSize()).plus(isBuilt.times(burden.ifBuilt()));
        sizing.books.bookInvestment(component, borne.apply(size.cost()));
        sizing.books.bookEmbodied(component, borne.apply(size.co2()));
        if (size.unit().isPresent() && lowest < highest) {
            double unit = size.unit().getAsDouble();
            block.program.requireEqual(
                    built,
                    whole(
                                    "units",
                                    Math.ceil(lowest / unit - 1e-9),
                                    Math.floor(highest / unit + 1e-9),
                                    values -> Math.rint(values[column] / unit))
                            .times(unit));
        }
        if (size.cost().perSize() == 0) {
            sizing.waste.add(built);
        }
        return built;
    }

    /** 1 where the size is above zero, else 0. */
    private Linear isBuilt(Linear size, double lowest, double highest) {
        if (lowest > 0 || highest == 0) {
            return Linear.constant(Math.signum(lowest));
        }
        var chosen = whole("is_built", 0, 1, values -> size.valueAt(values) > 0 ? 1 : 0);
        block.program.requireAtMost(size, chosen.times(highest));
        block.program.requireAtLeast(size, chosen.times(Math.min(highest, Tolerances.LEAST_BUILT_SIZE)));
        return chosen;
    }

    private Linear whole(String role, double lowest, double highest, ToDoubleFunction<double[]> fromSizes) {
        int column = block.sizing.addInteger(role, lowest, highest);
        block.sizing.implied.put(column, fromSizes);
        return Linear.column(column);
    }

    /** Writes the size, and keeps the rate within it. */
    void cap(Rate rate) {
        cap(rate, Timeline.generate(block.steps, step -> 1));
    }

    /** Writes the size, and keeps the rate within the available share of it. */
    void cap(Rate rate, Timeline available) {
        boolean isFirst = !block.sizing.sizeColumns.containsKey(component.id());
        write().ifPresent(size -> {
            block.requireAtMost(rate, step -> size.times(available.at(step)));
            if (isFirst) {
                block.trims.add(size.times(-1));
            }
        });
    }
}
