/** The game among the actors: what each group is worth, how the gains could be shared, and who is tempted to leave. */
@NullMarked
package entente.study.groups;

import org.jspecify.annotations.NullMarked;
