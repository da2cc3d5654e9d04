/** Questions put to a model: least cost, satisfaction, fairness, CO₂. */
@NullMarked
package entente.study;

import org.jspecify.annotations.NullMarked;
