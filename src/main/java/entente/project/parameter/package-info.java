/** How parameters are declared, and the values and units that they take. */
@NullMarked
package entente.project.parameter;

import org.jspecify.annotations.NullMarked;
