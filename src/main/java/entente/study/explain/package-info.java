/** Why a study ends as it does: what is lacking where there is no plan, what each limit costs, and how the scenarios differ. */
@NullMarked
package entente.study.explain;

import org.jspecify.annotations.NullMarked;
