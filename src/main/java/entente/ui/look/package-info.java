/** The themes, and the pieces that views share. */
@NullMarked
package entente.ui.look;

import org.jspecify.annotations.NullMarked;
