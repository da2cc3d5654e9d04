package entente.study;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.model.accounts.Ledger;
import entente.model.formulation.PlanSpace;
import entente.numerics.Tolerances;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.text.Message;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Holds some actors at a net income or above, such as their walk-away values.
 *
 * @param incomes the floors as they were asked for, in the order of the actors' ids
 * @param slacks how far below its floor each actor is held, so that the programs have room to work in
 * @param start a solution that keeps them all
 */
public record Floors(PlanSpace model, Map<Actor, Double> incomes, Map<Actor, Double> slacks, Solution start) {
    private static final double CENT = 0.01;

    /** The difference between two sums of about this size that a study counts as none. */
    public static double sameMoney(double size) {
        return CENT + Tolerances.SAME_OPTIMUM * Math.abs(size);
    }

    /** The net incomes at these outcomes, which go by the actors' ids. */
    public static Map<Actor, Double> incomesAt(Project project, Map<String, Double> outcomes) {
        var incomes = new LinkedHashMap<Actor, Double>();
        for (var actor : project.actorsById()) {
            Optional.ofNullable(outcomes.get(actor.id()))
                    .ifPresent(outcome -> incomes.put(actor, -outcome / Ledger.outcomePerCost(project, actor)));
        }
        return incomes;
    }

    /** Empty if no solution of the program keeps them all. A miss has a price, since proving a long program infeasible is slow. */
    public static Optional<Floors> within(
            ProgramBuilder program, ProgramSolver programs, Map<Actor, Double> incomes, Monitor monitor) throws NoPlan {
        var model = programs.model();
        var found = leastMiss(program, programs, incomes, monitor);
        var slacks = new LinkedHashMap<Actor, Double>();
        for (var floor : incomes.entrySet()) {
            double missed = Math.max(0, floor.getValue() + found.value(model.netCost(floor.getKey())));
            if (missed > sameMoney(floor.getValue()) / 2) {
                return Optional.empty();
            }
            slacks.put(floor.getKey(), missed + sameMoney(floor.getValue()) / 4);
        }
        return Optional.of(new Floors(model, incomes, slacks, found));
    }
    /** The solution in which the actors lack least in all. That sum is its objective. */
    public static Solution leastMiss(
            ProgramBuilder program, ProgramSolver programs, Map<Actor, Double> incomes, Monitor monitor) throws NoPlan {
        var model = programs.model();
        var misses = new Linear.Sum();
        incomes.forEach((actor, income) -> {
            var miss = program.addColumn(0, Double.POSITIVE_INFINITY);
            program.requireAtLeast(miss.minus(model.netCost(actor)), Linear.constant(income));
            misses.add(miss);
        });
        return programs.aside().solve(program.minimise(misses.total()), null, Message.NONE, monitor);
    }

    /** How far the actor's net income lies above its floor. */
    public Linear gain(Actor actor) {
        return model.netCost(actor)
                .plus(Linear.constant(Objects.requireNonNull(incomes.get(actor))))
                .times(-1);
    }

    public double slack(Actor actor) {
        return Objects.requireNonNull(slacks.get(actor));
    }

    /** Adds a row for each floor, and returns the rows. */
    public Map<Actor, Integer> writeTo(ProgramBuilder program) {
        var rows = new LinkedHashMap<Actor, Integer>();
        incomes.keySet()
                .forEach(actor -> rows.put(actor, program.requireAtLeast(gain(actor), Linear.constant(-slack(actor)))));
        return rows;
    }
}
