package entente.model.formulation;

import entente.lp.Linear;
import entente.model.Trace;
import entente.model.plan.Addition;
import entente.numerics.Tolerances;
import entente.project.component.Component;
import entente.project.component.Size;
import entente.project.parameter.Range;
import entente.project.time.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A size and its investment, stage by stage. A fixed size is a column with equal bounds, so it shares every equation. */
record SizeFormulation(OperationBlock block, Component component) {
    /** A size that is written, with the range that it can have. */
    private record Standing(Linear size, double lowest, double highest) {}

    /** The size in the block's stage, or empty where it is unlimited. The first block writes the sizes of all stages. */
    Optional<Linear> write() {
        if (component.size().isEmpty()) {
            return Optional.empty();
        }
        var sizing = block.sizing;
        if (!sizing.sizes.containsKey(component.id())) {
            sizing.sizes.put(component.id(), writeStages());
        }
        var size = staged().in(block.stage);
        if (sizing.isStaged) {
            block.trace(component, Trace.Measure.SIZE, step -> size);
        }
        return Optional.of(size);
    }

    /** The lowest and the highest value that the size can have in the block's stage. The size must be written. */
    Range range() {
        int column = staged().columns().get(block.stage);
        return Range.between(block.program.lower(column), block.program.upper(column));
    }

    private StagedSize staged() {
        return Objects.requireNonNull(block.sizing.sizes.get(component.id()));
    }

    private StagedSize writeStages() {
        var columns = new ArrayList<Integer>();
        double existing = component.size().orElseThrow().existing();
        var standing = new Standing(Linear.constant(existing), existing, existing);
        for (int stage = 0; stage < block.sizing.stages.size(); stage++) {
            int number = stage;
            var before = standing;
            standing = block.program.labelled(
                    block.program
                            .label()
                            .as(SizingVariables.role("size", stage))
                            .shared(),
                    () -> write(number, before, columns));
        }
        return new StagedSize(columns);
    }

    private Standing write(int stage, Standing before, List<Integer> columns) {
        var sizing = block.sizing;
        var then = sizing.stages.get(stage);
        var part = then.get(component.id(), Component.class);
        var size = part.size().orElseThrow();
        var settled = sizing.settledSizes.of(component.id(), then.period());
        double highest = settled.orElse(size.highest());
        double lowest =
                stage == 0 ? settled.orElse(size.lowest()) : Math.max(before.lowest(), settled.orElse(size.lowest()));
        if (stage > 0 && highest <= before.lowest() * (1 + Addition.ROUNDING)) {
            columns.add(columns.get(stage - 1));
            return before;
        }
        int column = sizing.addColumn(SizingVariables.role("size", stage), lowest, highest);
        columns.add(column);
        var now = new Standing(Linear.column(column), lowest, highest);
        var added = now.size().minus(before.size());
        if (stage > 0) {
            block.program.requireAtLeast(added, Linear.ZERO);
        }
        var isBuilt = size.hasThreshold() ? isBuilt(size, before, now, stage) : Linear.ZERO;
        Function<Size.Burden, Linear> borne =
                burden -> added.times(burden.perSize()).plus(isBuilt.times(burden.ifBuilt()));
        sizing.books.bookInvestment(part, sizing.vintage(stage), borne.apply(size.cost()));
        if (stage == 0) {
            sizing.books.bookUpkeep(part, sizing.vintage(stage), Linear.constant(size.upkeepOfExisting()));
        }
        sizing.books.bookEmbodied(part, sizing.vintage(stage), borne.apply(size.co2()));
        size.wholeUnits().filter(units -> lowest < highest).ifPresent(units -> {
            var count = whole(
                    SizingVariables.role("units", stage),
                    units.fewest(lowest),
                    units.most(highest),
                    values -> units.count(values[column]));
            block.program.requireEqual(now.size(), count.times(units.unit()).plus(Linear.constant(units.base())));
        });
        if (size.cost().perSize() == 0 || sizing.stages.size() > 1) {
            // At no interest it costs nothing to build too early, so with stages every size is kept as small as it can
            // be.
            sizing.waste.add(now.size());
        }
        return now;
    }

    /** 1 where the stage adds anything, else 0. The size then reaches the least that may be built. */
    private Linear isBuilt(Size size, Standing before, Standing now, int stage) {
        double most = size.added(now.highest()) - size.added(before.lowest());
        boolean mustGrow = size.added(now.lowest()) > size.added(before.highest());
        if (mustGrow || most == 0) {
            return Linear.constant(mustGrow ? 1 : 0);
        }
        var added = now.size().minus(before.size());
        var chosen = whole(SizingVariables.role("is_built", stage), 0, 1, values -> added.valueAt(values) > 0 ? 1 : 0);
        double least = size.added(size.leastBuilt());
        block.program.requireAtMost(added, chosen.times(most));
        if (least > 0) {
            block.program.requireAtLeast(now.size().minus(Linear.constant(size.existing())), chosen.times(least));
        }
        if (least == 0 || stage > 0) {
            block.program.requireAtLeast(
                    added,
                    chosen.times(Math.min(
                            most,
                            Tolerances.LEAST_BUILT_SIZE + (stage > 0 ? 4 * Addition.ROUNDING * now.highest() : 0))));
        }
        return chosen;
    }

    private Linear whole(String role, double lowest, double highest, ToDoubleFunction<double[]> fromSizes) {
        int column = block.sizing.addInteger(role, lowest, highest);
        block.sizing.implied.put(column, fromSizes);
        return Linear.column(column);
    }

    /** The move that takes one unit off the size from the block's stage on. The size must be written. */
    Linear shrinking() {
        return staged().shrinking(block.stage);
    }

    /** Writes the size, and keeps the rate within it. */
    void cap(Rate rate) {
        cap(rate, Timeline.generate(block.steps, step -> 1));
    }

    /** Writes the size, and keeps the rate within the available share of it. */
    void cap(Rate rate, Timeline available) {
        write().ifPresent(size -> {
            block.requireAtMost(rate, step -> size.times(available.at(step)));
            if (block.isFirstScenario) {
                block.trims.add(shrinking());
            }
        });
    }
}
