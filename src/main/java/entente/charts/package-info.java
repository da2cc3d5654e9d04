/** Pictures of results, which need no window. */
@NullMarked
package entente.charts;

import org.jspecify.annotations.NullMarked;
