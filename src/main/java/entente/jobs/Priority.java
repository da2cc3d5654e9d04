package entente.jobs;

/** Who gets a free core first. The most urgent comes first in this list. */
public enum Priority {
    /** Work on a thread that the scheduler did not start, such as the command line's. */
    FOREGROUND,
    /** People are waiting in a negotiation. */
    LIVE,
    /** The user has asked for one solve. */
    REQUESTED,
    /** The user has asked for many solves, and does not wait for each. */
    BATCH,
    /** Nobody has asked yet. */
    IDLE
}
