/** The view models of the Negotiate workspace. They can be tested without a window. */
@NullMarked
package entente.ui.state.room;

import org.jspecify.annotations.NullMarked;
