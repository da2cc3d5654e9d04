package entente.study;

import entente.lp.Solution;
import entente.lp.search.Stopped;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A study that ends without a plan, and why, in the user's words. */
public final class NoPlan extends Exception {
    private static final long serialVersionUID = 1;

    public enum Reason {
        INFEASIBLE,
        UNBOUNDED,
        /** The project lacks something without which its question has no meaning, such as a buyer's fallback. */
        UNDEFINED,
        STOPPED
    }

    private final Reason reason;
    private final transient List<Message> explanation;

    private final transient List<Concession> concessions;

    private transient Optional<Result> kept = Optional.empty();
    private boolean isClash;

    /** An operation that broke down, with the days before that. */
    public static NoPlan keeping(List<Message> explanation, Result beginning) {
        var noPlan = new NoPlan(Reason.INFEASIBLE, explanation);
        noPlan.kept = Optional.of(beginning);
        return noPlan;
    }

    public Optional<Result> kept() {
        return kept;
    }

    public NoPlan(Reason reason, List<Message> explanation) {
        this(reason, explanation, List.of());
    }

    /** Red lines that cannot all hold. */
    static NoPlan ofClash(Message clash) {
        var noPlan = new NoPlan(Reason.INFEASIBLE, List.of(clash));
        noPlan.isClash = true;
        return noPlan;
    }

    /** Whether red lines are to blame, and the ways out have yet to be found. */
    public boolean isClash() {
        return isClash;
    }

    /** The same with these ways out, the least concession first. */
    public NoPlan offering(List<Concession> ways) {
        var sentences = new ArrayList<>(explanation);
        for (var way : ways) {
            var offer = Message.of(
                    sentences.size() == explanation.size() ? "study.condition.concede" : "study.condition.orConcede",
                    way.words());
            sentences.add(way.cost().equals(Message.NONE) ? offer : Phrases.joined(" ", List.of(offer, way.cost())));
        }
        return new NoPlan(reason, sentences, ways);
    }

    private NoPlan(Reason reason, List<Message> explanation, List<Concession> concessions) {

        this.reason = reason;
        this.concessions = List.copyOf(concessions);
        this.explanation = List.copyOf(explanation);
    }

    public Reason reason() {
        return reason;
    }

    /** Whole sentences. */
    public List<Message> explanation() {
        return explanation;
    }

    /** The ways out, where red lines are to blame. */
    public List<Concession> concessions() {
        return concessions;
    }

    /** An infeasible program, for which the study has yet to name a place. */
    public boolean isUnexplained() {
        return reason == Reason.INFEASIBLE
                && (explanation.isEmpty() || explanation.equals(List.of(Message.of("study.onlyByBurning"))));
    }

    @Override
    public String getMessage() {
        return reason + ": " + Phrases.joined(" ", explanation);
    }

    /** A search among a program's solutions. */
    public interface Search {
        Solution run() throws Stopped;
    }

    /** Empty where the step ends without a plan. Only a stop is thrown on. */
    public static <T> Optional<T> ifAny(StudyContext.Step<T> step) throws NoPlan {
        try {
            return Optional.of(step.run());
        } catch (NoPlan noPlan) {
            if (noPlan.reason() == Reason.STOPPED) {
                throw noPlan;
            }
            return Optional.empty();
        }
    }

    public static NoPlan stopped() {
        return new NoPlan(Reason.STOPPED, List.of(Message.of("study.stopped")));
    }

    /** Runs the search, and turns a stop into the end of the study. */
    public static Solution unlessStopped(Search search) throws NoPlan {
        try {
            return search.run();
        } catch (Stopped stopped) {
            throw stopped();
        }
    }
}
