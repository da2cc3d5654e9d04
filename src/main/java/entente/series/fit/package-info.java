/** Fits a column that has been read to a project's horizon. */
@NullMarked
package entente.series.fit;

import org.jspecify.annotations.NullMarked;
