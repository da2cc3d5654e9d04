package entente.study.scales;

import entente.lp.Monitor;
import entente.model.accounts.Ledger;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.study.Floors;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.study.Scale;
import entente.study.StudyContext;
import entente.study.alone.Alone;
import entente.study.alone.GroupCosts;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;

/**
 * The two ends of each actor's scale of satisfaction.
 *
 * @param walkAways by actor. One is missing where it has no limit, or where the actor has no plan alone.
 * @param scales of the actors that have both ends
 * @param lacks why an end is missing, where the method cannot do without it
 */
public record ActorScales(Map<String, Double> walkAways, Map<String, Scale> scales, NoPlan lacks) {
    /** Solves for every end that is neither typed nor known, and adds to the study's notes what a reader must know about them. */
    public static ActorScales of(StudyContext study, ProgressSpan progress) throws NoPlan {
        var project = study.project();
        var actors = project.actors();
        var notes = new ConcurrentSkipListSet<>(Message.ORDER);
        // A nadir rests on real plans.
        var bounds = new ActorBounds(
                actors.stream().anyMatch(Actor::walksAwayAtNadir)
                        ? study.programs()
                        : study.programs().forBounds(),
                notes);
        var targets = new ConcurrentHashMap<String, Double>();
        var walkAways = new ConcurrentHashMap<String, Double>();
        boolean wantsNadir = actors.stream().anyMatch(Actor::walksAwayAtNadir);
        boolean wantsSignable = actors.stream().anyMatch(Actor::aimsAtSignable);

        double share = wantsNadir || wantsSignable ? 0.2 : 1;
        var tasks = new ArrayList<ProgressSpan.Task<Boolean>>();
        for (var actor : actors) {
            actor.target().ifPresent(typed -> targets.put(actor.id(), typed));
            actor.walkAway().ifPresent(typed -> walkAways.put(actor.id(), typed));
            if (actor.aimsAtBest()) {
                find(actor, study.known().best(), monitor -> bounds.bestOutcome(actor, monitor), targets)
                        .ifPresent(tasks::add);
            }
            if (actor.walksAwayAtWorst()) {
                find(actor, study.known().worst(), monitor -> bounds.worstOutcome(actor, monitor), walkAways)
                        .ifPresent(tasks::add);
            } else if (actor.walksAwayAlone()) {
                find(actor, Map.of(), monitor -> alone(study, actor, notes, monitor), walkAways)
                        .ifPresent(tasks::add);
            }
        }
        progress.part(0, share).runAll(Message.of("study.stage.targets"), tasks);
        double split = !wantsSignable ? 1 : wantsNadir ? 0.7 : share;
        if (wantsNadir) {
            nadir(bounds, notes, progress.part(share, split))
                    .ifPresent(nadir -> actors.stream()
                            .filter(Actor::walksAwayAtNadir)
                            .forEach(actor -> walkAways.put(actor.id(), nadir.worst(actor))));
        }
        if (wantsSignable) {
            targets.putAll(new SignableTargets(bounds, notes).find(walkAways, progress.part(split, 1)));
        }

        if (study.programs().model().switches().areMany()
                && !wantsNadir
                && actors.stream().anyMatch(actor -> actor.target().isEmpty())) {
            notes.add(Message.of("plant.note.relaxedTargets"));
        }
        bounds.programs.noteAsScales(study.known().gap());
        double gap = bounds.programs.gap();
        if (gap > 0) {
            notes.add(
                    gap < 1
                            ? Message.of("study.boundsWithinGap", Phrases.percent(gap))
                            : Message.of("study.unprovenBounds"));
        }
        study.notes().addAll(notes);
        boolean lacksPlan =
                actors.stream().anyMatch(actor -> actor.walksAwayAlone() && !walkAways.containsKey(actor.id()));
        return new ActorScales(
                Map.copyOf(walkAways),
                between(project, walkAways, targets),
                new NoPlan(lacksPlan ? NoPlan.Reason.UNDEFINED : NoPlan.Reason.UNBOUNDED, List.copyOf(notes)));
    }

    /** Enters an end that is known, or returns the task that will. */
    private static Optional<ProgressSpan.Task<Boolean>> find(
            Actor actor, Map<String, Double> known, ProgressSpan.Task<OptionalDouble> solve, Map<String, Double> ends) {
        var end = known.get(actor.id());
        if (end != null) {
            ends.put(actor.id(), end);
            return Optional.empty();
        }
        return Optional.of(monitor -> {
            solve.run(monitor).ifPresent(found -> ends.put(actor.id(), found));
            return true;
        });
    }

    private static OptionalDouble alone(StudyContext study, Actor actor, Collection<Message> notes, Monitor monitor)
            throws NoPlan {
        var cost = GroupCosts.of(study).of(Set.of(actor.id()), monitor);
        if (cost.least().isEmpty()) {
            notes.add(Alone.noPlan(study.project(), actor));
        } else if (!cost.isProven()) {
            notes.add(Message.of("deal.alone.unproven"));
        }
        return cost.least().stream()
                .map(least -> least * Ledger.outcomePerCost(study.project(), actor) + 0.0)
                .findFirst();
    }

    private static Optional<Nadir> nadir(ActorBounds bounds, Collection<Message> notes, ProgressSpan progress)
            throws NoPlan {
        try {
            var nadir = Nadir.find(
                    bounds.programs, bounds.programs.model().project().study().wantsQuickNadir(), progress);
            nadir.caveat().ifPresent(notes::add);
            return Optional.of(nadir);
        } catch (NoPlan noPlan) {
            bounds.noteIfUnbounded(noPlan);
            return Optional.empty();
        }
    }

    private static Map<String, Scale> between(
            Project project, Map<String, Double> walkAways, Map<String, Double> targets) {
        var scales = new LinkedHashMap<String, Scale>();
        for (var actor : project.actors()) {
            var walkAway = walkAways.get(actor.id());
            var target = targets.get(actor.id());
            if (walkAway != null && target != null) {
                double perCost = Math.abs(Ledger.outcomePerCost(project, actor));
                double same = perCost == 0 ? 0 : perCost * Floors.sameMoney(walkAway / perCost);
                scales.put(
                        actor.id(), Scale.of(walkAway, target, actor.objective().sign(), same));
            }
        }
        return scales;
    }

    /** Adds the actors' scales to a result that was found without them. A stop leaves it as it is. */
    public static Result added(Result result, StudyContext study, ProgressSpan progress) throws NoPlan {
        return study.unlessStopped(
                        Message.of("study.stoppedTargets"),
                        () -> of(study, progress).scales())
                .map(result::withScales)
                .orElse(result);
    }
}
