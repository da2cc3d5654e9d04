/** A data file, read through all the steps from its bytes to a column on even steps. */
@NullMarked
package entente.series.read;

import org.jspecify.annotations.NullMarked;
