/** Project files and data files. */
@NullMarked
package entente.files;

import org.jspecify.annotations.NullMarked;
