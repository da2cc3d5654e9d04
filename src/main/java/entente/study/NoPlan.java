package entente.study;

import java.util.List;

/** A study that ends without a plan, and why, in the user's words. */
public final class NoPlan extends Exception {
    private static final long serialVersionUID = 1;

    public enum Reason {
        INFEASIBLE,
        UNBOUNDED,
        STOPPED
    }

    private final Reason reason;
    private final transient List<String> explanation;

    NoPlan(Reason reason, List<String> explanation) {
        super(reason + ": " + String.join(" ", explanation));
        this.reason = reason;
        this.explanation = List.copyOf(explanation);
    }

    public Reason reason() {
        return reason;
    }

    /** Whole sentences. */
    public List<String> explanation() {
        return explanation;
    }

    /** An infeasible program, which the study has yet to explain. */
    boolean isUnexplained() {
        return reason == Reason.INFEASIBLE && explanation.isEmpty();
    }
}
