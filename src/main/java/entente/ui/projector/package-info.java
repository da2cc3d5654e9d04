/** The window that the room sees. */
@NullMarked
package entente.ui.projector;

import org.jspecify.annotations.NullMarked;
