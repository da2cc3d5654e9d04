/** Operation on a rolling horizon, and the search for sizes that is built on it. */
@NullMarked
package entente.study.rolling;

import org.jspecify.annotations.NullMarked;
