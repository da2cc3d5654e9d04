/** From a project to a linear program, and from a solution to a plan. docs/model.md has the equations. */
@NullMarked
package entente.model.formulation;

import org.jspecify.annotations.NullMarked;
