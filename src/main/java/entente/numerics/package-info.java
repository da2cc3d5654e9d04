/** The numerical tolerances that the solvers, the model, the audit and the studies must agree on. */
@NullMarked
package entente.numerics;

import org.jspecify.annotations.NullMarked;
