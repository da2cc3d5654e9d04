/** The ledger of money and CO₂, and the discounting that sums it over the years. */
@NullMarked
package entente.model.accounts;

import org.jspecify.annotations.NullMarked;
