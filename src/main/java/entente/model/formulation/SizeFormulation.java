package entente.model.formulation;

import entente.lp.Linear;
import entente.project.Component;
import entente.project.Size;
import entente.project.Timeline;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A size and its investment. A fixed size is a column with equal bounds, so it shares every equation. */
record SizeFormulation(Draft draft, Component component) {
    /** What is paid for has at least this size, so that a plan's sizes tell what was built. */
    private static final double LEAST_BUILT = 1e-4;

    /** Empty where the size is unlimited. A later scenario gets the size that the first has written. */
    Optional<Linear> write() {
        return component
                .size()
                .map(size -> Optional.ofNullable(draft.design.sizeColumns.get(component.id()))
                        .map(Linear::column)
                        .orElseGet(() -> write(size)));
    }

    private Linear write(Size size) {
        var design = draft.design;
        Double settled = design.settledSizes.get(component.id());
        double lowest = settled == null ? size.lowest() : settled;
        double highest = settled == null ? size.highest() : settled;
        int column = design.addColumn(lowest, highest);
        design.sizeColumns.put(component.id(), column);
        var built = Linear.column(column);
        var added = built.minus(Linear.constant(size.existing()));
        var isBuilt = size.hasThreshold() ? isBuilt(added, size.added(lowest), size.added(highest)) : Linear.ZERO;
        Function<Size.Burden, Linear> borne =
                burden -> added.times(burden.perSize()).plus(isBuilt.times(burden.ifBuilt()));
        design.books.bookInvestment(component, borne.apply(size.cost()));
        design.books.bookEmbodied(component, borne.apply(size.co2()));
        if (size.unit().isPresent() && lowest < highest) {
            double unit = size.unit().getAsDouble();
            draft.program.requireEqual(
                    built,
                    whole(
                                    Math.ceil(lowest / unit - 1e-9),
                                    Math.floor(highest / unit + 1e-9),
                                    values -> Math.rint(values[column] / unit))
                            .times(unit));
        }
        if (size.cost().perSize() == 0) {
            design.waste.add(built);
        }
        return built;
    }

    /** 1 where the size is above zero, else 0. */
    private Linear isBuilt(Linear size, double lowest, double highest) {
        if (lowest > 0 || highest == 0) {
            return Linear.constant(Math.signum(lowest));
        }
        var chosen = whole(0, 1, values -> size.valueAt(values) > 0 ? 1 : 0);
        draft.program.requireAtMost(size, chosen.times(highest));
        draft.program.requireAtLeast(size, chosen.times(Math.min(highest, LEAST_BUILT)));
        return chosen;
    }

    private Linear whole(double lowest, double highest, ToDoubleFunction<double[]> fromSizes) {
        int column = draft.design.addColumn(lowest, highest);
        draft.design.integers.add(column);
        draft.design.implied.put(column, fromSizes);
        return Linear.column(column);
    }

    /** Writes the size, and keeps the rate within it. */
    void cap(Rate rate) {
        cap(rate, Timeline.generate(draft.steps, step -> 1));
    }

    /** Writes the size, and keeps the rate within the available share of it. */
    void cap(Rate rate, Timeline available) {
        boolean isFirst = !draft.design.sizeColumns.containsKey(component.id());
        write().ifPresent(size -> {
            draft.requireAtMost(rate, step -> size.times(available.at(step)));
            if (isFirst) {
                draft.trims.add(size.times(-1));
            }
        });
    }
}
