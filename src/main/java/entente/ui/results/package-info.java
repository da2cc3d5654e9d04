/** The Results workspace. */
@NullMarked
package entente.ui.results;

import org.jspecify.annotations.NullMarked;
