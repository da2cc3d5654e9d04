/** Tables of results, made once for the window, the report, the workbook and CSV files. */
@NullMarked
package entente.present.table;

import org.jspecify.annotations.NullMarked;
