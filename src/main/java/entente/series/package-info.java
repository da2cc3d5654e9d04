/** Reads series from data files as people bring them. The sub-packages are the steps: cells, table, time, read, fit.
 * This package holds what all steps share, such as the questions that the user may have to settle. */
@NullMarked
package entente.series;

import org.jspecify.annotations.NullMarked;
