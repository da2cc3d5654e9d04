package entente.study.verdict;

import entente.lp.Linear;
import entente.lp.search.Solvers;
import entente.model.accounts.Ledger;
import entente.model.accounts.TimeBasis;
import entente.model.formulation.TimeSums;
import entente.project.Names;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.study.Scale;
import entente.study.Standing;
import entente.study.StudyContext;
import entente.study.alone.Alone;
import entente.study.scales.ActorBounds;
import entente.study.scales.SignableTargets;
import entente.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/** Finds the scales that make a satisfaction say something else than a reader would take it for, and adds a note on each. */
public final class ScaleWarnings {
    /** Only an actor below this satisfaction is worth the solve that tells whether its target is one that others would sign. */
    private static final double DISSATISFIED = 0.1;

    /** In a long program, only so many of those actors are looked at. */
    private static final int MOST_IN_LONG_PROGRAM = 2;

    /** A target misleads if the best that others would sign is less than this share of the way to it. */
    private static final double MOSTLY_SIGNABLE = 0.5;

    /** An end of a scale may be off by this share of the scale without a word. */
    private static final double UNSEEN = 0.005;

    private final StudyContext study;
    private final Project project;
    private final Result result;
    private final TimeBasis basis;
    private final List<String> toAlone = new ArrayList<>();
    private final List<String> toSignable = new ArrayList<>();

    public ScaleWarnings(StudyContext study, Result result) {
        this.study = study;
        this.result = result;
        project = study.project();
        basis = TimeBasis.of(project);
    }

    public TruerScales find(Alone alone, ProgressSpan progress) throws NoPlan {
        var standings = result.standings().stream()
                .filter(standing -> standing.scale().isPresent())
                .toList();
        standings.forEach(
                standing -> checkWalkAway(standing.actor(), standing.scale().orElseThrow(), alone));
        checkTypedTargets(
                standings.stream()
                        .filter(standing -> standing.actor().target().isPresent()
                                && standing.satisfaction().orElse(1) < 1 - UNSEEN)
                        .toList(),
                progress.part(0, 0.5));
        checkBestTargets(
                standings.stream()
                        .filter(standing -> standing.actor().aimsAtBest()
                                && standing.satisfaction().orElse(1) < DISSATISFIED)
                        .sorted(Comparator.comparing((Standing standing) ->
                                        (float) standing.satisfaction().orElseThrow())
                                .thenComparing(standing -> standing.actor().id()))
                        .limit(study.programs().isShort() ? Long.MAX_VALUE : MOST_IN_LONG_PROGRAM)
                        .map(Standing::actor)
                        .toList(),
                progress.part(0.5, 1));
        if (!toAlone.isEmpty()) {
            // A higher walk-away value puts the others' best plans out of reach, and one click must not lead to the
            // next warning.
            project.actors().stream().filter(Actor::aimsAtBest).forEach(actor -> toSignable.add(actor.id()));
        }
        return new TruerScales(toAlone, toSignable.stream().distinct().toList());
    }

    private void checkWalkAway(Actor actor, Scale scale, Alone alone) {
        var name = Names.of(project, actor);
        if (alone.hasPlan(actor)) {
            double outcome = alone.outcome(project, actor).orElseThrow();
            double unseen = Math.max(Math.abs(scale.tolerance()), UNSEEN * Math.abs(scale.target() - scale.walkAway()));
            if (actor.objective().sign() * (outcome - scale.walkAway()) > unseen) {
                toAlone.add(actor.id());
                study.notes()
                        .add(Message.of(
                                "deal.scale.belowAlone",
                                name,
                                basis.namedOutcome(actor, scale.walkAway()),
                                basis.namedOutcome(actor, outcome)));
            }
        } else if (alone.cost(actor).isEmpty() && actor.walksAwayAtWorst()) {
            study.notes().add(Message.of("deal.scale.fromWorst", name, basis.namedOutcome(actor, scale.walkAway())));
        }
    }

    /** A relaxation without time settles most of them at once. The others take a solve each. */
    private void checkTypedTargets(List<Standing> typed, ProgressSpan progress) throws NoPlan {
        if (typed.isEmpty()) {
            return;
        }
        var programs = study.programs();
        var model = programs.model();
        var relaxed = TimeSums.of(
                model.network().minimise(Linear.ZERO),
                typed.stream().map(standing -> model.netCost(standing.actor())).toList(),
                project);
        var bounds = new ActorBounds(programs, new ConcurrentLinkedQueue<>());
        var limits = progress.runAll(
                Message.of("study.stage.targets"),
                IntStream.range(0, typed.size())
                        .<ProgressSpan.Task<OptionalDouble>>mapToObj(i -> monitor -> {
                            var actor = typed.get(i).actor();
                            if (!programs.isShort()) {
                                var least = new Solvers(Solvers.Choice.AUTO)
                                        .solve(
                                                relaxed.program()
                                                        .extend()
                                                        .minimise(relaxed.figures()
                                                                .get(i)),
                                                monitor);
                                double limit = least.objective() * Ledger.outcomePerCost(project, actor);
                                if (least.isFound() && fallsShort(typed.get(i), limit)) {
                                    return OptionalDouble.of(limit);
                                }
                            }
                            return bounds.bestOutcome(actor, monitor);
                        })
                        .toList());
        for (int i = 0; i < typed.size(); i++) {
            var standing = typed.get(i);
            var actor = standing.actor();
            limits.get(i).stream().filter(limit -> fallsShort(standing, limit)).forEach(limit -> {
                toSignable.add(actor.id());
                study.notes()
                        .add(Message.of(
                                "deal.scale.unreachable",
                                Names.of(project, actor),
                                basis.namedOutcome(actor, actor.target().orElseThrow()),
                                basis.namedOutcome(actor, limit)));
            });
        }
    }

    /** Side payments may have taken an actor beyond its best outcome without them, which then is no limit. */
    private static boolean fallsShort(Standing standing, double limit) {
        var scale = standing.scale().orElseThrow();
        return scale.share(limit) < 1 - UNSEEN && scale.share(limit) >= scale.share(standing.outcome()) - UNSEEN;
    }

    private void checkBestTargets(List<Actor> actors, ProgressSpan progress) throws NoPlan {
        if (actors.isEmpty() || result.standings().stream().anyMatch(Standing::refuses)) {
            return;
        }
        var walkAways = new HashMap<String, Double>();
        result.scales().forEach((id, scale) -> walkAways.put(id, scale.walkAway()));
        var unsaid = new ConcurrentLinkedQueue<Message>();
        var signable = new SignableTargets(new ActorBounds(study.programs(), unsaid), unsaid)
                .of(actors, walkAways, progress)
                .orElse(Map.of());
        for (var actor : actors) {
            var scale = Objects.requireNonNull(result.scales().get(actor.id()));
            var target = signable.get(actor.id());
            if (target != null && scale.share(target) < MOSTLY_SIGNABLE) {
                toSignable.add(actor.id());
                study.notes()
                        .add(Message.of(
                                "deal.scale.unsignable",
                                Names.of(project, actor),
                                basis.namedOutcome(actor, scale.target()),
                                basis.namedOutcome(actor, target)));
            }
        }
    }
}
