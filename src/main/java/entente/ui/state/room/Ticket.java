package entente.ui.state.room;

import entente.negotiation.preview.PreviewCo2Curve;
import entente.project.Project;
import entente.study.Result;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** One set of terms that the room has asked about. A newer ticket cancels it. Threads may share it. */
final class Ticket {
    /** How long the terms must rest before their exact solve starts. */
    private static final long REST_MILLIS = 350;

    /**
     * How long a program for the pool may run on after the next move. Its plan serves nearby terms too, and during a drag
     * no program would ever end otherwise.
     */
    private static final long GRACE_MILLIS = 1000;

    final int number;

    /** The CO₂ curve of terms under which it cannot be blended, once it has been solved. */
    volatile Optional<PreviewCo2Curve> solvedCurve = Optional.empty();

    final Project table;
    final Optional<Result> lastExact;

    private final long askedAt = System.nanoTime();
    private final CountDownLatch cancelled = new CountDownLatch(1);
    private volatile long graceEndsAt;

    Ticket(int number, Project table, Optional<Result> lastExact) {
        this.number = number;
        this.table = table;
        this.lastExact = lastExact;
    }

    /** Newer terms have taken its place. */
    void overtake() {
        cancel(GRACE_MILLIS);
    }

    /** Ends all its work at once. */
    void cancel() {
        cancel(0);
    }

    private void cancel(long graceMillis) {
        graceEndsAt = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(graceMillis);
        cancelled.countDown();
    }

    boolean isCancelled() {
        return cancelled.getCount() == 0;
    }

    /** Whether even a program for the pool should stop. */
    boolean isOutdated() {
        return isCancelled() && System.nanoTime() - graceEndsAt >= 0;
    }

    /** Waits until the terms have rested. Returns false if they were cancelled first. */
    boolean awaitRest() {
        try {
            return !cancelled.await(
                    askedAt + TimeUnit.MILLISECONDS.toNanos(REST_MILLIS) - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
