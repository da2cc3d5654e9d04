/** The geometry of the canvas: where frames, cards and links stand. It needs no window. */
@NullMarked
package entente.present.diagram;

import org.jspecify.annotations.NullMarked;
