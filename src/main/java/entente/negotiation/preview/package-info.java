/** Fast approximate results: blends of plans that were solved before, and estimates from representative weeks. */
@NullMarked
package entente.negotiation.preview;

import org.jspecify.annotations.NullMarked;
