package entente.study;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Optimality;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import entente.model.Plan;
import entente.model.audit.Audit;
import entente.model.formulation.Directions.Rule;
import entente.model.formulation.PlanSpace;
import entente.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.jspecify.annotations.Nullable;

/** Solves the programs of one study to solutions in which no storage charges and discharges at once. */
final class Planner {
    /** A gap below this is within the solvers' own tolerance. */
    private static final double NO_GAP = 2 * Optimality.GAP_TOLERANCE;

    /** After this many rounds of closing single steps, every step gets a direction. */
    private static final int PATIENT_ROUNDS = 6;

    final PlanSpace model;
    final Conditions conditions;
    private final Solver solver;
    private final Watcher watcher;
    private final DoubleAccumulator gap = new DoubleAccumulator(Math::max, 0);

    Planner(PlanSpace model, Solver solver, Watcher watcher) {
        this.model = model;
        this.solver = solver;
        this.watcher = watcher;
        conditions = new Conditions(model);
    }

    Planner(PlanSpace model, Solver solver) {
        this(model, solver, Watcher.NONE);
    }

    Plan leastCost(Monitor monitor) throws NoPlan {
        return auditedPlan(solve(
                conditions.network().minimise(model.costAndWaste()),
                conditions.start(),
                Text.of("study.noLeastCost"),
                monitor));
    }

    /** For a solution whose waste is its point, such as an actor's worst. */
    void reportUntidied(Solution solution) {
        watcher.solved(() -> model.plan(solution));
    }

    /** The largest gap of any program so far. */
    double gap() {
        return gap.get();
    }

    Plan auditedPlan(Solution solution) {
        return Audit.passed(model.tidyPlan(solution));
    }

    /** Minimises the objective over the bare network. */
    Solution solve(Linear objective, String ifUnbounded, Monitor monitor) throws NoPlan {
        return solve(model.network().minimise(objective), null, ifUnbounded, monitor);
    }

    /**
     * @param feasible a solution of an earlier program that this one also allows
     * @param ifUnbounded the sentence that opens the explanation of an unbounded program
     */
    Solution solve(Program program, @Nullable Solution feasible, String ifUnbounded, Monitor monitor) throws NoPlan {
        var relaxed = settled(program, monitor);
        if (relaxed.status() == Status.INFEASIBLE) {
            throw new NoPlan(NoPlan.Reason.INFEASIBLE, List.of());
        }
        if (relaxed.status() == Status.UNBOUNDED) {
            var explanation = new ArrayList<>(List.of(ifUnbounded));
            explanation.addAll(EndlessLoop.explain(model.plan(settled(program.endlessDirections(), monitor))));
            throw new NoPlan(NoPlan.Reason.UNBOUNDED, explanation);
        }
        var solution = oneWay(program, relaxed, Rule.BY_LEVEL, monitor);
        if (solution.status() != Status.OPTIMAL) {
            solution = oneWay(program, relaxed, Rule.BY_INTAKE, monitor);
        }
        if (feasible != null && gap(solution, relaxed) > 0) {
            var following = settled(program.without(model.directions().toFollow(feasible.values())), monitor);
            solution = gap(following, relaxed) < gap(solution, relaxed) ? following : solution;
        }
        if (solution.status() != Status.OPTIMAL) {
            throw new NoPlan(NoPlan.Reason.INFEASIBLE, List.of(Text.of("study.onlyByBurning")));
        }
        gap.accumulate(gap(solution, relaxed));
        var answer = solution;
        watcher.solved(() -> model.tidyPlan(answer));
        return answer;
    }

    /** Closes one direction wherever both flow, and solves again, until none does. */
    private Solution oneWay(Program program, Solution relaxed, Rule rule, Monitor monitor) throws NoPlan {
        var directions = model.directions();
        var closed = new BitSet();
        var solution = relaxed;
        for (int round = 0; solution.status() == Status.OPTIMAL; round++) {
            double[] values = solution.values();
            var clashes = directions.toClose(values, rule);
            if (clashes.isEmpty()) {
                break;
            }
            closed.or(round < PATIENT_ROUNDS ? clashes : directions.toFollow(values));
            solution = settled(program.without(closed), monitor);
        }
        return solution;
    }

    private static double gap(Solution solution, Solution relaxed) {
        if (solution.status() != Status.OPTIMAL) {
            return Double.POSITIVE_INFINITY;
        }
        double scale = Math.max(1, Math.max(Math.abs(solution.objective()), Math.abs(relaxed.objective())));
        double relative = (solution.objective() - relaxed.objective()) / scale;
        return relative < NO_GAP ? 0 : relative;
    }

    /** An optimal, infeasible or unbounded answer, with nothing done about storages. */
    Solution settled(Program program, Monitor monitor) throws NoPlan {
        var solution = monitor.stopRequested() ? Solution.without(Status.STOPPED) : solver.solve(program, monitor);
        return switch (solution.status()) {
            case OPTIMAL, INFEASIBLE, UNBOUNDED -> solution;
            case STOPPED -> throw new NoPlan(NoPlan.Reason.STOPPED, List.of(Text.of("study.stopped")));
            case FAILED -> throw new IllegalStateException(Text.of("study.solverFailed"));
        };
    }
}
