/** What is shown of a result, one subject at a time. The window, the report, the workbook and the terminal all render
 * these sections. */
@NullMarked
package entente.present.section;

import org.jspecify.annotations.NullMarked;
