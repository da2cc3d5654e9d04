/** The two ends of each actor's scale, its target and its walk-away value, and the payoff table. */
@NullMarked
package entente.study.scales;

import org.jspecify.annotations.NullMarked;
