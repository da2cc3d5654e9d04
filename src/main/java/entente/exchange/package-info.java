/** Brings in the studies of other tools, and writes programs for other solvers. */
@NullMarked
package entente.exchange;

import org.jspecify.annotations.NullMarked;
