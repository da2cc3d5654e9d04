/** Results as people read them, with no window and no file format. This package words a result; those inside it draw and arrange it. */
@NullMarked
package entente.present;

import org.jspecify.annotations.NullMarked;
