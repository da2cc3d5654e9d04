/** The workbook in which a party checks its own figures, and the reading of its answers. */
@NullMarked
package entente.report.questionnaire;

import org.jspecify.annotations.NullMarked;
