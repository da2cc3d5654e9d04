/** The solvers that ship inside OR-Tools. */
@NullMarked
package entente.lp.ortools;

import org.jspecify.annotations.NullMarked;
