package entente.lp.search;

import entente.lp.Linear;
import entente.lp.Program;
import entente.numerics.Tolerances;
import java.util.List;

/** What a linear program can say about exclusions: how high each column can be while its partner is zero, and that the two share that room. */
public final class ExclusionHull {
    /** A shared row whose two limits differ by more than this factor would only harm the solver's precision. */
    private static final double WIDEST_RATIO = 1e6;

    private ExclusionHull() {}

    /** The program with these bounds and rows added. Every solution that keeps the exclusions is still allowed. */
    public static Program of(Program program, List<Exclusion> exclusions) {
        var bounds = new ImpliedBounds(program);
        return program.with(rows -> {
            for (var pair : exclusions) {
                double first = withoutDust(bounds.most(pair.first(), pair.second()));
                double second = withoutDust(bounds.most(pair.second(), pair.first()));
                rows.bound(pair.first(), program.lower(pair.first()), Math.max(first, program.lower(pair.first())));
                rows.bound(pair.second(), program.lower(pair.second()), Math.max(second, program.lower(pair.second())));
                double smaller = Math.min(first, second);
                if (smaller > 0 && Math.max(first, second) < WIDEST_RATIO * smaller) {
                    rows.requireAtMost(
                            Linear.column(pair.first())
                                    .times(smaller / first)
                                    .plus(Linear.column(pair.second()).times(smaller / second)),
                            Linear.constant(smaller));
                }
            }
        });
    }

    private static double withoutDust(double limit) {
        return limit < Tolerances.DUST ? 0 : limit;
    }

    /** Whether every column of the exclusions has a bound that is small enough to multiply a binary. */
    public static boolean canSwitch(Program hull, List<Exclusion> exclusions) {
        return exclusions.stream()
                .allMatch(pair -> Math.max(hull.upper(pair.first()), hull.upper(pair.second())) <= BigM.LARGEST_SAFE);
    }
}
