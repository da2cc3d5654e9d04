package entente.study.advice;

import entente.lp.search.Solvers;
import entente.model.accounts.TimeBasis;
import entente.model.formulation.Limit;
import entente.project.Names;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.contract.Actor;
import entente.study.Inquiry;
import entente.study.Known;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Scale;
import entente.study.Standing;
import entente.study.Watcher;
import entente.study.alone.Alone;
import entente.study.explain.BindingRedLines;
import entente.study.groups.Stability;
import entente.study.methods.Methods;
import entente.study.methods.Study;
import entente.study.scales.ActorBounds;
import entente.study.verdict.Verdict;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Explains one actor's bar in a deal: how it is measured, who and what holds it there, and which price would help. */
public final class BarExplainer {
    private static final int MOST_BLOCKERS_NAMED = 3;
    private static final int MOST_LOSERS_NAMED = 4;

    /** Rates are told for this much money. */
    private static final double ROUND_SUM = 100;

    /** Up to so many links and steps in all, a deal is solved in a moment. */
    private static final int SHORT = 20_000;

    private final Project project;
    private final Actor actor;
    private final Message name;
    private final Request request;
    private final TimeBasis basis;
    private final List<Message> sentences = new ArrayList<>();
    private Result deal;
    private OptionalDouble best;
    private List<String> blockers = List.of();
    private Optional<Variant.Change> price = Optional.empty();

    /** The request gives the solver, and what is known of the groups. The deal's method must be one that gives a deal. */
    public BarExplainer(Result deal, String actorId, Request request) {
        this.deal = deal;
        project = deal.project();
        actor = project.get(actorId, Actor.class);
        name = Names.of(project, actor);
        basis = TimeBasis.of(project);
        this.request = Request.PLAIN
                .on(request.solver())
                .knowing(Known.of(request.known().orElseGet(Known::nothing).groups()));
        scale().ifPresent(sentences::add);
        best = standing().scale().stream()
                .filter(any -> actor.target().isEmpty())
                .mapToDouble(Scale::target)
                .findFirst();
    }

    /** What has been found so far. Before {@link #explain}, that is what needs no solve. */
    public Explanation soFar() {
        double outcome = standing().outcome();
        return new Explanation(
                actor.id(),
                Alone.in(deal).map(alone -> alone.outcome(project, actor)).orElse(OptionalDouble.empty()),
                outcome,
                // Market prices and side payments may give an actor more than any plan does at the listed prices.
                best.stream()
                        .map(found -> actor.objective().sign() * (found - outcome) > 0 ? found : outcome)
                        .findFirst(),
                blockers,
                List.copyOf(sentences),
                price);
    }

    /** Solves for the whole explanation.
     *
     * @param grown hears of the explanation before the prices are tried, which takes longest */
    public Explanation explain(Watcher watcher, Consumer<Explanation> grown) throws NoPlan {
        var method = project.study().method();
        deal = Study.inquire(
                deal,
                method == Methods.STABLE
                        ? request.asking(Inquiry.VERDICT, Inquiry.GROUPS)
                        : request.asking(Inquiry.VERDICT),
                watcher.quiet());
        if (best.isEmpty()) {
            best = solveBest(watcher);
        }
        if (method == Methods.MARKET) {
            sentences.add(Message.of("deal.bar.market"));
        } else if (method == Methods.STABLE) {
            rivals().ifPresent(sentences::add);
        } else if (standing().satisfaction().orElse(0) < 1 - Obstacles.UNSEEN / 4) {
            if (standing().scale().map(Scale::isRanked).orElse(true)) {
                sentences.add(Message.of("deal.bar.method." + method.key()));
                var obstacles = Obstacles.of(deal, actor, request, watcher, 0, 0.2);
                if (obstacles.isPresent()) {
                    tell(obstacles.get());
                    grown.accept(soFar());
                    tryLimits(obstacles.get().limits(), watcher);
                }
            }
            grown.accept(soFar());
            tryPrices(watcher);
        }
        return soFar();
    }

    /** A typed target need not be within reach, so it does not tell what the actor could get at best. */
    private OptionalDouble solveBest(Watcher watcher) throws NoPlan {
        var model = Study.modelOf(project, request.solver(), watcher);
        var bounds = new ActorBounds(new ProgramSolver(model, new Solvers(request.solver())), new ArrayList<>());
        return ProgressSpan.of(watcher, model)
                .part(0, 0)
                .run(Message.of("study.stage.targets"), monitor -> bounds.bestOutcome(actor, monitor));
    }

    private Standing standing() {
        return deal.standings().stream()
                .filter(each -> each.actor().id().equals(actor.id()))
                .findFirst()
                .orElseThrow();
    }

