package entente.model.plan;

/**
 * What is known about how good a plan is.
 *
 * @param gap how far its objective may lie above the best possible one, as a share
 */
public record Proof(Kind kind, double gap) {
    public static final Proof OPTIMAL = new Proof(Kind.OPTIMAL, 0);
    public static final Proof UNPROVEN = new Proof(Kind.UNPROVEN, 1);

    public enum Kind {
        OPTIMAL,
        WITHIN_GAP,
        /** It keeps every rule, but no useful bound is known. */
        UNPROVEN,
        /** The best blend of earlier plans. Its gap is measured among those blends only. */
        PREVIEW,
        /** Scaled up from a few weeks. Its gap is measured on those weeks only. */
        ESTIMATE
    }

    public static Proof within(double gap) {
        return new Proof(gap == 0 ? Kind.OPTIMAL : gap < 1 ? Kind.WITHIN_GAP : Kind.UNPROVEN, gap);
    }

    /** For a plan that also rests on another solve, which ended with this gap. */
    public Proof restingOn(double otherGap) {
        double larger = Math.max(gap, otherGap);
        return kind == Kind.PREVIEW || kind == Kind.ESTIMATE ? new Proof(kind, larger) : within(larger);
    }
}
