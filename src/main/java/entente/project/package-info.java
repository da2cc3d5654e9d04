/** What the user describes: immutable elements with declared parameters. */
@NullMarked
package entente.project;

import org.jspecify.annotations.NullMarked;
