/** What a deal is judged by besides its scales, and the sentences that say whether it would be signed. */
@NullMarked
package entente.study.verdict;

import org.jspecify.annotations.NullMarked;
