/** The search for the value of one number at which a deal becomes possible. */
@NullMarked
package entente.study.breakeven;

import org.jspecify.annotations.NullMarked;
