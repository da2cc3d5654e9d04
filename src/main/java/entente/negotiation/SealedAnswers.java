package entente.negotiation;

import entente.study.Run;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Each party's yes or no to the proposals. The room never learns who said what.
 *
 * @param byProposal by the id of the proposal's run, and then by the party's id
 */
public record SealedAnswers(Map<String, Map<String, Boolean>> byProposal) {
    public static final SealedAnswers NONE = new SealedAnswers(Map.of());

    public SealedAnswers {
        byProposal = byProposal.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, each -> Map.copyOf(each.getValue())));
    }

    public Optional<Boolean> of(String proposal, String party) {
        return Optional.ofNullable(byProposal.getOrDefault(proposal, Map.of()).get(party));
    }

    /** An empty answer takes the party's earlier one back. */
    SealedAnswers with(String proposal, String party, Optional<Boolean> answer) {
        var answers = new HashMap<>(byProposal.getOrDefault(proposal, Map.of()));
        answer.ifPresentOrElse(agrees -> answers.put(party, agrees), () -> answers.remove(party));
        var all = new HashMap<>(byProposal);
        all.put(proposal, answers);
        return new SealedAnswers(all);
    }

    /** Empty until every party has answered, since an early "not all agreed" would point at those who have. */
    public Optional<Boolean> allAgree(Run proposal) {
        var answers = proposal.result().project().actors().stream()
                .map(party -> of(proposal.id(), party.id()))
                .toList();
        return answers.contains(Optional.<Boolean>empty())
                ? Optional.empty()
                : Optional.of(!answers.contains(Optional.of(false)));
    }
}
