/** The competitive outcome: every contract settled at its marginal value. */
@NullMarked
package entente.study.market;

import org.jspecify.annotations.NullMarked;
