/** The interior-point solver for long programs. docs/solvers.md describes the method. */
@NullMarked
package entente.lp.interior;

import org.jspecify.annotations.NullMarked;
