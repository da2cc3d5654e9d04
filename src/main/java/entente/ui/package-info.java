/** The window and its frame. */
@NullMarked
package entente.ui;

import org.jspecify.annotations.NullMarked;
