/** Reads a Cairn study and its series files. */
@NullMarked
package entente.exchange.cairn;

import org.jspecify.annotations.NullMarked;
