/** What a negotiation needs besides the methods: its moves, the pool of plans, the quick look and the opening offer. */
@NullMarked
package entente.study.room;

import org.jspecify.annotations.NullMarked;
