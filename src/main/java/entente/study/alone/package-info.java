/** What an actor, or a group of actors, could do outside the deal. */
@NullMarked
package entente.study.alone;

import org.jspecify.annotations.NullMarked;
