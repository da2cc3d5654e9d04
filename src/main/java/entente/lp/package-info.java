/** A sparse linear program, and the solvers behind one interface. It knows nothing of energy. */
@NullMarked
package entente.lp;

import org.jspecify.annotations.NullMarked;
