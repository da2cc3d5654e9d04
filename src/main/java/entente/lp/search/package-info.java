/** The choice of a solver, and the searches around it: branch and bound, Benders decomposition and refinements. */
@NullMarked
package entente.lp.search;

import org.jspecify.annotations.NullMarked;
