/** The front of total cost against CO₂. */
@NullMarked
package entente.study.front;

import org.jspecify.annotations.NullMarked;
