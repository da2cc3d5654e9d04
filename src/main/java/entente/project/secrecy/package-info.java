/** Who may see which parameter and which result. */
@NullMarked
package entente.project.secrecy;

import org.jspecify.annotations.NullMarked;
