/** What the importers share: the files of a study, the project that grows from them, and the remarks on it. */
@NullMarked
package entente.exchange.draft;

import org.jspecify.annotations.NullMarked;
