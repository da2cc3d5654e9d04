package entente.model.formulation;

import entente.lp.ColumnRange;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The columns by which a component may miss its balance, in the program that explains an impossible project. They are minimised in two
 * rounds, so that a demand is never said to lack something when the true cause is a by-product with nowhere to go.
 */
public final class Imbalances {
    public enum Round {
        /** What demands lack, and what keeps storages from their levels. Anything that overflows is free meanwhile. */
        SHORTFALLS,
        /** What overflows at sources and converters, with the shortfalls held. */
        SURPLUSES
    }

    /** A storage is blamed only for what no demand's shortfall could make up for. */
    static final double STORAGE_WEIGHT = 1000;

    /** Less than any demand weighs, in whatever unit, so that a duty which starves a demand is named as the cause. */
    static final double CONTRACT_WEIGHT = 1e-3;

    private record Blame(Round round, double weight) {}

    private final Map<Integer, Blame> byColumn = new HashMap<>();

    void add(ColumnRange columns, int steps, Round round, double weight) {
        var blame = new Blame(round, weight);
        IntStream.range(0, steps).forEach(step -> byColumn.put(columns.index(step), blame));
    }

    /** Apart from these columns, a model with imbalances has the same ones, in the same order, as a model without. */
    public boolean contains(int column) {
        return byColumn.containsKey(column);
    }

    /** What one unit of the column counts for in the round. It is zero for all other columns. */
    public double weight(int column, Round round) {
        var blame = byColumn.get(column);
        return blame != null && blame.round() == round ? blame.weight() : 0;
    }
}
