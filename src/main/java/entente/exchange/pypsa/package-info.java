/** Reads a PyPSA network from its CSV folder. */
@NullMarked
package entente.exchange.pypsa;

import org.jspecify.annotations.NullMarked;
