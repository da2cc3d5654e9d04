/** Methods that weigh the actors' satisfactions: the fair deal with its CO₂ curve, goal programming and the guided negotiation. */
@NullMarked
package entente.study.fairness;

import org.jspecify.annotations.NullMarked;
