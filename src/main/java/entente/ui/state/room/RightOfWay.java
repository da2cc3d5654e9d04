package entente.ui.state.room;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Holds the room's solves back for a moment after a move, so that its preview and its frame have the cores. Java's thread
 * priorities have no effect on Linux. Threads may share it.
 */
final class RightOfWay {
    /** Long enough for a preview and one frame. */
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(120);

    /** During a drag, the solves still run for two thirds of the time. */
    private static final long BETWEEN_PAUSES = 3 * PAUSE;

    private volatile long pausedAt = System.nanoTime() - BETWEEN_PAUSES;

    /** The terms have moved. */
    void claim() {
        long now = System.nanoTime();
        if (now - pausedAt >= BETWEEN_PAUSES) {
            pausedAt = now;
        }
    }

    /** A solve calls this between its steps. It returns once any pause is over. */
    void giveWay() {
        giveWayUnless(() -> false);
    }

    /** The same, but it also returns as soon as the caller is needed. */
    void giveWayUnless(BooleanSupplier isNeeded) {
        while (System.nanoTime() - pausedAt < PAUSE && !isNeeded.getAsBoolean()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
        }
    }
}
