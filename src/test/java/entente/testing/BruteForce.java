package entente.testing;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.lp.Solver;
import entente.lp.search.Solvers;
import entente.testing.SmallMarket.Seller;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Answers each method for a {@link SmallMarket} by trying every design and every direction of flow. It writes its own equations, solves
 * them with GLOP, and shares no code with the model, the searches or the methods.
 */
public final class BruteForce {

    /** How far a later program may fall below an earlier optimum. */
    private static final double ROOM = 1e-8;
    /** Satisfactions closer than this tie. */
    private static final double TIE = 1e-6;
    /** An actor with nothing at stake may lose a quarter of a cent. */
    private static final double UNNOTICED_LOSS = 0.0025;

    /** The convex set of plans with one design and one direction for each flow. Gains are by actor, and are minus the net costs. */
    public record Piece(Program network, Map<String, Linear> gains, Linear cost, Linear co2) {}

    /** The sorted satisfactions of the fairest deals, and the least CO₂ among those deals. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Fairest(double[] levels, double co2) {}

    private final Solver glop = new Solvers(Solvers.Choice.GLOP);
    private final SmallMarket market;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<String, Double> best = new TreeMap<>();
    private final Map<String, Double> walkAway = new TreeMap<>();

    public BruteForce(SmallMarket market) {
        this.market = market;
        int directions = 1 << market.hours().size();
        for (var design : designs(market.sellers())) {
            for (int charging = 0; charging < (market.battery() > 0 ? directions : 1); charging++) {
                for (int exporting = 0; exporting < (market.exports() ? directions : 1); exporting++) {
                    var piece = write(design, charging, exporting);
                    if (glop.solve(piece.network(), Monitor.NONE).isFound()) {
                        pieces.add(piece);
                    }
                }
            }
        }
        for (String actor : pieces.get(0).gains().keySet()) {
            best.put(actor, -least((piece, rows) -> gain(piece, actor).times(-1)));
            walkAway.put(actor, actor.equals(SmallMarket.BUYER) ? least((piece, rows) -> gain(piece, actor)) : 0);
        }
    }

    /** Every choice of how many units each seller builds. */
    private static List<List<Integer>> designs(List<Seller> sellers) {
        if (sellers.isEmpty()) {
            return List.of(List.of());
        }
        return designs(sellers.subList(1, sellers.size())).stream()
                .flatMap(rest -> IntStream.rangeClosed(
                                0, Math.max(1, sellers.get(0).units()))
                        .mapToObj(count ->
                                Stream.concat(Stream.of(count), rest.stream()).toList()))
                .toList();
    }

    /** The directions have one bit for each hour. */
    private Piece write(List<Integer> design, int charging, int exporting) {
        var rows = new ProgramBuilder();
        var gains = new TreeMap<String, Linear>(Map.of(SmallMarket.BUYER, Linear.ZERO));
        var co2 = Linear.ZERO;
        var levels = market.hours().stream()
                .map(hour -> rows.addColumn(0, market.battery()))
                .toList();
        for (int i = 0; i < design.size(); i++) {
            var seller = market.sellers().get(i);
            gains.put(seller.id(), Linear.constant(-seller.investment() * design.get(i)));
        }
        for (int t = 0; t < levels.size(); t++) {
            var hour = market.hours().get(t);
            boolean exports = (exporting >> t & 1) == 1;
            boolean charges = (charging >> t & 1) == 1;
            var bought = rows.addColumn(0, exports ? 0 : SmallMarket.GRID_LIMIT);
            var sold = rows.addColumn(0, exports ? SmallMarket.EXPORT_LIMIT : 0);
            var charge = rows.addColumn(0, charges ? Double.POSITIVE_INFINITY : 0);
            var discharge = rows.addColumn(0, charges ? 0 : Double.POSITIVE_INFINITY);
            rows.requireEqual(
                    levels.get((t + 1) % levels.size()),
                    levels.get(t)
                            .plus(charge.times(market.efficiency()))
                            .minus(discharge.times(1 / market.efficiency())));
            var supply = bought.minus(sold).plus(discharge).minus(charge);
            gains.merge(
                    SmallMarket.BUYER,
                    sold.times(hour.exportPrice()).minus(bought.times(hour.gridPrice())),
                    Linear::plus);
            co2 = co2.plus(bought.times(SmallMarket.GRID_CO2));
            for (int i = 0; i < design.size(); i++) {
                var seller = market.sellers().get(i);
                var delivered = rows.addColumn(0, seller.unit() * design.get(i));
                supply = supply.plus(delivered);
                gains.merge(seller.id(), delivered.times(seller.price() - seller.cost()), Linear::plus);
                gains.merge(SmallMarket.BUYER, delivered.times(-seller.price()), Linear::plus);
                co2 = co2.plus(delivered.times(seller.co2()));
            }
            rows.requireEqual(supply, Linear.constant(hour.load()));
        }
        return new Piece(
                rows.minimise(Linear.ZERO), gains, gains.values().stream().reduce(Linear.ZERO, Linear::minus), co2);
    }

