/** Pictures of results, which need no window. */
@NullMarked
package entente.present.chart;

import org.jspecify.annotations.NullMarked;
