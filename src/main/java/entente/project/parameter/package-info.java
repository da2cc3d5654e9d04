/** Elements, their kinds, and the declared parameters whose values they hold. */
@NullMarked
package entente.project.parameter;

import org.jspecify.annotations.NullMarked;
