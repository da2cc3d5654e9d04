/** Finds a sheet's table: its rows of data, its headings and the numbers of each column. */
@NullMarked
package entente.series.table;

import org.jspecify.annotations.NullMarked;
