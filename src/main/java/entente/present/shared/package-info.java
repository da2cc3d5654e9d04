/** What the parties and the room are shown. Every figure here passes through an audience. */
@NullMarked
package entente.present.shared;

import org.jspecify.annotations.NullMarked;
