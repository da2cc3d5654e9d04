/** Charts and tables of a sweep. */
@NullMarked
package entente.charts.sweep;

import org.jspecify.annotations.NullMarked;
