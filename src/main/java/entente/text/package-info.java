/** All wording, from resource bundles, and numbers as people read them. */
@NullMarked
package entente.text;

import org.jspecify.annotations.NullMarked;
