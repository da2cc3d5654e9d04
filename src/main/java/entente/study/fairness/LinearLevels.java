package entente.study.fairness;

import entente.lp.Monitor;
import entente.lp.OptimalFace;
import entente.lp.Program;
import entente.lp.Solution;
import entente.numerics.Tolerances;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The program of one level of the fair deal, and the floors at which earlier levels hold their actors. */
final class LinearLevels {

    /** The duals add up to 1. An actor with a smaller one, which may be noise, goes on to the next level. */
    private static final double PROVEN_DUAL = 1e-3;

    /**
     * A solved level.
     *
     * @param level the lowest satisfaction among the rising actors
     * @param rows those of the rising actors, in their order
     */
    record Raised(Program program, Solution solution, double level, List<Integer> rows) {}

    private final SatisfactionModel satisfactionModel;
    private final List<Actor> rising;
    private final Map<Actor, Double> floors = new LinkedHashMap<>();

    private OptimalFace face = OptimalFace.WHOLE;

    LinearLevels(SatisfactionModel satisfactionModel) {
        this.satisfactionModel = satisfactionModel;
        rising = new ArrayList<>(satisfactionModel.ranked());
    }

    /**
     * Maximises the lowest satisfaction of the rising actors, over these designs.
     *
     * @param known a solution that keeps the floors
     */
    Raised raise(DesignRange designs, @Nullable Solution known, Monitor monitor) throws NoPlan {
        double smallestStake = rising.stream()
                .mapToDouble(satisfactionModel::stakeInMoney)
                .min()
                .orElseThrow();
        for (int round = 0; ; round++) {
            var builder = designs.restrict(satisfactionModel.network());
            var breaches = new Breaches(satisfactionModel, builder, round);
            floors.forEach((actor, floor) -> satisfactionModel.requireSatisfaction(
                    builder, actor, breaches.below(floor, satisfactionModel.stakeInMoney(actor) / smallestStake)));
            var lowest = satisfactionModel.addSatisfaction(builder, Double.NEGATIVE_INFINITY, 1);
            var rows = rising.stream()
                    .map(actor -> satisfactionModel.requireSatisfaction(builder, actor, lowest))
                    .toList();
            var program = face.restrict(
                    builder.minimise(breaches.penalty().minus(lowest).times(satisfactionModel.rowScale)));
            var solution = satisfactionModel.programs.solve(program, known, Message.NONE, monitor);
            if (breaches.areNegligibleIn(solution) || round == Breaches.LAST_ROUND) {
                return new Raised(program, solution, solution.value(lowest), rows);
            }
        }
    }

    /**
     * Holds at the level each actor whose row has a positive dual, and returns those actors. If the duals are optimal for the
     * level's LP relaxation, and the level reaches that relaxation's optimum, these actors are at the level in every optimum.
     */
    List<Actor> hold(Raised raised, Solution withDuals) {
        var duals = raised.rows().stream().map(withDuals::dual).toList();
        double proof = raised.level() >= 1 - Tolerances.FLOOR_SLACK
                ? Double.NEGATIVE_INFINITY
                : Math.min(PROVEN_DUAL, Collections.max(duals));
        var held = IntStream.range(0, rising.size())
                .filter(i -> duals.get(i) >= proof)
                .mapToObj(rising::get)
                .toList();
        holdAt(raised.level(), held, raised.solution());
        return held;
    }

    /** Keeps the later levels to the optima of this one, as far as its own duals prove them. */
    void narrowTo(Raised raised) {
        var network = satisfactionModel.network();
        face = face.narrowedBy(raised.program(), raised.solution(), network.rows(), network.columns());
    }

    /** Holds the actors at the level. No floor stays above what the solution gives, so the next program allows that solution. */
    void holdAt(double level, List<Actor> actors, Solution solution) {
        actors.forEach(actor -> floors.put(actor, level));
        floors.replaceAll((actor, floor) -> Math.min(floor, solution.value(satisfactionModel.satisfaction(actor))));
        rising.removeAll(actors);
    }

    /** The actors that are not yet held. */
    List<Actor> rising() {
        return List.copyOf(rising);
    }

    /** Each held actor's level. */
    Map<Actor, Double> floors() {
        return Collections.unmodifiableMap(floors);
    }
}
