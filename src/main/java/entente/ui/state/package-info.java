/** View models, which can be tested without a window. */
@NullMarked
package entente.ui.state;

import org.jspecify.annotations.NullMarked;
