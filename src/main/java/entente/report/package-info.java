/** Documents to take home: the PDF report, the workbook, pictures and CSV files. */
@NullMarked
package entente.report;

import org.jspecify.annotations.NullMarked;
