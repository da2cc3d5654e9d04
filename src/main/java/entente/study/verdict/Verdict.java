package entente.study.verdict;

import entente.model.accounts.TimeBasis;
import entente.project.Names;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.contract.Actor;
import entente.project.parameter.Parameter;
import entente.study.Result;
import entente.study.Standing;
import entente.study.alone.Alone;
import entente.study.groups.Stability;
import entente.study.groups.StableMethod;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;

/** Says whether a deal would be signed. It claims only what the result's findings have shown. */
public record Verdict(Result result) {
    /** Satisfactions this close to zero show as 0 %. */
    private static final double NONE = 0.005;

    /** With more actors, the sentence on the gains names only those who gain most and least. */
    private static final int MOST_NAMED = 6;

    /** How well a deal would hold, from the gravest objection to none. */
    public enum Grade {
        /** An actor is below its own walk-away value. */
        REFUSED,
        /** An actor would do better alone. */
        BETTER_ALONE,
        /** A group would do better on its own. */
        UNSTABLE,
        /** It is not known what some actor would get alone. */
        ALONE_UNKNOWN,
        /** No single actor would leave, and the groups have not been looked at. */
        GROUPS_UNCHECKED,
        /** No group that would leave was found, but one may exist. */
        SEEMS_STABLE,
        STABLE
    }

    public Grade grade() {
        var stability = Stability.in(result);
        if (result.standings().stream().anyMatch(Standing::refuses)) {
            return Grade.REFUSED;
        } else if (!betterAlone().isEmpty()) {
            return Grade.BETTER_ALONE;
        } else if (stability.filter(found -> !found.holds()).isPresent()) {
            return Grade.UNSTABLE;
        } else if (Alone.in(result)
                .filter(alone -> alone.unknown(project()).isEmpty())
                .isEmpty()) {
            return Grade.ALONE_UNKNOWN;
        } else if (stability.isPresent()) {
            return stability.get().isProven() ? Grade.STABLE : Grade.SEEMS_STABLE;
        }
        // Two actors have no group but the whole.
        return project().actors().size() <= 2 ? Grade.STABLE : Grade.GROUPS_UNCHECKED;
    }

    private Project project() {
        return result.project();
    }

    private TimeBasis basis() {
        return TimeBasis.of(project());
    }

    /** What the actor gains over going alone, where that is known. */
    public OptionalDouble gain(Actor actor) {
        return Alone.in(result)
                .map(alone -> alone.clearGain(result.plan(), actor))
                .orElse(OptionalDouble.empty());
    }

    /** The one who loses most comes first. */
    public List<Actor> betterAlone() {
        return project().actors().stream()
                .filter(actor -> gain(actor).orElse(0) < 0)
                .sorted(Comparator.comparing(actor -> gain(actor).orElseThrow()))
                .toList();
    }

    /** The one sentence that answers whether they would sign. */
    public Message headline() {
        var grade = grade();
        if (grade == Grade.REFUSED) {
            return Message.of("result.verdict.refused", names(Standing::refuses));
        } else if (grade == Grade.BETTER_ALONE) {
            var losers = betterAlone();
            double losses = -losers.stream()
                    .mapToDouble(actor -> gain(actor).orElseThrow())
                    .sum();
            return Message.of(
                    "deal.verdict.betterAlone", Names.all(project(), losers), basis().sum(losses), losers.size());
        } else if (grade == Grade.UNSTABLE) {
            var group = Stability.in(result).orElseThrow().tempted().get(0);
            return Message.of("deal.verdict.unstable", names(group), basis().sum(group.excess()));
        }
        var satisfactions = result.standings().stream()
                .flatMapToDouble(standing -> standing.satisfaction().stream())
                .summaryStatistics();
        if (satisfactions.getCount() == 0
                && !project().contracts().isEmpty()
                && project().contracts().stream()
                        .allMatch(contract -> result.plan().quantity(contract) == 0)) {
            return Message.of("invest.verdict.noDeal");
        } else if (satisfactions.getCount() == 0) {
            return Message.of(
                    "result.verdict.unranked",
                    Phrases.roughMoney(
                            basis().money(result.plan().ledger().totalCost()),
                            project().economics().currency()),
                    basis().span());
        } else if (satisfactions.getMin() < NONE && Stability.in(result).isEmpty()) {
            return nothingToGain();
        }
        long lowest = Math.round(100 * Math.max(0, satisfactions.getMin()));
        long highest = Math.round(100 * satisfactions.getMax());
        var spread = lowest == highest
                ? Message.of("deal.verdict.even", lowest)
                : Message.of("deal.verdict.range", lowest, highest);
        return Message.of("deal.verdict." + Parameter.keyword(grade), spread);
    }

