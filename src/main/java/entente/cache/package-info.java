/** The user's cache, for what ships inside Entente's jars and can be loaded only from a file: the solvers and the fonts. */
@NullMarked
package entente.cache;

import org.jspecify.annotations.NullMarked;
