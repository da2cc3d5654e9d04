/** Tables of results, made once for the window, the report, the workbook and CSV files. */
@NullMarked
package entente.charts.table;

import org.jspecify.annotations.NullMarked;
