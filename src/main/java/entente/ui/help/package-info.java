/** The manual in the window, help beside methods and charts, and the tour. */
@NullMarked
package entente.ui.help;

import org.jspecify.annotations.NullMarked;
