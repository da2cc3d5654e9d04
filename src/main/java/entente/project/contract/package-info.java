/** The actors, and the links that become contracts where they join two actors. */
@NullMarked
package entente.project.contract;

import org.jspecify.annotations.NullMarked;
