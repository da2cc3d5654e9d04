package entente.study;

import java.util.Map;

/**
 * What earlier solves have found about a project, so that a study need not solve it again.
 *
 * @param best by actor, its best outcome at these very prices
 * @param worst likewise
 * @param gap the largest of the programs that found those outcomes
 * @param groups of this network, at any prices
 */
public record Known(Map<String, Double> best, Map<String, Double> worst, double gap, GroupMemory groups) {
    public static Known nothing() {
        return of(new GroupMemory());
    }

    public static Known of(GroupMemory groups) {
        return new Known(Map.of(), Map.of(), 0, groups);
    }
}
