package entente.study.groups;

import entente.study.NoPlan;
import entente.study.ProgressSpan;
import java.util.SortedMap;

/** A way to find out enough about the groups: by solving all of them, or by sampling and searching. */
interface Survey {
    /** Up to so many actors, every connected group is solved. */
    int MOST_FOR_ALL_GROUPS = 10;

    /**
     * The groups that were held against a deal.
     *
     * @param worths of those groups, each on the whole horizon
     * @param isComplete whether it is proven that no other group has an excess that would make the deal unstable
     */
    record Examined(SortedMap<Long, Double> worths, boolean isComplete) {}

    Shares shares(ProgressSpan progress) throws NoPlan;

    /** Holds the groups against these gains. The tolerance is the largest excess that still counts as stable. */
    Examined examine(double[] gains, double tolerance, ProgressSpan progress) throws NoPlan;

    /** All that has been found so far. */
    Game game();
}
