/** One study for each point of a grid of parameter values. */
@NullMarked
package entente.study.sweep;

import org.jspecify.annotations.NullMarked;