    private static Linear gain(Piece piece, String actor) {
        return Objects.requireNonNull(piece.gains().get(actor));
    }

    /** The least value over all plans. The question adds any rows, and returns what to minimise. */
    public double least(BiFunction<Piece, ProgramBuilder, Linear> question) {
        return pieces.stream()
                .mapToDouble(piece -> least(piece, rows -> question.apply(piece, rows)))
                .min()
                .orElseThrow();
    }

    /** Infinite where the piece has no such plan. */
    private double least(Piece piece, Function<ProgramBuilder, Linear> question) {
        var rows = piece.network().extend();
        var solution = glop.solve(rows.minimise(question.apply(rows)), Monitor.NONE);
        return solution.isFound() ? solution.objective() : Double.POSITIVE_INFINITY;
    }

    /** The money between the actor's walk-away value and its best outcome. */
    public double stake(String actor) {
        return Objects.requireNonNull(best.get(actor)) - Objects.requireNonNull(walkAway.get(actor));
    }

    private List<String> ranked() {
        return best.keySet().stream().filter(actor -> stake(actor) > 0.01).toList();
    }

    public Linear satisfaction(Piece piece, String actor) {
        return gain(piece, actor)
                .minus(Linear.constant(Objects.requireNonNull(walkAway.get(actor))))
                .times(1 / stake(actor));
    }

    /** Holds these actors at their satisfactions, and those with nothing at stake at their walk-away values. */
    public void hold(Piece piece, ProgramBuilder rows, Map<String, Double> floors) {
        floors.forEach(
                (actor, floor) -> rows.requireAtLeast(satisfaction(piece, actor), Linear.constant(floor - ROOM)));
        walkAway.forEach((actor, least) -> {
            if (!ranked().contains(actor)) {
                rows.requireAtLeast(gain(piece, actor), Linear.constant(least - UNNOTICED_LOSS));
            }
        });
    }

    /** The highest weighted sum of satisfactions with nobody below walk-away. */
    public double highestSum() {
        var weights = market.sellers().stream().collect(Collectors.toMap(Seller::id, Seller::weight));
        return -least((piece, rows) -> {
            hold(piece, rows, ranked().stream().collect(Collectors.toMap(actor -> actor, actor -> 0.0)));
            return ranked().stream()
                    .map(actor -> satisfaction(piece, actor).times(weights.getOrDefault(actor, 1.0)))
                    .reduce(Linear.ZERO, Linear::minus);
        });
    }

    public Fairest fairest() {
        double[] lowest =
                pieces.stream().mapToDouble(piece -> level(piece, Map.of())).toArray();
        double highest = DoubleStream.of(lowest).max().orElseThrow();
        var deals = IntStream.range(0, lowest.length)
                .filter(i -> lowest[i] > highest - TIE)
                .mapToObj(i -> fairestIn(pieces.get(i)))
                .toList();
        for (int place = 0; place < ranked().size(); place++) {
            int at = place;
            double level =
                    deals.stream().mapToDouble(deal -> deal.levels()[at]).max().orElseThrow();
            deals = deals.stream()
                    .filter(deal -> deal.levels()[at] > level - TIE)
                    .toList();
        }
        return deals.stream().min(Comparator.comparingDouble(Fairest::co2)).orElseThrow();
    }

    /** The textbook procedure for a convex set: raise the level, and test each actor on its own for whether it can rise above it. */
    private Fairest fairestIn(Piece piece) {
        var held = new TreeMap<String, Double>();
        while (held.size() < ranked().size()) {
            double level = level(piece, held);
            var floors = new TreeMap<>(held);
            ranked().forEach(actor -> floors.putIfAbsent(actor, level));
            String stuck = ranked().stream()
                    .filter(actor -> !held.containsKey(actor))
                    .max(Comparator.comparingDouble(actor -> least(piece, rows -> {
                        hold(piece, rows, floors);
                        return satisfaction(piece, actor).times(-1);
                    })))
                    .orElseThrow();
            held.put(stuck, level);
            held.replaceAll((actor, floor) -> floor - ROOM);
        }
        return new Fairest(
                held.values().stream().mapToDouble(level -> level).sorted().toArray(), least(piece, rows -> {
                    hold(piece, rows, held);
                    return piece.co2();
                }));
    }

    /** The highest satisfaction that all who are not held can have together. */
    private double level(Piece piece, Map<String, Double> held) {
        return -least(piece, rows -> {
            hold(piece, rows, held);
            var level = rows.addColumn(Double.NEGATIVE_INFINITY, 1);
            ranked().stream()
                    .filter(actor -> !held.containsKey(actor))
                    .forEach(actor -> rows.requireAtLeast(satisfaction(piece, actor), level));
            return level.times(-1);
        });
    }
}
