/** The start screen. */
@NullMarked
package entente.ui.start;

import org.jspecify.annotations.NullMarked;
