/** One value as a person reads and types it. */
@NullMarked
package entente.present.form;

import org.jspecify.annotations.NullMarked;
