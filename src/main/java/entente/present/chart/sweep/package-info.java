/** Charts and tables of a sweep. */
@NullMarked
package entente.present.chart.sweep;

import org.jspecify.annotations.NullMarked;
