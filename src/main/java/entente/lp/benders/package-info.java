/** Benders' decomposition of a program whose blocks share only a few columns. */
@NullMarked
package entente.lp.benders;

import org.jspecify.annotations.NullMarked;
