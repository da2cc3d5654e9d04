/** The independent check of every plan. */
@NullMarked
package entente.model.audit;

import org.jspecify.annotations.NullMarked;
