package entente.study.methods;

import entente.lp.search.Solvers;
import entente.model.accounts.TimeBasis;
import entente.project.Names;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.study.Concession;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Scale;
import entente.study.Standing;
import entente.study.Watcher;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the concessions that would end a clash of red lines, and who would pay for each. Every concession is solved
 * before it is offered, so its figures are those of the deal that follows it.
 */
public final class WaysOut {
    /** A loss of less than this share of an actor's scale is the leeway of the solves. */
    private static final double UNSEEN = 5e-4;

    private final Project project;
    private final Request request;
    private final Watcher watcher;
    /** Why the last solve on the way had no plan. */
    private List<Message> obstacle = List.of();

    public WaysOut(Project project, Solvers.Choice solver, Watcher watcher) {
        // A front has no one deal, so its cheapest plan stands for it.
        this.project = project.study().method().givesDeal()
                ? project
                : project.with(project.study().asking(Methods.LEAST_COST));
        request = Request.PLAIN.on(solver);
        this.watcher = watcher;
    }

    /**
     * The clash with its ways out. A stop keeps those that have been found.
     *
     * @param earlier the deal that losses are measured from; without one, that is the deal without red lines
     */
    public NoPlan from(NoPlan clash, Optional<Result> earlier) {
        var ways = new ArrayList<Concession>();
        try {
            var free = project.actors().isEmpty() ? Optional.<Result>empty() : solved(project.withoutRedLines());
            var model = Study.modelOf(project, request.solver(), watcher);
            var programs = new ProgramSolver(model, new Solvers(request.solver()), watcher);
            var protectedActors = protectable(free, standing -> true);
            List<Concession> candidates;
            try {
                candidates = programs.concessions(protectedActors, ProgressSpan.of(watcher, model));
            } catch (NoPlan noPlan) {
                if (!noPlan.isUnexplained()) {
                    throw noPlan;
                }
                // No plan suits everyone. Whoever is below walk-away without any red line is not pushed there by a
                // concession.
                protectedActors = protectable(free, standing -> !standing.refuses());
                candidates = programs.concessions(protectedActors, ProgressSpan.of(watcher, model));
            }
            for (var candidate : candidates) {
                tried(candidate, protectedActors)
                        .map(trial -> earlier.or(() -> free)
                                .map(before -> priced(trial, before, earlier.isPresent()))
                                .orElse(trial.concession()))
                        .ifPresent(ways::add);
            }
        } catch (NoPlan noPlan) {
            obstacle = noPlan.explanation();
        }
        return ways.isEmpty()
                ? new NoPlan(
                        clash.reason(),
                        Stream.concat(clash.explanation().stream(), obstacle.stream())
                                .distinct()
                                .toList())
                : clash.offering(ways);
    }

    private Map<Actor, Scale> protectable(Optional<Result> free, Predicate<Standing> filter) {
        var scales = new LinkedHashMap<Actor, Scale>();
        if (!project.study().allowsBelowWalkAway()) {
            free.stream()
                    .flatMap(result -> result.standings().stream())
                    .filter(filter)
                    .forEach(standing -> standing.scale()
                            .ifPresent(scale -> scales.put(
                                    project.get(standing.actor().id(), Actor.class), reachable(scale, standing))));
        }
        return scales;
    }

    /** An actor still signs a hair below its walk-away value. Where it does, that outcome is asked for, since no plan may give more. */
    private static Scale reachable(Scale scale, Standing standing) {
        boolean isJustBelow = !standing.refuses()
                && standing.actor().objective().sign() * (standing.outcome() - scale.walkAway()) < 0;
        return isJustBelow ? new Scale(standing.outcome(), scale.target(), scale.stake(), scale.tolerance()) : scale;
    }

    private Optional<Result> solved(Project terms) throws NoPlan {
        try {
            return Optional.of(Study.attempt(terms, request, watcher));
        } catch (NoPlan noPlan) {
            if (noPlan.reason() == NoPlan.Reason.STOPPED) {
                throw noPlan;
            }
            obstacle = noPlan.explanation();
            return Optional.empty();
        }
    }

    private record Trial(Concession concession, Result deal) {}

    /**
     * Solves the conceded terms. A method may pass over the plan that suits all, as least cost does. Whoever it leaves
     * below walk-away then gets a red line there, as part of the concession.
     */
    private Optional<Trial> tried(Concession candidate, Map<Actor, Scale> protectedActors) throws NoPlan {
        var concession = candidate;
        for (int round = 0; round <= protectedActors.size(); round++) {
            var deal = solved(concession.applyTo(project));
            if (deal.isEmpty()) {
                break;
            }
            var plan = deal.get().plan();
            var pushed = protectedActors.entrySet().stream()
                    .filter(each -> !each.getValue().wouldSign(plan.outcome(each.getKey())))
                    .toList();
            if (pushed.isEmpty()) {
                return Optional.of(new Trial(concession, deal.get()));
            }
            for (var each : pushed) {
                concession = concession.protecting(
                        project, each.getKey(), each.getValue().walkAway());
            }
        }
        return Optional.empty();
    }

    private Concession priced(Trial trial, Result before, boolean isShown) {
        var payers = trial.deal().standings().stream()
                .flatMap(after -> before.standings().stream()
                        .filter(own -> own.actor().id().equals(after.actor().id())
                                && own.actor().objective() == after.actor().objective())
                        .map(own -> new Concession.Payer(own.outcome(), after)))
                .filter(WaysOut::loses)
                .toList();
        var compared = Message.of(isShown ? "study.condition.besideShown" : "study.condition.besideFree");
        var cost = payers.isEmpty()
                ? Message.of("study.condition.nobodyPays", compared)
                : Message.of(
                        "study.condition.payers",
                        compared,
                        Phrases.all(payers.stream().map(this::words).toList()));
        return new Concession(trial.concession().words(), trial.concession().changes(), payers, cost);
    }

    private static boolean loses(Concession.Payer payer) {
        var after = payer.after();
        double unseen = after.scale()
                .map(scale ->
                        Math.max(UNSEEN * Math.abs(scale.target() - scale.walkAway()), Math.abs(scale.tolerance())))
                .orElse(UNSEEN * Math.abs(payer.before()));
        return after.actor().objective().sign() * (payer.before() - after.outcome()) > unseen;
    }

    private Message words(Concession.Payer payer) {
        var after = payer.after();
        var actor = after.actor();
        String key = after.refuses()
                ? "study.condition.payer.refuses"
                : after.satisfaction().orElse(1) < UNSEEN
                        ? "study.condition.payer.atWalkAway"
                        : "study.condition.payer";
        return Message.of(
                key,
                Names.of(project, actor),
                Phrases.inSentence(TimeBasis.of(project).objectiveOf(actor)),
                TimeBasis.of(project).words(actor, payer.before()),
                TimeBasis.of(project).words(actor, after.outcome()));
    }
}
