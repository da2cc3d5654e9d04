/** The rules of a negotiation, apart from any window. */
@NullMarked
package entente.negotiation;

import org.jspecify.annotations.NullMarked;
