/** How money and CO₂ add up over the years: the basis, the interest rate, trends and scopes. */
@NullMarked
package entente.project.economics;

import org.jspecify.annotations.NullMarked;
