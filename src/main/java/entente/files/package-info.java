/** Entente's own files: preferences, recovery copies, the samples and the manual. Projects and runs have sub-packages. */
@NullMarked
package entente.files;

import org.jspecify.annotations.NullMarked;
