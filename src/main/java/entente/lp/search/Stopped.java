package entente.lp.search;

/** The monitor asked for a stop before there was an answer. */
public final class Stopped extends Exception {
    private static final long serialVersionUID = 1;
}
