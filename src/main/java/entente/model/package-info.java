/** A plan and its ledger. */
@NullMarked
package entente.model;

import org.jspecify.annotations.NullMarked;
