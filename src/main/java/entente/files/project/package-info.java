/** The project file, and what the command line lays over it. */
@NullMarked
package entente.files.project;

import org.jspecify.annotations.NullMarked;
