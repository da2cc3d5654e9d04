/** The terms that a negotiation can change, and the opening offer that sets its first prices. */
@NullMarked
package entente.negotiation.terms;

import org.jspecify.annotations.NullMarked;
