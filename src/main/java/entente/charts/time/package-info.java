/** Pictures of how a plan runs over time. */
@NullMarked
package entente.charts.time;

import org.jspecify.annotations.NullMarked;
