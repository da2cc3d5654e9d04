/** Brings the columns of a data file into the project: the drop, the dialog, and what it would do. */
@NullMarked
package entente.ui.importing;

import org.jspecify.annotations.NullMarked;