    /** The sentences that bear the headline out. */
    public List<Message> reasons() {
        if (project().actors().size() < 2) {
            return List.of();
        }
        var reasons = new ArrayList<Message>();
        gains().ifPresent(reasons::add);
        if (grade().compareTo(Grade.UNSTABLE) > 0
                && Stability.in(result).isPresent()
                && result.standings().stream().anyMatch(Verdict::gainsNothing)) {
            reasons.add(nothingToGain());
        }
        if (grade() == Grade.REFUSED && !betterAlone().isEmpty()) {
            reasons.add(Message.of("deal.verdict.alsoAlone", Names.all(project(), betterAlone())));
        }
        Stability.in(result).ifPresent(stability -> reasons.addAll(about(stability)));
        result.find(Efficiency.class).ifPresent(efficiency -> reasons.add(efficiency.words(result.plan())));
        return reasons;
    }

    private static boolean gainsNothing(Standing standing) {
        return standing.satisfaction().orElse(1) < NONE;
    }

    private Message nothingToGain() {
        return Message.of("result.verdict.nothing", names(Verdict::gainsNothing));
    }

    private Optional<Message> gains() {
        var gaining = project().actors().stream()
                .filter(actor -> gain(actor).orElse(0) > 0)
                .sorted(Comparator.comparing(actor -> -gain(actor).orElseThrow()))
                .toList();
        if (gaining.isEmpty()) {
            return Optional.empty();
        }
        Function<Actor, Message> named = actor -> Message.of(
                "deal.gains.one",
                Names.of(project(), actor),
                Phrases.roughMoney(
                        basis().money(gain(actor).orElseThrow()),
                        project().economics().currency()));
        var heading = basis().namedMoney(Message.of("deal.gains.heading"));
        return Optional.of(
                gaining.size() <= MOST_NAMED
                        ? Message.of(
                                "deal.gains",
                                heading,
                                Phrases.all(gaining.stream().map(named).toList()))
                        : Message.of(
                                "deal.gains.span",
                                heading,
                                named.apply(gaining.get(0)),
                                named.apply(gaining.get(gaining.size() - 1)),
                                gaining.size()));
    }

    private List<Message> about(Stability stability) {
        var sentences = new ArrayList<Message>();
        if (grade() != Grade.UNSTABLE) {
            stability.tempted().stream()
                    .filter(group -> group.actors().size() > 1 && group.worth() > 0)
                    .findFirst()
                    .ifPresent(group -> sentences.add(
                            Message.of("deal.verdict.unstable", names(group), basis().sum(group.excess()))));
        }
        if (stability.isDueToRedLines()) {
            sentences.add(Message.of(
                    project().study().isSet(StudySettings.CO2_CAP)
                            ? "deal.groups.redLinesOrCap"
                            : "deal.groups.redLines"));
        }
        if (stability.outsideMoney() > 0) {
            sentences.add(Message.of(
                    stability.shares().areEstimates()
                            ? "deal.groups.outsideMoney.estimate"
                            : "deal.groups.outsideMoney",
                    basis().sum(stability.outsideMoney())));
        } else if (hasStableSplit()) {
            sentences.add(Message.of(
                    project().study().reads(StableMethod.SHARING)
                            ? "deal.groups.tryNucleolus"
                            : stability.shares().areEstimates()
                                    ? "deal.groups.splitSeems"
                                    : "deal.groups.splitExists"));
        }
        return sentences;
    }

    /** Whether a group would leave this deal, and none would leave the nucleolus. */
    public boolean hasStableSplit() {
        var study = project().study();
        boolean isNucleolus = study.reads(StableMethod.SHARING) && !study.isSet(StableMethod.SHARING);
        return !isNucleolus
                && Stability.in(result)
                        .filter(stability ->
                                !stability.holds() && !stability.isDueToRedLines() && stability.outsideMoney() == 0)
                        .isPresent();
    }

    public Message names(Stability.Group group) {
        return Names.all(
                project(),
                group.actors().stream()
                        .map(id -> project().get(id, Actor.class))
                        .toList());
    }

    private Message names(Predicate<Standing> wanted) {
        return Names.all(
                project(),
                result.standings().stream().filter(wanted).map(Standing::actor).toList());
    }
}
