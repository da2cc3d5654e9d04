/** Pictures of how a plan runs over time. */
@NullMarked
package entente.present.chart.time;

import org.jspecify.annotations.NullMarked;
