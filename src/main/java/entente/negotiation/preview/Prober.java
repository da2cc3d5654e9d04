package entente.negotiation.preview;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Solution;
import entente.lp.search.Benders;
import entente.lp.search.Impatient;
import entente.lp.search.Solvers;
import entente.model.formulation.Model;
import entente.model.formulation.TimeSums;
import entente.model.plan.KeptPlan;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.text.Message;
import java.util.Optional;
import java.util.stream.IntStream;

/** Solves programs on the whole model of one network, at any prices. Each gives the pool a plan and a cut. Threads may share it. */
final class Prober {
    private final Model model;
    private final FigureSpace space;

    /** Under {@code two_step} it takes a solve to build. */
    Prober(PhysicalNetwork network, PlanFigures figures, Watcher watcher) throws NoPlan {
        model = Study.modelOf(network.bare(), Solvers.Choice.AUTO, watcher);
        var program = model.network().minimise(Linear.ZERO);
        space = new FigureSpace(program, figures.of(model, program), model.satisfactionScale());
    }

    FigureSpace summedOverTime() {
        var sums = TimeSums.of(space.program(), space.figures(), model.project());
        return new FigureSpace(sums.program(), sums.figures(), space.rowScale());
    }

    ProgressSpan span(Watcher watcher) {
        return ProgressSpan.of(watcher, model);
    }

    /** Whether one program may take a long search, for whole numbers or for pressures. */
    boolean searches() {
        return model.hasIntegers() || !model.vessels().isEmpty();
    }

    /** Minimises a weighted sum of the figures. Returns false where that has no optimum, or would take minutes. */
    boolean solve(Vector weights, PlanPool pool, Monitor monitor) {
        // The largest weight on an actor's costs becomes 1, so that the objective is in money like that of any other
        // program.
        double unit = IntStream.range(0, pool.figures.actors().size())
                .mapToDouble(figure -> Math.abs(weights.at(figure)))
                .filter(size -> size > 0)
                .max()
                .orElse(weights.largest());
        var objective = space.sum(weights, 1 / unit);
        var impatient = new Impatient(monitor);
        try (var benders = new Benders(new Solvers(Solvers.Choice.AUTO))) {
            var solution = new ProgramSolver(
                            model, new Solvers(Solvers.Choice.AUTO), Watcher.NONE, Optional.of(benders))
                    .solve(objective, Message.NONE, impatient);
            double value = unit * solution.objective();
            double noise = Cut.noise(value, unit * solution.magnitude(objective));
            offer(solution, weights, noise, pool);
            boolean hasEnded = solution.gap() == 0 || !impatient.stopRequested();
            if (Double.isFinite(solution.bound())) {
                pool.add(new Cut(
                        weights,
                        Math.min(value, unit * solution.bound()) - noise,
                        Optional.of(new Cut.Optimum(value, solution.gap(), noise))
                                .filter(any -> hasEnded)));
            }
            return true;
        } catch (NoPlan noPlan) {
            return false;
        }
    }

    /**
     * Solves the fair deal's lowest level on the whole model, without regard to whole numbers. Its duals are the weights
     * that column generation would only approach, and its optimum is also the least sum under those weights.
     */
    void solveLowestLevel(PreviewTable table, PlanPool pool, Monitor monitor) {
        var deal = table.elasticProgram(space);
        var program = LowestLevel.raising(
                deal,
                table.ranked(),
                stake -> stake.walkAway().value(),
                stake -> stake.target().value());
        var solution = new Solvers(Solvers.Choice.AUTO).solve(program, new Impatient(monitor));
        if (solution.isFound()) {
            var weights = table.prices().weigh(deal.actorWeights(solution), deal.co2Weight(solution));
            var sum = space.sum(weights, 1);
            double noise = Cut.noise(Math.max(1, Math.abs(deal.valueOf(solution))), solution.magnitude(sum));
            offer(solution, weights, noise, pool);
            pool.add(new Cut(weights, solution.value(sum) - noise, Optional.empty()));
        }
    }

    /** Idle capacity is taken out of the plan, unless the weights reward waste, as those of an actor's worst plan do. */
    private void offer(Solution solution, Vector weights, double noise, PlanPool pool) {
        var plan = model.tidyPlan(solution);
        boolean isAsGood =
                weights.dot(pool.figures.of(KeptPlan.of(plan))) <= solution.value(space.sum(weights, 1)) + noise;
        pool.offerOwn(isAsGood ? plan : model.plan(solution));
    }
}
