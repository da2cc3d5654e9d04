/** The Design workspace. */
@NullMarked
package entente.ui.design;

import org.jspecify.annotations.NullMarked;
