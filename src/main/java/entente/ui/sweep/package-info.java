/** The Sweep workspace. */
@NullMarked
package entente.ui.sweep;

import org.jspecify.annotations.NullMarked;
