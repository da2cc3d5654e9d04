/** The Negotiate workspace. */
@NullMarked
package entente.ui.room;

import org.jspecify.annotations.NullMarked;
