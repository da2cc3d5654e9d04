package entente.study.fairness;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.numerics.Tolerances;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.text.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The fair deal where several designs tie at a level, and leave different actors at it. No actor can then be held by name.
 * Instead, the sum of the k lowest satisfactions is maximised for k = 1, 2, … and held in turn (Ogryczak and Śliwiński). That sum is
 * linear, and the method needs no duals, so it is exact for any choices that the search covers.
 */
final class OrderedSums {

    private record Solved(Program program, Solution solution, boolean keepsFloors) {}

    /** Writes what a program minimises, as a satisfaction. It is given each rising actor's satisfaction, cut at 1. */
    private interface Objective {
        Linear write(ProgramBuilder program, List<Linear> satisfactions);
    }

    private final SatisfactionModel satisfactionModel;
    private final Map<Actor, Double> floors;
    private final List<Actor> rising;
    /** At place k − 1, the sum of the k lowest satisfactions among the rising actors. */
    private final List<Double> sums = new ArrayList<>();

    private DesignRange designs;
    private Solution last;
    private double gap;

    /** Goes on from the actors that are held already. The solution must be optimal for the lowest of the others. */
    OrderedSums(SatisfactionModel satisfactionModel, LinearLevels levels, DesignRange designs, Solution solution) {
        this.satisfactionModel = satisfactionModel;
        this.designs = designs;
        floors = new LinkedHashMap<>(levels.floors());
        rising = levels.rising();
        last = solution;
        sums.add(reached(1));
    }

    /** How many of the sums are still to be maximised. */
    int left() {
        return rising.size() - sums.size();
    }

    /** Maximises the next sum, and holds it. */
    Solution raise(Monitor monitor) throws NoPlan {
        int count = sums.size() + 1;
        if (reached(count) - reached(count - 1) < 1 - Tolerances.FLOOR_SLACK) {
            var solved = solve(
                    (program, satisfactions) ->
                            sumOfLowest(count, program, satisfactions).times(-1),
                    monitor);
            keep(solved.solution());
            gap = Math.max(gap, last.gap());
            designs = Contenders.of(satisfactionModel, solved.program(), last, monitor);
        }
        sums.add(reached(count));
        return last;
    }

    /**
     * Equally fair deals may give the same satisfactions to different actors. This picks the deal of least CO₂ among them, or the
     * cheapest where the project has no CO₂.
     */
    Solution chooseAmongEquals(Monitor monitor) throws NoPlan {
        var model = satisfactionModel.model;
        var burden = model.co2().isZero() ? model.totalCost() : model.co2();
        var share = burden.times(1 / Math.max(1, last.magnitude(burden)));
        var solved = solve((program, satisfactions) -> share, monitor);
        if (solved.keepsFloors()) {
            keep(solved.solution());
        }
        return last;
    }

    /** No floor stays above what the solution gives, so the next program allows that solution. */
    private void keep(Solution solution) {
        last = solution;
        floors.replaceAll((actor, floor) -> Math.min(floor, last.value(satisfactionModel.satisfaction(actor))));
        for (int place = 0; place < sums.size(); place++) {
            sums.set(place, Math.min(sums.get(place), reached(place + 1)));
        }
    }

    private Solved solve(Objective objective, Monitor monitor) throws NoPlan {
        var stakes =
                rising.stream().mapToDouble(satisfactionModel::stakeInMoney).summaryStatistics();
        for (int round = 0; ; round++) {
            var builder = designs.restrict(satisfactionModel.network());
            var breaches = new Breaches(satisfactionModel, builder, round);
            floors.forEach((actor, floor) -> satisfactionModel.requireSatisfaction(
                    builder, actor, breaches.below(floor, satisfactionModel.stakeInMoney(actor) / stakes.getMin())));
            // With a column for each satisfaction, an actor's long sum over all steps stands in one row only.
            var satisfactions = new ArrayList<Linear>();
            for (var actor : rising) {
                var satisfaction = satisfactionModel.addSatisfaction(builder, Double.NEGATIVE_INFINITY, 1);
                satisfactionModel.requireSatisfaction(builder, actor, satisfaction);
                satisfactions.add(satisfaction);
            }
            for (int place = 0; place < sums.size(); place++) {
                requireAtLeast(
                        builder,
                        sumOfLowest(place + 1, builder, satisfactions),
                        breaches.below(sums.get(place), stakes.getMax() / stakes.getMin()));
            }
            var minimised = objective.write(builder, satisfactions).plus(breaches.penalty());
            var program = builder.minimise(minimised.times(satisfactionModel.rowScale));
            var solution = satisfactionModel.programs.solve(program, last, Message.of("study.noLeastCo2"), monitor);
            boolean keepsFloors = breaches.areNegligibleIn(solution);
            if (keepsFloors || round == Breaches.LAST_ROUND) {
                return new Solved(program, solution, keepsFloors);
            }
        }
    }

    /** The sum of the k lowest is the maximum, over t, of k t − Σ max(0, t − s). */
    private Linear sumOfLowest(int count, ProgramBuilder program, List<Linear> satisfactions) {
        var threshold = satisfactionModel.addSatisfaction(program, Double.NEGATIVE_INFINITY, 1);
        var sum = new Linear.Sum();
        sum.add(threshold, count);
        for (var satisfaction : satisfactions) {
            var lack = satisfactionModel.addSatisfaction(program, 0, Double.POSITIVE_INFINITY);
            requireAtLeast(program, satisfaction.plus(lack), threshold);
            sum.add(lack, -1);
        }
        return sum.total();
    }

    private void requireAtLeast(ProgramBuilder program, Linear satisfaction, Linear least) {
        program.requireAtLeast(satisfaction.times(satisfactionModel.rowScale), least.times(satisfactionModel.rowScale));
    }

    /** The sum of so many of the lowest satisfactions in the last solution. */
    private double reached(int count) {
        return rising.stream()
                .mapToDouble(actor -> satisfactionModel.satisfactionIn(last, actor))
                .sorted()
                .limit(count)
                .sum();
    }

    /** A range that holds every design which reaches the sums. */
    DesignRange designs() {
        return designs;
    }

    /** The largest gap with which a sum was maximised. */
    double gap() {
        return gap;
    }
}
