/** HiGHS, and GLOP and SCIP as its stand-ins. All three ship inside OR-Tools. */
@NullMarked
package entente.lp.highs;

import org.jspecify.annotations.NullMarked;
