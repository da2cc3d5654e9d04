/** Fields for parameters, generated from their declarations. */
@NullMarked
package entente.ui.form;

import org.jspecify.annotations.NullMarked;
