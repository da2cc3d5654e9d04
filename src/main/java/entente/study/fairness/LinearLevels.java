package entente.study.fairness;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.OptimalFace;
import entente.lp.Program;
import entente.lp.Solution;
import entente.numerics.Tolerances;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.text.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The program of one level of the fair deal, and what holds the actors of earlier levels.
 *
 * <p>Where every level so far is proven by its own duals, the next one is kept to the {@link OptimalFace} of the last. That is
 * more exact and far quicker than the other way, which is a floor for each held actor that may be {@linkplain Breaches breached}.
 */
final class LinearLevels {

    /** The duals add up to 1. An actor with a smaller one, which may be noise, goes on to the next level. */
    private static final double PROVEN_DUAL = 1e-3;

    /** On a face, the lowest satisfaction starts this far below the least satisfied of the rising actors. */
    private static final double HEADROOM = 1e-4;

    /**
     * A solved level.
     *
     * @param level the lowest satisfaction among the rising actors
     * @param rows each rising actor's row
     * @param hasFloors whether floors hold the actors of earlier levels
     */
    record Raised(Program program, Solution solution, double level, Map<Actor, Integer> rows, boolean hasFloors) {}

    private final SatisfactionModel satisfactionModel;
    private final List<Actor> rising;
    private final Map<Actor, Double> floors = new LinkedHashMap<>();

    /** The actors that each level has held, for as long as there is a face. */
    private final List<List<Actor>> heldByLevel = new ArrayList<>();

    private Optional<OptimalFace> face = Optional.empty();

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
        var onFace = face.isPresent() && known != null
                ? raiseOn(face.get(), designs, known, monitor)
                : Optional.<Raised>empty();
        face = Optional.empty();
        return onFace.isPresent() ? onFace.get() : raiseAboveFloors(designs, known, monitor);
    }

    /**
     * Each earlier level keeps its column, which its actors' rows tie to their satisfactions. The face leaves that column no
     * room. Empty if it falls all the same, or if the interior point cannot settle the program.
     */
    private Optional<Raised> raiseOn(OptimalFace optima, DesignRange designs, Solution last, Monitor monitor)
            throws NoPlan {
        var builder = designs.restrict(satisfactionModel.network());
        var levelOf = new HashMap<Actor, Linear>();
        var lowest = Linear.ZERO;
        for (var actors : Stream.concat(heldByLevel.stream(), Stream.of(rising)).toList()) {
            lowest = satisfactionModel.addSatisfaction(builder, Double.NEGATIVE_INFINITY, 1);
            for (var actor : actors) {
                levelOf.put(actor, lowest);
            }
        }
        var rows = new HashMap<Actor, Integer>();
        for (var actor : satisfactionModel.ranked()) {
            rows.put(
                    actor,
                    satisfactionModel.requireSatisfaction(builder, actor, Objects.requireNonNull(levelOf.get(actor))));
        }
        var rewritten = new BitSet();
        rising.forEach(actor -> rewritten.set(Objects.requireNonNull(rows.get(actor))));
        double reached = rising.stream()
                .mapToDouble(actor -> satisfactionModel.satisfactionIn(last, actor))
                .min()
                .orElseThrow();
        var program = optima.restrict(
                builder.minimise(lowest.times(-satisfactionModel.rowScale)),
                row -> !rewritten.get(row),
                (reached - HEADROOM) * satisfactionModel.rowScale);
        var level = lowest;
        return satisfactionModel
                .programs
                .tried(program, last, monitor)
                .filter(this::keepsFloors)
                .map(solution -> new Raised(program, solution, solution.value(level), rows, false));
    }

    private boolean keepsFloors(Solution solution) {
        return floors.entrySet().stream()
                .allMatch(floor -> solution.value(satisfactionModel.satisfaction(floor.getKey()))
                        >= floor.getValue() - Tolerances.FLOOR_SLACK);
    }

    private Raised raiseAboveFloors(DesignRange designs, @Nullable Solution known, Monitor monitor) throws NoPlan {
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
            var rows = new HashMap<Actor, Integer>();
            rising.forEach(actor -> rows.put(actor, satisfactionModel.requireSatisfaction(builder, actor, lowest)));
            var program = builder.minimise(breaches.penalty().minus(lowest).times(satisfactionModel.rowScale));
            var solution = satisfactionModel.programs.solve(program, known, Message.NONE, monitor);
            if (breaches.areNegligibleIn(solution) || round == Breaches.LAST_ROUND) {
                return new Raised(program, solution, solution.value(lowest), rows, !floors.isEmpty());
            }
        }
    }

    /**
     * Holds at the level each actor whose row has a positive dual, and returns those actors. If the duals are optimal for the
     * level's LP relaxation, and the level reaches that relaxation's optimum, these actors are at the level in every optimum.
     */
    List<Actor> hold(Raised raised, Solution withDuals) {
        ToIntFunction<Actor> row = actor -> Objects.requireNonNull(raised.rows().get(actor));
        double largest =
                rising.stream().mapToInt(row).mapToDouble(withDuals::dual).max().orElseThrow();
        double proof = raised.level() >= 1 - Tolerances.FLOOR_SLACK
                ? Double.NEGATIVE_INFINITY
                : Math.min(PROVEN_DUAL, largest);
        var held = rising.stream()
                .filter(actor -> withDuals.dual(row.applyAsInt(actor)) >= proof
                        || face.filter(optima -> optima.holds(row.applyAsInt(actor)))
                                .isPresent())
                .toList();
        heldByLevel.add(held);
        holdAt(raised.level(), held, raised.solution());
        return held;
    }

    /** Keeps the next level to the optima of this one, where it can. The level's own duals must prove it for these designs. */
    void narrowTo(Raised raised, DesignRange designs) {
        if (!raised.hasFloors()) {
            var program = designs.restrict(raised.program());
            face = Optional.of(new OptimalFace(program, raised.solution()))
                    .filter(optima -> optima.coversEveryDesignOf(program));
        }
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
