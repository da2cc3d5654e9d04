package entente.negotiation;

import entente.negotiation.sliders.PinnedSlider;
import entente.negotiation.terms.OpeningOffer;
import entente.negotiation.terms.TermChanges;
import entente.project.parameter.Range;
import entente.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that a room has done, as plain values. Laid over the same project, it gives the same negotiation again.
 *
 * @param done the moves as they were before each step that can be undone, the latest first
 * @param undone the same for each step that can be redone
 * @param statedRanges the prices that each party has stated for the opening offer
 * @param fingerprint of the project; the nadirs and the path were solved for it, and hold for no other
 */
public record Minutes(
        TermChanges moves,
        List<TermChanges> done,
        List<TermChanges> undone,
        Map<OpeningOffer.Party, Range> statedRanges,
        String fingerprint,
        Nadirs nadirs,
        Optional<GuidedPath> path,
        List<PinnedSlider> pinned,
        Journal journal,
        SealedAnswers answers) {
    public static final Minutes NONE = new Minutes(
            TermChanges.NONE,
            List.of(),
            List.of(),
            Map.of(),
            "",
            Nadirs.NONE,
            Optional.empty(),
            List.of(),
            Journal.EMPTY,
            SealedAnswers.NONE);

    /**
     * The walk-away values that were found as nadirs.
     *
     * @param notes of the solve that found them, which say whether they are estimates
     */
    public record Nadirs(TermChanges values, List<Message> notes) {
        public static final Nadirs NONE = new Nadirs(TermChanges.NONE, List.of());
    }

    public Minutes {
        done = List.copyOf(done);
        undone = List.copyOf(undone);
        statedRanges = Map.copyOf(statedRanges);
        pinned = List.copyOf(pinned);
    }

    /** Whether the room has done nothing that could be lost. */
    public boolean isBlank() {
        return !isUnderWay()
                && done.isEmpty()
                && undone.isEmpty()
                && statedRanges.isEmpty()
                && pinned.isEmpty()
                && journal.entries().isEmpty()
                && answers.byProposal().isEmpty();
    }

    /** Whether moves lie on the table, or the room is on the guided path. */
    public boolean isUnderWay() {
        return !moves.changes().isEmpty() || path.isPresent();
    }
}
