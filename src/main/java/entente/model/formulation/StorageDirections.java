package entente.model.formulation;

import entente.lp.Slice;
import entente.lp.search.Exclusion;
import entente.model.formulation.Directions.Rule;
import entente.numerics.Tolerances;
import entente.project.time.Horizon;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Closes a storage's charge or its discharge, step by step. */
public record StorageDirections(List<Pair> pairs) implements Directions {
    /** The two columns of one storage in one step, of which only one may flow. */
    public record Pair(int charge, int discharge, double roundTrip) {}

    static StorageDirections of(List<OperationBlock.Opposed> storages, Horizon.Span span) {
        return new StorageDirections(storages.stream()
                .flatMap(both -> IntStream.range(span.from(), span.to())
                        .mapToObj(step -> new Pair(
                                both.charge().index(step), both.discharge().index(step), both.roundTrip())))
                .toList());
    }

    /** The same pairs, with the columns numbered as the slice numbers them. */
    public StorageDirections within(Slice slice) {
        return new StorageDirections(pairs.stream()
                .map(pair -> new Pair(slice.placeOf(pair.charge()), slice.placeOf(pair.discharge()), pair.roundTrip()))
                .toList());
    }

    @Override
    public List<Exclusion> exclusions() {
        return pairs.stream()
                .map(pair -> new Exclusion(pair.charge(), pair.discharge()))
                .toList();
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
        for (var pair : pairs) {
            double weight = rule == Rule.BY_LEVEL ? pair.roundTrip() : 1;
            if (Math.min(values[pair.charge()], values[pair.discharge()]) > above) {
                closed.set(
                        weight * values[pair.charge()] >= values[pair.discharge()] ? pair.discharge() : pair.charge());
            }
        }
        return closed;
    }
}
