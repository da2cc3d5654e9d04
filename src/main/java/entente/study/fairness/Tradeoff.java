package entente.study.fairness;

import entente.model.accounts.TimeBasis;
import entente.study.fairness.Co2Curve.CurvePoint;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The curve of least CO₂ against deterioration, from its solved points in rising order. */
public record Tradeoff(List<CurvePoint> points) {
    public static final int MOST_POINTS = 9;

    /** Deteriorations are multiples of one in this many. */
    private static final double FINEST = 200;

    /** A bend of less than this share of the picture is not worth a point, and is no knee. */
    private static final double VISIBLE = 0.01;

    /**
     * What it costs to go on to the next point, for each tonne of CO₂ that this avoids.
     *
     * @param byActor by id; negative for one who gains
     */
    public record Toll(double tonnes, double total, Map<String, Double> byActor) {}

    public double co2(int point) {
        return points.get(point).plan().ledger().co2();
    }

    private int last() {
        return points.size() - 1;
    }

    /** Whether giving up satisfaction saves next to nothing. */
    public boolean isFlat() {
        return points.size() < 2 || co2(0) - co2(last()) <= 1e-3 * Math.max(1, Math.abs(co2(0)));
    }

    /** Both axes run from 0 to 1. */
    private double x(int point) {
        return points.get(point).deterioration() / points.get(last()).deterioration();
    }

    private double y(int point) {
        return (co2(point) - co2(last())) / (co2(0) - co2(last()));
    }

    private double slope(int from) {
        return from < 0 ? -1e6 : from >= last() ? 0 : (y(from + 1) - y(from)) / (x(from + 1) - x(from));
    }

    /** The point that lies furthest below the straight line between the two ends. */
    public OptionalInt knee() {
        return IntStream.range(1, isFlat() ? 0 : last())
                .filter(point -> x(point) + y(point) < 1 - VISIBLE)
                .reduce((best, point) -> x(point) + y(point) < x(best) + y(best) ? point : best);
    }

    /**
     * Where the curve may bend most. A convex curve lies below each chord and above the neighbouring chords carried on,
     * so the next point goes into the deepest of these triangles.
     */
    public OptionalDouble nextDeterioration() {
        var next = OptionalDouble.empty();
        double deepest = VISIBLE / 2;
        for (int from = 0; from < last() && !isFlat(); from++) {
            double left = slope(from) - slope(from - 1);
            double right = slope(from + 1) - slope(from);
            double share = left > 0 && right > 0 ? right / (left + right) : 0;
            double depth = left * share * (x(from + 1) - x(from)) / Math.hypot(1, slope(from));
            double start = points.get(from).deterioration();
            double end = points.get(from + 1).deterioration();
            double place = Math.rint(FINEST * (start + Math.max(0.3, Math.min(0.7, share)) * (end - start))) / FINEST;
            if (depth > deepest && place > start && place < end) {
                deepest = depth;
                next = OptionalDouble.of(place);
            }
        }
        return next;
    }

    /** Empty at the last point, and where the next one saves next to nothing. */
    public Optional<Toll> tollAfter(int point) {
        if (isFlat() || point >= last() || y(point) - y(point + 1) < 1e-3) {
            return Optional.empty();
        }
        var here = points.get(point).plan();
        var there = points.get(point + 1).plan().ledger();
        double tonnes = (co2(point) - co2(point + 1)) / 1000;
        var byActor = new LinkedHashMap<String, Double>();
        here.project()
                .actors()
                .forEach(actor -> byActor.put(
                        actor.id(),
                        TimeBasis.costPerTonne(
                                here.project(),
                                there.netCostOf(actor.id()) - here.ledger().netCostOf(actor.id()),
                                1000 * tonnes)));
        return Optional.of(new Toll(
                tonnes,
                TimeBasis.costPerTonne(
                        here.project(), there.totalCost() - here.ledger().totalCost(), 1000 * tonnes),
                byActor));
    }
}
