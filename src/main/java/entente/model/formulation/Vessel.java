package entente.model.formulation;

import entente.lp.Linear;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.numerics.Tolerances;
import entente.project.component.Gas;
import entente.project.component.GasStorage;
import entente.project.parameter.Range;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A gas storage whose work depends on its pressure. That is not linear, but it is once each step's work for a kilogram is
 * taken from an earlier solution, and the pressures are held where that work is right.
 */
public final class Vessel {

    private final GasStorage storage;
    private final int steps;
    private final Linear size;
    private final Rate level;
    private final Rate charge;
    private final Rate power;
    private final Gas gas;
    private final double[] edges;
    private final double[] works;
    private final double fullDensity;

    Vessel(GasStorage storage, int steps, Linear size, Rate level, Rate charge, Rate power) {
        this.storage = storage;
        this.steps = steps;
        this.size = size;
        this.level = level;
        this.charge = charge;
        this.power = power;
        gas = storage.gas();
        edges = storage.edges().stream().mapToDouble(storage::fillAt).toArray();
        works = storage.bandWorks();
        fullDensity = gas.density(storage.highestPressure());
    }

    public boolean isExact() {
        return storage.model() == GasStorage.WorkModel.EXACT_PRESSURE;
    }

    /** The share of the size that it holds, at the start and then at the end of each step. */
    public double[] fills(Solution solution) {
        double built = solution.value(size);
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> built > Tolerances.NEGLIGIBLE_AMOUNT
                        ? Range.between(edges[0], 1).nearest(solution.value(level.at(step)) / built)
                        : edges[0])
                .toArray();
    }

    /** The pressure band that holds this fill. A fill on the edge between two belongs to the lower. */
    private int band(double fill) {
        int band = 0;
        while (band + 1 < works.length && fill > edges[band + 1] + Tolerances.BAND_EDGE) {
            band++;
        }
        return band;
    }

    /** The same fills with one of them in the middle of the band above or below its own. Empty where there is none. */
    public Optional<double[]> shifted(double[] fills, int index, int by) {
        int band = band(fills[index]) + by;
        if (isExact() || band < 0 || band >= works.length) {
            return Optional.empty();
        }
        double[] shifted = fills.clone();
        shifted[index] = (edges[band] + edges[band + 1]) / 2;
        // A cycle ends as it began.
        if (index % steps == 0 && Math.abs(fills[0] - fills[steps]) < Tolerances.BAND_EDGE) {
            shifted[steps - index] = shifted[index];
        }
        return Optional.of(shifted);
    }

    /** With bands, the mean of those before and after the step (Wissocq et al., 2021, equation 26). */
    private double work(double before, double after) {
        return isExact()
                ? gas.meanWork(
                        gas.pressure(Math.min(before, after) * fullDensity),
                        gas.pressure(Math.max(before, after) * fullDensity))
                : (works[band(before)] + works[band(after)]) / 2;
    }

    /** Gives each step the work that these fills would take. */
    public void fixWork(ProgramBuilder program, double[] fills) {
        for (int step = 0; step < steps; step++) {
            program.requireEqual(power.at(step), charge.at(step).times(work(fills[step], fills[step + 1])));
        }
    }

    /** Holds each fill in its band, or for the exact work within this share of itself. */
    public void holdFills(ProgramBuilder program, double[] fills, double leeway) {
        for (int step = 0; step <= steps; step++) {
            double lowest = isExact() ? fills[step] * (1 - leeway) : edges[band(fills[step])];
            double highest = isExact() ? fills[step] * (1 + leeway) : edges[band(fills[step]) + 1];
            if (lowest > edges[0]) {
                program.requireAtLeast(level.at(step), size.times(lowest));
            }
            if (highest < 1) {
                program.requireAtMost(level.at(step), size.times(highest));
            }
        }
    }

    /** Whether a solution with held fills has the work that its model asks for. */
    public boolean agrees(Solution solution) {
        if (!isExact()) {
            return true;
        }
        double[] fills = fills(solution);
        double[] exact = IntStream.range(0, steps)
                .mapToDouble(step -> solution.value(charge.at(step)) * work(fills[step], fills[step + 1]))
                .toArray();
        var errors = IntStream.range(0, steps)
                .mapToDouble(step -> Math.abs(solution.value(power.at(step)) - exact[step]))
                .summaryStatistics();
        var powers = DoubleStream.of(exact).summaryStatistics();
        return errors.getSum() <= Tolerances.EXACT_WORK * powers.getSum() + Tolerances.NEGLIGIBLE_AMOUNT
                && errors.getMax() <= Tolerances.EXACT_WORK * powers.getMax() + Tolerances.NEGLIGIBLE_AMOUNT;
    }
}
