package entente.negotiation.preview;

import entente.lp.Solution;
import entente.model.formulation.Blends;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.study.Floors;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * What a pool knows of the target {@code signable}: an actor's best outcome while every actor keeps its walk-away value. A blend of plans
 * reaches at most that target, and the pool's relaxation at least that target.
 */
final class SignableEnd {
    /** The share by which the duals of the blends are moved towards those of the relaxation, as in {@link Doubts}. */
    private static final double SMOOTHING = 0.3;

    /** The least weight of an actor in a probe. Without it, that actor's part of the new plan would be arbitrary. */
    private static final double BYSTANDER = 1e-3;

    private record Solved(DealProgram deal, Solution solution) {}

    private final Project project;
    private final Map<Actor, ScaleEnd> walkAways;
    private final Prices prices;
    private final Knowledge known;
    private final SmallPrograms programs;

    /** The money in which all incomes are measured. */
    private final double unit;

    SignableEnd(
            Project project, Map<Actor, ScaleEnd> walkAways, Prices prices, Knowledge known, SmallPrograms programs) {
        this.project = project;
        this.walkAways = walkAways;
        this.prices = prices;
        this.known = known;
        this.programs = programs;
        unit = walkAways.entrySet().stream()
                .flatMapToDouble(end -> known.bestPoint(prices.towardsBest(end.getKey())).stream()
                        .mapToDouble(point -> -prices.towardsBest(end.getKey()).dot(point)
                                - end.getValue().value()))
                .reduce(1, Math::max);
    }

    /** Empty while the pool has no plan. */
    Optional<ScaleEnd> of(Actor actor) {
        var inner = solve(
                        actor,
                        known.blends(),
                        PreviewTable.BREACH_PRICE,
                        end -> end.high() - Floors.sameMoney(end.high()) / 8)
                .orElse(null);
        if (inner == null) {
            return Optional.empty();
        }
        double reached = income(inner);
        double walkAway = Objects.requireNonNull(walkAways.get(actor)).value();
        double nothing = walkAway + Floors.sameMoney(walkAway);
        if (reached <= nothing && !prices.hasSidePayments) {
            // The target lies between the walk-away value and the best outcome. Where those two meet, one exact program
            // proves it.
            var best =
                    ScaleEnd.least(prices.towardsBest(actor), known, programs).map(ScaleEnd::negated);
            if (best.filter(end -> end.value() <= nothing).isPresent()) {
                return best;
            }
        }
        var outer = solve(actor, known.relaxation(), PreviewTable.BREACH_PRICE, ScaleEnd::low);
        var weights = Optional.of(weights(actor, inner, outer.orElse(inner)));
        var sure = ofRealBlend(actor, inner);
        if (sure.isEmpty()) {
            // Perhaps no plan suits all, and the target then is another thing.
            return Optional.of(new ScaleEnd(
                    reached, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, OptionalDouble.empty(), weights));
        }
        double value = sure.getAsDouble();
        double noise = Cut.noise(value, unit)
                + PreviewTable.BREACH_PRICE
                        * walkAways.values().stream()
                                .mapToDouble(end -> Floors.sameMoney(end.value()) / 8)
                                .sum();
        double high = outer.map(found -> Math.max(value, income(found)) + noise).orElse(Double.POSITIVE_INFINITY);
        return Optional.of(new ScaleEnd(value, value - noise, high, OptionalDouble.empty(), weights));
    }

    /** The income in a blend that is a plan and keeps every floor. Plans that cannot be blended with the heavier ones are left out. */
    private OptionalDouble ofRealBlend(Actor actor, Solved first) {
        var closed = new BitSet();
        var found = Optional.of(first).filter(solved -> solved.deal().keepsFloors(solved.solution()));
        while (found.isPresent()) {
            var clashing = Blends.clashing(
                    project, known.plans(), found.get().solution().values());
            clashing.andNot(closed);
            if (clashing.isEmpty()) {
                return OptionalDouble.of(income(found.get()));
            }
            closed.or(clashing);
            found = solve(actor, known.blends().without(closed), DealProgram.HARD, ScaleEnd::high);
        }
        return OptionalDouble.empty();
    }

    private Optional<Solved> solve(
            Actor actor, FigureSpace space, double breachPrice, ToDoubleFunction<ScaleEnd> floor) {
        var deal = new DealProgram(space, prices, breachPrice);
        walkAways.forEach((other, end) -> {
            if (!other.walksAwayAtWorst() || prices.hasSidePayments) {
                DoubleStream.of(floor.applyAsDouble(end))
                        .filter(Double::isFinite)
                        .forEach(least -> deal.floor(other, least, unit));
            }
        });
        return programs.prove(deal.maximise(deal.incomeOf(actor).times(1 / unit)))
                .map(solution -> new Solved(deal, solution));
    }

    private double income(Solved solved) {
        return unit * solved.deal().valueOf(solved.solution());
    }

    private Vector weights(Actor actor, Solved inner, Solved outer) {
        var own = inner.deal().actorWeights(inner.solution());
        var others = outer.deal().actorWeights(outer.solution());
        var byActor = new HashMap<String, Double>();
        for (var other : walkAways.keySet()) {
            double dual = (1 - SMOOTHING) * own.getOrDefault(other.id(), 0.0)
                    + SMOOTHING * others.getOrDefault(other.id(), 0.0);
            byActor.put(other.id(), other.equals(actor) ? dual + 1 / unit : Math.max(dual, BYSTANDER / unit));
        }
        return prices.weigh(byActor, 0);
    }
}
