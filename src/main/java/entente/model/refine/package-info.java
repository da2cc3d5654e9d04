/** The rules that no linear program can state, and how a solution is made to keep them: a storage flows one way at a
 * time, and the work of a compressor follows the pressure. */
@NullMarked
package entente.model.refine;

import org.jspecify.annotations.NullMarked;
