package entente.testing;

import net.jqwik.api.statistics.Statistics;

/** Counts the tries of a property that reach its assertions, so that the property cannot pass by skipping them. */
public final class Checked {
    private Checked() {}

    /** Call this once in every try, before any early return. The property fails unless {@code least} tries count. */
    public static void atLeast(int least, String label, boolean counts) {
        Statistics.label(label)
                .collect(counts)
                .coverage(tries -> tries.check(true).count(count -> count >= least));
    }
}
