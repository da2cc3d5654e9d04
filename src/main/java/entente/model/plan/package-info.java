/** A solved plan: its sizes, its operation step by step, and the figures that follow from them. */
@NullMarked
package entente.model.plan;

import org.jspecify.annotations.NullMarked;
