/** Reads series from data files as people bring them: bytes, cells, a table, its times, its numbers, a fit. */
@NullMarked
package entente.files.data;

import org.jspecify.annotations.NullMarked;
