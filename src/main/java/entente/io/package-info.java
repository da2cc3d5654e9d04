/** Reads a user's file within limits, and writes one so that a failure loses nothing. */
@NullMarked
package entente.io;

import org.jspecify.annotations.NullMarked;
