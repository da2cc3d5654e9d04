package entente.study.fairness;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Solution;
import entente.numerics.Tolerances;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.fairness.FairnessLevels.Level;
import entente.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lexicographic max-min: raises the lowest satisfaction, holds those who cannot rise further, and repeats.
 *
 * <p>An actor is held only where its row has a positive dual, which proves that it is at the level in every optimum.
 * Holding whoever happens to be lowest could stop short of the fairest deal.
 */
public final class Leximin {

    /**
     * What a held actor's loss of satisfaction costs, against a gain of the lowest. A hard floor at the level would
     * leave the next program no interior, and a much higher price would use up the solver's precision.
     */
    private static final double BREACH_PRICE = 200;

    /** A large actor's breach costs at least this many times what the same money is worth to the smallest. */
    private static final double BREACH_PRICE_IN_MONEY = 10;

    /** Prices rise by this factor, at most twice, while a floor is breached. */
    private static final double DEARER = 10;

    /** What is paid for breaches is about what they add to the level. */
    private static final double MOST_PENALTY = 2e-4;

    /** The duals add up to 1. An actor with a smaller one, which may be noise, goes on to the next level. */
    private static final double PROVEN_DUAL = 1e-3;

    private final SatisfactionModel satisfactionModel;
    private final List<Actor> rising;
    private final Map<Actor, Double> floors = new LinkedHashMap<>();
    private final List<Level> levels = new ArrayList<>();
    private @Nullable Solution last;

    public Leximin(SatisfactionModel satisfactionModel) {
        this.satisfactionModel = satisfactionModel;
        rising = new ArrayList<>(satisfactionModel.ranked());
        last = satisfactionModel.start();
    }

    public void raiseAll(ProgressSpan progress) throws NoPlan {
        // The number of levels is not known ahead, so each takes a share of the progress that is left.
        for (double done = 0; !rising.isEmpty(); ) {
            double next = done + (1 - done) / Math.min(3, rising.size());
            progress.part(done, next).run(Message.of("study.stage.level", levels.size() + 1), this::raise);
            done = next;
        }
    }

    /** Solves one level, and returns it. */
    Level raise(Monitor monitor) throws NoPlan {
        double smallestStake = rising.stream()
                .mapToDouble(satisfactionModel::stakeInMoney)
                .min()
                .orElseThrow();
        for (int round = 0; ; round++) {
            var program = satisfactionModel.network();
            var breaches = new Linear.Sum();
            var penalty = new Linear.Sum();
            double markUp = Math.pow(DEARER, round);
            floors.forEach((actor, floor) -> {
                var breach = satisfactionModel.addSatisfaction(program, 0, Double.POSITIVE_INFINITY);
                satisfactionModel.requireSatisfaction(
                        program, actor, Linear.constant(floor).minus(breach));
                breaches.add(breach);
                penalty.add(
                        breach,
                        markUp
                                * Math.max(
                                        BREACH_PRICE,
                                        BREACH_PRICE_IN_MONEY * satisfactionModel.stakeInMoney(actor) / smallestStake));
            });
            var lowest = satisfactionModel.addSatisfaction(program, Double.NEGATIVE_INFINITY, 1);
            var rows = rising.stream()
                    .map(actor -> satisfactionModel.requireSatisfaction(program, actor, lowest))
                    .toList();
            var objective = penalty.total().minus(lowest).times(satisfactionModel.rowScale);
            var solution = satisfactionModel.programs.solve(program.minimise(objective), last, Message.NONE, monitor);
            boolean holds = solution.value(breaches.total()) <= Tolerances.FLOOR_SLACK
                    && solution.value(penalty.total()) <= MOST_PENALTY;
            if (holds || round == 2) {
                return hold(solution, solution.value(lowest), rows);
            }
        }
    }

    /** The rows are those of the rising actors, in their order. */
    private Level hold(Solution solution, double level, List<Integer> rows) {
        last = solution;
        var duals = rows.stream().map(solution::dual).toList();
        double proof = level >= 1 - Tolerances.FLOOR_SLACK
                ? Double.NEGATIVE_INFINITY
                : Math.min(PROVEN_DUAL, Collections.max(duals));
        var held = new ArrayList<Actor>();
        for (int i = 0; i < rising.size(); i++) {
            if (duals.get(i) >= proof) {
                held.add(rising.get(i));
                floors.put(rising.get(i), level);
            }
        }
        floors.replaceAll((actor, floor) -> Math.min(floor, solution.value(satisfactionModel.satisfaction(actor))));
        rising.removeAll(held);
        return note(level, held);
    }

    private Level note(double satisfaction, List<Actor> held) {
        var ids = new ArrayList<>(held.stream().map(Actor::id).toList());
        double shown = satisfaction;
        if (!levels.isEmpty() && satisfaction - levels.get(levels.size() - 1).satisfaction() < Tolerances.SAME_LEVEL) {
            var same = levels.remove(levels.size() - 1);
            ids.addAll(same.actors());
            shown = same.satisfaction();
        }
        var level = new Level(
                shown,
                satisfactionModel.ranked().stream()
                        .map(Actor::id)
                        .filter(ids::contains)
                        .toList());
        levels.add(level);
        return level;
    }

    public List<Level> levels() {
        return List.copyOf(levels);
    }

    /** Each ranked actor's level. */
    Map<Actor, Double> reached() {
        return Collections.unmodifiableMap(floors);
    }

    @Nullable
    Solution last() {
        return last;
    }
}
