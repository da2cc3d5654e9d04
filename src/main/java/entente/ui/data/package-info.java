/** The Data workspace: tables of components, prices and series, variants, and the project's settings. */
@NullMarked
package entente.ui.data;

import org.jspecify.annotations.NullMarked;
