package entente.study;

import entente.model.plan.Plan;
import entente.text.Message;
import java.util.function.Supplier;

/** Follows a study and can stop it. Called from the study's threads. */
public interface Watcher {
    Watcher NONE = () -> false;

    boolean stopRequested();

    /**
     * Reports how far the study is.
     *
     * @param stage what is being done, in plain words
     * @param fraction an estimate for the whole study, from 0 to 1
     */
    default void progress(Message stage, double fraction) {}

    /** Hears of a survey's result as it grows: first the project's own plan, then each thing that is added. */
    default void found(Result soFar) {}

    /** Hears of the method's own answer while it is not yet whole, as a front that lacks points. */
    default void growing(Result soFar) {}

    /** Hears of the answer to each program on the way. The plan is made only if it is asked for, and is not yet audited. */
    default void solved(Supplier<Plan> plan) {}

    /** A long program has gone to a far slower solver. */
    default void handedOver() {}

    /** Passes everything on to another watcher. A subclass overrides what it wants to hear itself. */
    class Forwarding implements Watcher {
        private final Watcher next;

        public Forwarding(Watcher next) {
            this.next = next;
        }

        @Override
        public boolean stopRequested() {
            return next.stopRequested();
        }

        @Override
        public void progress(Message stage, double fraction) {
            next.progress(stage, fraction);
        }

        @Override
        public void found(Result soFar) {
            next.found(soFar);
        }

        @Override
        public void growing(Result soFar) {
            next.growing(soFar);
        }

        @Override
        public void solved(Supplier<Plan> plan) {
            next.solved(plan);
        }

        @Override
        public void handedOver() {
            next.handedOver();
        }
    }

    /** For a solve on the side, which stops with this one but reports nothing. */
    default Watcher quiet() {
        return () -> stopRequested();
    }
}
