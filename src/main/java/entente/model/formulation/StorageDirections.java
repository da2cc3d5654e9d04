package entente.model.formulation;

import java.util.BitSet;
import java.util.List;

/**
 * A storage with losses may not charge and discharge in one step, which no linear program can say. This finds the
 * steps where a solution does, and the columns to hold at zero in the next solve.
 */
public final class StorageDirections {
    private static final double DUST = 1e-6;

    /** How to choose the direction that stays open. */
    public enum Rule {
        /** The one in which the level moves. */
        BY_LEVEL,
        /** The one that the network sees. */
        BY_INTAKE
    }

    private final List<Draft.Opposed> storages;

    StorageDirections(List<Draft.Opposed> storages) {
        this.storages = List.copyOf(storages);
    }

    /** One column for each step in which both directions flow. */
    public BitSet toClose(double[] values, Rule rule) {
        return close(values, rule, DUST);
    }

    /** One column for every step, chosen so that these values, which have no clash, stay feasible. */
    public BitSet toFollow(double[] values) {
        return close(values, Rule.BY_INTAKE, Double.NEGATIVE_INFINITY);
    }

    private BitSet close(double[] values, Rule rule, double above) {
        var closed = new BitSet();
        for (var storage : storages) {
            double weight = rule == Rule.BY_LEVEL ? storage.roundTrip() : 1;
            for (int step = 0; step < storage.charge().count(); step++) {
                int charge = storage.charge().index(step);
                int discharge = storage.discharge().index(step);
                if (Math.min(values[charge], values[discharge]) > above) {
                    closed.set(weight * values[charge] >= values[discharge] ? discharge : charge);
                }
            }
        }
        return closed;
    }
}
