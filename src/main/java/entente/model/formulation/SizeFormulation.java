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
        var isBuilt = size.hasThreshold()
                ? isBuilt(added, size.added(lowest), size.added(size.leastBuilt()), size.added(highest))
                : Linear.ZERO;
        Function<Size.Burden, Linear> borne =
                burden -> added.times(burden.perSize()).plus(isBuilt.times(burden.ifBuilt()));
        sizing.books.bookInvestment(component, borne.apply(size.cost()));
        sizing.books.bookUpkeep(component, Linear.constant(size.upkeepOfExisting()));
        sizing.books.bookEmbodied(component, borne.apply(size.co2()));
        size.wholeUnits().filter(units -> lowest < highest).ifPresent(units -> {
            var count =
                    whole("units", units.fewest(lowest), units.most(highest), values -> units.count(values[column]));
            block.program.requireEqual(built, count.times(units.unit()).plus(Linear.constant(units.base())));
        });
        if (size.cost().perSize() == 0) {
            sizing.waste.add(built);
        }
        return built;
    }

    /** 1 where the added size is above zero, else 0. What is added is then at least {@code leastBuilt}. */
    private Linear isBuilt(Linear size, double lowest, double leastBuilt, double highest) {
        if (lowest > 0 || highest == 0) {
            return Linear.constant(Math.signum(lowest));
        }
        var chosen = whole("is_built", 0, 1, values -> size.valueAt(values) > 0 ? 1 : 0);
        block.program.requireAtMost(size, chosen.times(highest));
        block.program.requireAtLeast(
                size, chosen.times(leastBuilt > 0 ? leastBuilt : Math.min(highest, Tolerances.LEAST_BUILT_SIZE)));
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
