package entente.model.formulation;

import entente.lp.Linear;
import entente.project.Component;
import entente.project.Size;
import entente.project.Timeline;
import java.util.Optional;
import java.util.function.Function;

/** A size and its investment. A fixed size is a column with equal bounds, so it shares every equation. */
record SizeFormulation(Draft draft, Component component) {
    /** What is paid for has at least this size, so that a plan's sizes tell what was built. */
    private static final double LEAST_BUILT = 1e-4;

    /** Empty where the size is unlimited. */
    Optional<Linear> write() {
        return component.size().map(this::write);
    }

    private Linear write(Size size) {
        var column = draft.program.addColumns(1);
        Double settled = draft.settledSizes.get(component.id());
        double lowest = settled == null ? size.lowest() : settled;
        double highest = settled == null ? size.highest() : settled;
        draft.program.bound(column.first(), lowest, highest);
        draft.sizeColumns.put(component.id(), column.first());
        var built = column.at(0);
        var isBuilt = size.hasThreshold() ? isBuilt(built, lowest, highest) : Linear.ZERO;
        Function<Size.Burden, Linear> borne =
                burden -> built.times(burden.perSize()).plus(isBuilt.times(burden.ifBuilt()));
        draft.books.bookInvestment(component, borne.apply(size.cost()));
        draft.books.bookEmbodied(component, borne.apply(size.co2()));
        if (size.unit().isPresent() && lowest < highest) {
            double unit = size.unit().getAsDouble();
            draft.program.requireEqual(
                    built,
                    whole(Math.ceil(lowest / unit - 1e-9), Math.floor(highest / unit + 1e-9))
                            .times(unit));
        }
        if (size.cost().perSize() == 0) {
            draft.waste.add(built);
        }
        return built;
    }

    /** 1 where the size is above zero, else 0. */
    private Linear isBuilt(Linear size, double lowest, double highest) {
        if (lowest > 0 || highest == 0) {
            return Linear.constant(Math.signum(lowest));
        }
        var chosen = whole(0, 1);
        draft.program.requireAtMost(size, chosen.times(highest));
        draft.program.requireAtLeast(size, chosen.times(Math.min(highest, LEAST_BUILT)));
        return chosen;
    }

    private Linear whole(double lowest, double highest) {
        var column = draft.program.addColumns(1);
        draft.program.bound(column.first(), lowest, highest);
        draft.integers.add(column.first());
        return column.at(0);
    }

    /** Writes the size, and keeps the rate within it. */
    void cap(Rate rate) {
        cap(rate, Timeline.generate(draft.steps, step -> 1));
    }

    /** Writes the size, and keeps the rate within the available share of it. */
    void cap(Rate rate, Timeline available) {
        write().ifPresent(size -> {
            draft.requireAtMost(rate, step -> size.times(available.at(step)));
            draft.trims.add(size.times(-1));
        });
    }
}
