/** From a file's bytes to sheets of cells, and what a single cell can mean. */
@NullMarked
package entente.series.cells;

import org.jspecify.annotations.NullMarked;
