package entente.negotiation.preview;

import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Methods;
import entente.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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
    private final Rounds rounds;
    private int done;

    /** @param grown is called whenever the pool has grown, from the solver's threads */
    public Sharpening(PlanPool pool, Project project, Runnable grown) {
        this.pool = pool;
        this.project = project;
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

    private Optional<Table> table(SmallPrograms programs) {
        return pool.knowledge().flatMap(known -> Table.of(project, known, programs));
    }

    /** The exact result. On the way it makes the preview as good as its plans allow. */
    public Result solve(Watcher watcher) throws NoPlan {
        var table = withScalesSolved(watcher);
        var stakes = table.map(Table::stakes).orElse(List.of());
        var typed = project.withAll(stakes.stream().map(Stake::typedWhereSolved).toList());
        var result = pool.study(typed, Request.PLAIN, new Watcher.Forwarding(watcher) {
            @Override
            public void solved(Supplier<Plan> plan) {
                rounds.grown().run();
            }
        });
        double gap = stakes.stream()
                .flatMap(stake -> Stream.of(stake.target(), stake.walkAway()))
                .mapToDouble(end -> end.gap().orElse(0))
                .max()
                .orElse(0);
        return asOfTheTable(result, project.study().method() == Methods.LEAST_COST ? 0 : gap);
    }

    /** Empty where the scales must be left to the exact solve, which also explains why there is no plan. */
    private Optional<Table> withScalesSolved(Watcher watcher) throws NoPlan {
        if (project.actors().stream().anyMatch(Actor::walksAwayAtNadir)
                || !pool.network().hasOneModel()) {
            return Optional.empty();
        }
        var prober = pool.prober(watcher);
        var prices = new Prices(project, pool.figures);
        var known = pool.knowledge().orElseThrow();
        var ends = Stream.concat(
                project.actors().stream()
                        .filter(actor -> actor.target().isEmpty())
                        .map(prices::towardsBest),
                project.actors().stream()
                        .filter(actor -> actor.walkAway().isEmpty())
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
            return table;
        }
    }

    private boolean isTooDoubtfulToShow(Table table, SmallPrograms programs) {
        return project.study().method() == Methods.LEXIMIN
                && !table.ranked().isEmpty()
                && table.stakes().stream().allMatch(Stake::isSure)
                && LowestLevel.of(table, programs)
                        .filter(level -> level.high() - level.low() <= BoundedPreview.WIDEST)
                        .isEmpty();
    }

    /** The result belongs to the project in which the targets are not typed, and rests on the programs that found them. */
    private Result asOfTheTable(Result result, double gap) {
        UnaryOperator<Plan> untyped = plan -> new Plan(
                project,
                plan.sizes(),
                plan.timelines(),
                new Ledger(project, plan.ledger().entries()),
                plan.proof());
        var findings = result.findings().stream()
                .map(finding -> finding.mapping(untyped))
                .toList();
        var statistics = new Result.Statistics(
                result.tally(), Math.max(gap, result.statistics().largestGap()));
        return new Result(
                untyped.apply(result.plan()),
                result.scales(),
                findings,
                result.notes(),
                statistics,
                result.isComplete());
    }
}
