/** Entente: design a regional hydrogen network, and find a deal that all its actors can sign. */
@NullMarked
package entente;

import org.jspecify.annotations.NullMarked;
