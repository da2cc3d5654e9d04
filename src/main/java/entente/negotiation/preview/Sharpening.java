package entente.negotiation.preview;

import entente.lp.search.Solvers;
import entente.model.accounts.Ledger;
import entente.model.accounts.PeakCharge;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.study.Known;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.alone.Alone;
import entente.study.alone.GroupCosts;
import entente.study.methods.Methods;
import entente.text.Message;
import java.util.HashMap;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Grows a pool at the terms on the table, and then solves them exactly. The actors' targets that were solved for the
 * preview are the exact solve's too, so they are not solved twice. One thread at a time may use it.
 */
public final class Sharpening {
    /** A doubt below this is not worth a program while the room waits for the exact answer. */
    private static final double SHARP = 0.003;

    /** After so many rounds the exact solve gains more than a further round would. */
    private static final int MOST_ROUNDS = 2;

    private final PlanPool pool;
    private final Project project;
    private final Prices prices;
    private final Rounds rounds;
    private int done;

    /** @param grown is called whenever the pool has grown, from the solver's threads */
    public Sharpening(PlanPool pool, Project project, Runnable grown) {
        this.pool = pool;
        this.project = project;
        prices = new Prices(project, pool.figures);
        rounds = new Rounds(pool, grown);
    }

    /** Solves one round of the programs that would improve the preview most. Returns false where none is worth the wait. */
    public boolean sharpen(Watcher watcher) throws NoPlan {
        if (done++ >= MOST_ROUNDS || pool.prober(watcher).searches()) {
            return false;
        }
        try (var programs = new SmallPrograms()) {
            var probes = table(programs).stream().flatMap(table -> new Doubts(table, programs).aboutDeal().stream());
            return rounds.solveBest(probes, SHARP, watcher) > 0;
        }
    }

    private Optional<PreviewTable> table(SmallPrograms programs) {
        return pool.knowledge().flatMap(known -> PreviewTable.of(project, known, programs));
    }

    /** The exact result, with what each actor would get alone. On the way it makes the preview as good as its plans allow. */
    public Result solve(Watcher watcher) throws NoPlan {
        var groups = new GroupCosts(project, new Solvers(Solvers.Choice.AUTO), pool.groups());
        var alone = Alone.of(groups, pool.prober(watcher).span(watcher).part(0, 0));
        solveScales(watcher);
        return pool.study(project, Request.PLAIN.knowing(solvedScales()), new Watcher.Forwarding(watcher) {
                    @Override
                    public void solved(Supplier<Plan> plan) {
                        rounds.grown().run();
                    }
                })
                .with(alone);
    }

    /** Whatever cannot be solved here is left to the exact solve, which also explains why there is no plan. */
    private void solveScales(Watcher watcher) throws NoPlan {
        if (project.actors().stream().anyMatch(Actor::walksAwayAtNadir)
                || !pool.network().hasOneModel()
                || !PreviewTable.canDescribe(project)) {
            return;
        }
        var prober = pool.prober(watcher);
        var known = pool.knowledge().orElseThrow();
        var ends = Stream.concat(
                project.actors().stream().filter(Actor::aimsAtBest).map(prices::towardsBest),
                project.actors().stream()
                        .filter(actor -> actor.walksAwayAtWorst() && !PeakCharge.isPaidBy(project, actor.id()))
                        .map(prices::towardsWorst));
        rounds.solveAll(
                ends.filter(weights -> known.solved(weights).isEmpty()).toList(),
                prober.span(watcher).part(0, 0.25));
        try (var programs = new SmallPrograms()) {
            var table = table(programs);
            if (table.isPresent()
                    && pool.canPreview()
                    && !prober.searches()
                    && isTooDoubtfulToShow(table.get(), programs)) {
                prober.span(watcher).part(0.25, 0.3).run(Message.of("study.stage.level", 1), monitor -> {
                    prober.solveLowestLevel(table.get(), pool, monitor);
                    return true;
                });
                rounds.grown().run();
            }
        }
    }

    private boolean isTooDoubtfulToShow(PreviewTable table, SmallPrograms programs) {
        return project.study().method() == Methods.LEXIMIN
                && !table.ranked().isEmpty()
                && table.stakes().stream().allMatch(Stake::isSure)
                && LowestLevel.of(table, programs)
                        .filter(level -> level.high() - level.low() <= BoundedPreview.WIDEST)
                        .isEmpty();
    }

    /** The best and worst outcomes that the pool has solved at these very prices. */
    private Known solvedScales() {
        var known = pool.knowledge().filter(any -> pool.network().hasOneModel() && PreviewTable.canDescribe(project));
        var best = new HashMap<String, Double>();
        var worst = new HashMap<String, Double>();
        var gap = new DoubleAccumulator(Math::max, 0);
        for (var actor : project.actors()) {
            double perCost = Ledger.outcomePerCost(project, actor);
            known.filter(any -> actor.aimsAtBest())
                    .flatMap(each -> each.solved(prices.towardsBest(actor)))
                    .flatMap(Cut::optimum)
                    .ifPresent(optimum -> {
                        best.put(actor.id(), perCost * optimum.value() + 0.0);
                        gap.accumulate(optimum.gap());
                    });
            known.filter(any -> actor.walksAwayAtWorst())
                    .flatMap(each -> each.solved(prices.towardsWorst(actor)))
                    .flatMap(Cut::optimum)
                    .ifPresent(optimum -> {
                        worst.put(actor.id(), -perCost * optimum.value() + 0.0);
                        gap.accumulate(optimum.gap());
                    });
        }
        return new Known(best, worst, gap.get(), pool.groups());
    }
}
