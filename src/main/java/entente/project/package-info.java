/** The project: everything that the user describes, as one immutable value, with its variants and scenarios. */
@NullMarked
package entente.project;

import org.jspecify.annotations.NullMarked;
