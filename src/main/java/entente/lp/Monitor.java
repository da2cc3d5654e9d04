package entente.lp;

/** How a running solve is stopped, and where it reports. Called from the solver's threads. */
public interface Monitor {
    Monitor NONE = () -> false;

    boolean stopRequested();

    /** An estimate from 0 to 1. A solver that cannot estimate never calls this. */
    default void progress(double fraction) {}

    /** The interior point has given a long program up, and a far slower solver takes it now. */
    default void handedOver() {}

    /** A search in integers ends after so many branches, with its best solution and its bound. */
    default int mostBranches() {
        return Integer.MAX_VALUE;
    }

    /** A search in integers may end once its relative gap is this small. */
    default double acceptedGap() {
        return 0;
    }
}
