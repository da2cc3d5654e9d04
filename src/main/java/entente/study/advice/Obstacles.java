package entente.study.advice;

import entente.lp.Linear;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.search.Solvers;
import entente.model.accounts.Ledger;
import entente.model.formulation.Limit;
import entente.project.contract.Actor;
import entente.study.Floors;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.text.Message;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * What keeps one actor from doing better at a deal's prices. A program raises the actor while the others keep nearly all that they have, and
 * its duals say whose outcome and which limit stand in the way.
 *
 * @param free the money that it could gain at no cost to any other actor
 * @param blockers those at whose cost it could gain, the weightiest first
 * @param limits those whose loosening promises it most, the most promising first
 */
record Obstacles(double free, List<Blocker> blockers, List<Limit> limits) {
    /** The others may lose this share of their stakes. At the deal itself the program sits on a corner, where duals are arbitrary. */
    private static final double LEEWAY = 0.005;

    /** Anything that is worth less than this share of the actor's stake goes unmentioned. */
    static final double UNSEEN = 0.02;

    /** @param rate what the actor gains for each unit of money that this other actor gives up */
    record Blocker(Actor actor, double rate) {}

    /** Empty where the programs have no answer, as when the deal only just keeps a red line. */
    static Optional<Obstacles> of(Result deal, Actor actor, Request request, Watcher watcher, double from, double to)
            throws NoPlan {
        var project = deal.project();
        var model = Study.modelOf(project, request.solver(), watcher);
        var programs = new ProgramSolver(model, new Solvers(request.solver()));
        var progress = ProgressSpan.of(watcher, model).part(from, to);
        programs.checkRedLines(progress.part(0, 0));
        var others = project.actorsById().stream()
                .filter(other -> !other.id().equals(actor.id()))
                .toList();
        var rows = new HashMap<Actor, Integer>();
        DoubleFunction<Program> raising = leeway -> {
            var program = model.withSidePayments(programs.withinRedLines());
            for (var other : others) {
                double now = deal.plan().ledger().netCostOf(other.id());
                double most = now + Floors.sameMoney(now) + leeway * stake(deal, other);
                rows.put(other, program.requireAtLeast(model.netCost(other).times(-1), Linear.constant(-most)));
            }
            return program.minimise(model.netCost(actor));
        };
        var written = List.of(raising.apply(0), raising.apply(LEEWAY));
        var solved = NoPlan.ifAny(() -> progress.runAll(
                Message.of("deal.stage.obstacles"),
                written.stream()
                        .<ProgressSpan.Task<Solution>>map(
                                program -> monitor -> programs.solve(program, null, Message.NONE, monitor))
                        .toList()));
        if (solved.isEmpty()) {
            return Optional.empty();
        }
        var loose = solved.get().get(1);
        double unseen = UNSEEN * stake(deal, actor) + Floors.sameMoney(0);
        double free =
                deal.plan().ledger().netCostOf(actor.id()) - solved.get().get(0).objective();
        if (loose.duals().length < written.get(1).rows()) {
            return Optional.of(new Obstacles(free > unseen ? free : 0, List.of(), List.of()));
        }
        ToDoubleFunction<Blocker> weight = blocker -> blocker.rate() * stake(deal, blocker.actor());
        var blockers = others.stream()
                .map(other -> new Blocker(other, loose.dual(Objects.requireNonNull(rows.get(other)))))
                .filter(blocker -> weight.applyAsDouble(blocker) > unseen)
                .sorted(Comparator.comparing(blocker -> (float) -weight.applyAsDouble(blocker)))
                .toList();
        var limits = model.worthOfLimits(written.get(1), loose).entrySet().stream()
                .filter(worth -> worth.getValue() > unseen)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
        return Optional.of(new Obstacles(free > unseen ? free : 0, blockers, limits));
    }

    /** The money between the ends of the actor's scale. Without a scale, the size of its own net cost stands in. */
    static double stake(Result deal, Actor actor) {
        var scale = deal.scales().get(actor.id());
        return scale == null
                ? Math.abs(deal.plan().ledger().netCostOf(actor.id()))
                : Math.abs((scale.target() - scale.walkAway()) / Ledger.outcomePerCost(deal.project(), actor));
    }
}
