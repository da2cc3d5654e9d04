package entente.model.formulation;

import entente.model.KeptPlan;
import entente.model.Trace;
import entente.model.Trace.Measure;
import entente.model.formulation.Directions.Rule;
import entente.project.Storage;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Two plans cannot be blended if one charges a lossy storage in a step in which the other discharges it. */
record BlendDirections(List<KeptPlan> plans, List<Storage> lossy) implements Directions {
    static final double UNUSED = 1e-10;
    private static final double DUST = 1e-6;

    /** The heaviest plan stays, and each lighter one that fits. Once any has to go, so do all that would not fit. */
    @Override
    public BitSet toClose(double[] values, Rule rule) {
        var closed = toFollow(values);
        return closed.stream().anyMatch(column -> values[column] > UNUSED) ? closed : new BitSet();
    }

    @Override
    public BitSet toFollow(double[] values) {
        var charging = new BitSet();
        var discharging = new BitSet();
        var closed = new BitSet();
        IntStream.range(0, lossy.isEmpty() ? 0 : plans.size())
                .boxed()
                .sorted(Comparator.comparing(column -> -values[column]))
                .forEachOrdered(column -> {
                    var charges = steps(plans.get(column), Measure.CHARGE);
                    var discharges = steps(plans.get(column), Measure.DISCHARGE);
                    if (charges.intersects(discharging) || discharges.intersects(charging)) {
                        closed.set(column);
                    } else {
                        charging.or(charges);
                        discharging.or(discharges);
                    }
                });
        return closed;
    }

    private BitSet steps(KeptPlan plan, Measure direction) {
        var steps = new BitSet();
        for (int storage = 0; storage < lossy.size(); storage++) {
            var rate = plan.timeline(new Trace(lossy.get(storage).id(), direction));
            for (int step = 0; step < rate.capacity(); step++) {
                if (rate.get(step) > DUST) {
                    steps.set(step * lossy.size() + storage);
                }
            }
        }
        return steps;
    }
}
