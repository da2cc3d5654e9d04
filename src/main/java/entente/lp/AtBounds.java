package entente.lp;

import java.util.BitSet;

/**
 * The rows and columns that are at a bound in every optimum of a program. An interior point can tell them, because it ends
 * in the middle of all optima. Neither set is changed once it is handed over.
 */
public record AtBounds(BitSet rows, BitSet columns) {}
