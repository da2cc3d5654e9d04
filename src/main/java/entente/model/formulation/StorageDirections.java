package entente.model.formulation;

import entente.model.formulation.Directions.Rule;
import entente.numerics.Tolerances;
import java.util.BitSet;
import java.util.List;

/** Closes a storage's charge or its discharge, step by step. */
final class StorageDirections implements Directions {

    private final List<OperationBlock.Opposed> storages;

    StorageDirections(List<OperationBlock.Opposed> storages) {
        this.storages = List.copyOf(storages);
    }

    @Override
    public BitSet toClose(double[] values, Rule rule) {
        return close(values, rule, Tolerances.NEGLIGIBLE_AMOUNT);
    }

    @Override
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
