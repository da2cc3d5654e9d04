package entente.study;

/** A question about a deal that takes further solves once the deal is found. */
public enum Inquiry {
    /** What each actor would get alone, what the deal costs above the least, and where a scale misleads. */
    VERDICT,
    /** What each group of actors is worth, and whether any would do better outside. */
    GROUPS,
    /** What each actor would gain under the other ways to share. */
    WAYS_TO_SHARE,
    /** Who loses what if an actor leaves once the deal is built. */
    DEPARTURES
}
