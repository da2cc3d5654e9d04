/** Gives each row of a table its instant, and lays the rows on even steps. */
@NullMarked
package entente.series.time;

import org.jspecify.annotations.NullMarked;