    private Optional<Message> scale() {
        var standing = standing();
        if (standing.scale().isEmpty()) {
            return Optional.of(Message.of("deal.bar.noScale", name));
        }
        var scale = standing.scale().get();
        if (scale.stake() == Scale.Stake.OUT_OF_REACH) {
            return Optional.of(Message.of("result.outOfReach", name));
        }
        if (!scale.isRanked()) {
            return NoStake.reason(project, standing);
        }
        String from = actor.walksAwayAlone() ? "alone" : actor.walksAwayAtWorst() ? "worst" : "walkAway";
        String to = actor.aimsAtSignable() ? "signable" : actor.aimsAtBest() ? "best" : "typed";
        return Optional.of(Message.of(
                "deal.bar.scale",
                Math.round(100 * standing.satisfaction().orElseThrow()),
                Message.of("deal.bar.from." + from, basis.words(actor, scale.walkAway())),
                Message.of("deal.bar.to." + to, basis.words(actor, scale.target()))));
    }

    /** Under a split of the gains, an actor is held down by the group that is nearest to doing without it. */
    private Optional<Message> rivals() {
        return Stability.in(deal)
                .flatMap(stability -> stability.groups().stream()
                        .filter(group -> !group.actors().contains(actor.id()) && group.worth() > 0)
                        .findFirst()
                        .map(group -> {
                            blockers = group.actors();
                            return Message.of(
                                    "deal.bar.rivals",
                                    new Verdict(deal).names(group),
                                    name,
                                    basis.sum(group.worth()),
                                    basis.sum(stability.worth()));
                        }));
    }

    private void tell(Obstacles obstacles) {
        if (obstacles.free() > 0) {
            boolean isForCo2 = project.study().reads(StudySettings.DETERIORATION)
                    && project.study().deterioration() > 0;
            sentences.add(
                    Message.of(isForCo2 ? "deal.bar.givenForCo2" : "deal.bar.free", name, basis.sum(obstacles.free())));
        }
        blockers = obstacles.blockers().stream()
                .map(blocker -> blocker.actor().id())
                .toList();
        if (project.study().allowsSidePayments()) {
            sentences.add(Message.of("deal.bar.sidePayments"));
        } else if (!blockers.isEmpty()) {
            var first = obstacles.blockers().get(0);
            String currency = project.economics().currency();
            sentences.add(Message.of(
                    "deal.bar.blocker",
                    Names.of(project, first.actor()),
                    name,
                    Phrases.money(ROUND_SUM, currency),
                    Phrases.money(ROUND_SUM * first.rate(), currency)));
            var further = obstacles.blockers().stream()
                    .skip(1)
                    .limit(MOST_BLOCKERS_NAMED - 1)
                    .map(Obstacles.Blocker::actor)
                    .toList();
            if (!further.isEmpty()) {
                sentences.add(Message.of("deal.bar.furtherBlockers", Names.all(project, further)));
            }
        }
        var held = BindingRedLines.of(deal.plan());
        if (!held.isEmpty()) {
            sentences.add(Message.of("deal.bar.redLines", Phrases.all(held)));
        }
    }

    private void tryLimits(List<Limit> promising, Watcher watcher) throws NoPlan {
        // A looser limit makes another network, whose groups are not known.
        sentences.add(new LimitTrials(deal, actor, Request.PLAIN.on(request.solver()))
                .best(promising, isShort(), watcher)
                .map(trial -> Message.of(
                        "deal.bar.limit",
                        Phrases.inSentence(trial.limit().parameter().label()),
                        Names.of(project, trial.limit().element()),
                        name,
                        Phrases.percent(PriceTrials.MOVE),
                        basis.sum(trial.gain())))
                .orElseGet(() -> Message.of("deal.bar.noLimit", name)));
    }

    private boolean isShort() {
        return (long) project.links().size()
                        * project.horizon().steps()
                        * project.operatingCases().size()
                <= SHORT;
    }

    private void tryPrices(Watcher watcher) throws NoPlan {
        var trials = new PriceTrials(deal, actor, request);
        var moves = trials.moves(isShort());
        if (moves.isEmpty()) {
            return;
        }
        var helpful = trials.best(moves, watcher, 0.2);
        if (helpful.isEmpty()) {
            sentences.add(Message.of("deal.bar.noPrice", name, Phrases.percent(PriceTrials.MOVE), moves.size()));
            return;
        }
        var move = helpful.get().move();
        var shifts = helpful.get().shifts();
        price = Optional.of(move.change());
        var losers = shifts.losers().stream().limit(MOST_LOSERS_NAMED).toList();
        sentences.add(Phrases.joined(
                " ",
                List.of(
                        Message.of(
                                "deal.bar.price",
                                Phrases.percent(PriceTrials.MOVE),
                                Shifts.priced(project, move.contract(), move.price()),
                                Shifts.perUnit(
                                        project,
                                        move.contract(),
                                        move.contract().listedPrice()),
                                name,
                                basis.sum(shifts.gain(actor))),
                        losers.isEmpty()
                                ? Message.of("deal.bar.nobodyPays")
                                : Message.of("deal.bar.payers", shifts.words(losers)))));
        var others = shifts.winners().stream()
                .filter(winner -> !winner.id().equals(actor.id()))
                .limit(MOST_LOSERS_NAMED)
                .toList();
        if (!others.isEmpty()) {
            sentences.add(Message.of("deal.bar.alsoGain", shifts.words(others)));
        }
        if (shifts.extraCost() > 0) {
            sentences.add(Message.of("deal.bar.dearer", basis.sum(shifts.extraCost())));
        }
    }
}
