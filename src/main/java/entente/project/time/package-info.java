/** The horizon and its steps, and the series of numbers that run over them. */
@NullMarked
package entente.project.time;

import org.jspecify.annotations.NullMarked;
