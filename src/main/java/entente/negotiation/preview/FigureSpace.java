package entente.negotiation.preview;

import entente.lp.Linear;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A linear program without an objective, and a plan's {@link PlanFigures} as expressions of its columns. It stands for the
 * blends of a pool, for the whole model, or for a relaxation of the model.
 *
 * @param rowScale what satisfactions are multiplied by in rows and objectives, to suit the solvers' tolerances
 */
record FigureSpace(Program program, List<Linear> figures, double rowScale) {
    /** A column of a blend is a whole plan, so its coefficients are large already. */
    private static final double BLEND_SCALE = 100;

    /** The weighted means of these plans. Column i is the weight of plan i. */
    static FigureSpace ofBlends(List<Vector> plans, int count) {
        var builder = new ProgramBuilder();
        var columns = builder.addColumns(plans.size());
        var total = new Linear.Sum();
        var sums = Stream.generate(Linear.Sum::new).limit(count).toList();
        for (int plan = 0; plan < plans.size(); plan++) {
            var weight = columns.at(plan);
            total.add(weight);
            for (int figure = 0; figure < count; figure++) {
                sums.get(figure).add(weight, plans.get(plan).at(figure));
            }
        }
        builder.requireEqual(total.total(), Linear.constant(1));
        return new FigureSpace(
                builder.minimise(Linear.ZERO),
                sums.stream().map(Linear.Sum::total).toList(),
                BLEND_SCALE);
    }

    /** The weighted sum of the figures, times a factor. */
    Linear sum(Vector weights, double factor) {
        var sum = new Linear.Sum();
        for (int figure = 0; figure < weights.size(); figure++) {
            sum.add(figures.get(figure), factor * weights.at(figure));
        }
        return sum.total();
    }

    /** The part of this space that the cuts leave. */
    FigureSpace within(List<Cut> cuts) {
        var builder = program.extend();
        for (var cut : cuts) {
            double factor = 1 / cut.weights().largest();
            builder.requireAtLeast(sum(cut.weights(), factor), Linear.constant(factor * cut.limit()));
        }
        return new FigureSpace(builder.minimise(Linear.ZERO), figures, rowScale);
    }

    /** The same space with these columns held at zero. */
    FigureSpace without(BitSet closed) {
        return new FigureSpace(program.without(closed), figures, rowScale);
    }
}
