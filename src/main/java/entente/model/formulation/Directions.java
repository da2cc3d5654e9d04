package entente.model.formulation;

import entente.lp.search.Exclusion;
import java.util.BitSet;
import java.util.List;

/**
 * A storage with losses may not charge and discharge in one step, which no linear program can say. This finds the
 * columns to hold at zero in the next solve, where a solution does.
 */
public interface Directions {
    /** How to choose the direction that stays open. */
    enum Rule {
        /** The one in which the level moves. */
        BY_LEVEL,
        /** The one that the network sees. */
        BY_INTAKE
    }

    /** Columns whose closing ends each clash in these values. */
    BitSet toClose(double[] values, Rule rule);

    /** Columns whose closing rules out every clash, and keeps these values, which have none, feasible. */
    BitSet toFollow(double[] values);

    /** The rule as pairs of columns, on which a search can branch. Empty where it cannot be put that way. */
    default List<Exclusion> exclusions() {
        return List.of();
    }
}
