package entente.study;

import entente.model.accounts.LeastReturn;
import entente.model.accounts.Ledger;
import entente.model.plan.Payments;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.contract.Actor;
import entente.project.parameter.Range;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Works out the side payments of a plan whose flows and prices are settled. No red line is ever crossed by them. */
public final class SidePayments {
    private static final int HALVINGS = 200;

    /**
     * The net income that an actor is owed at each level of a sharing rule.
     *
     * @param base at level 0
     * @param perLevel what each further level adds
     */
    public record Claim(double base, double perLevel) {}

    private SidePayments() {}

    /** The least payments that bring each actor up to its walk-away value. Where the gains are too small for that, all lack the same. */
    public static Plan forAllToSign(Plan plan, Map<String, Scale> scales) {
        return byScales(plan, scales, (actor, scale) -> 1, 0);
    }

    /** Payments that make the lowest satisfaction as high as it can be. Nobody is paid beyond its target. */
    public static Plan forEqualSatisfaction(Plan plan, Map<String, Scale> scales) {
        return byScales(
                plan,
                scales,
                (actor, scale) -> scale.isRanked() ? income(plan, actor, scale.target() - scale.walkAway()) : 0,
                1);
    }

    private static Plan byScales(
            Plan plan, Map<String, Scale> scales, ToDoubleBiFunction<Actor, Scale> perLevel, double highest) {
        var claims = new HashMap<String, Claim>();
        for (var actor : plan.project().actors()) {
            var scale = scales.get(actor.id());
            if (scale != null) {
                claims.put(
                        actor.id(),
                        new Claim(income(plan, actor, scale.walkAway()), perLevel.applyAsDouble(actor, scale)));
            }
        }
        return sharing(plan, claims, highest);
    }

    /**
     * Meets all claims at the highest common level that the money allows, up to the given one. Where money is left over, those who
     * have more than their claim pay in proportion to what they have over. An actor without a claim takes no part.
     */
    public static Plan sharing(Plan plan, Map<String, Claim> claims, double highest) {
        var actors = plan.project().actors();
        if (!plan.project().study().allowsSidePayments() || actors.size() < 2) {
            return plan;
        }
        double[] own = actors.stream()
                .mapToDouble(actor ->
                        -plan.ledger().netCostOf(actor.id()) - plan.ledger().sidePaymentTo(actor.id()))
                .toArray();
        double[] redLines =
                actors.stream().mapToDouble(actor -> leastIncome(plan, actor)).toArray();
        DoubleFunction<double[]> lacks = level -> IntStream.range(0, own.length)
                .mapToDouble(i -> {
                    var actor = actors.get(i);
                    var claim = claims.getOrDefault(actor.id(), new Claim(own[i], 0));
                    return Math.max(redLines[i], claim.base() + level * claim.perLevel()) - own[i];
                })
                .toArray();
        double[] lacking = lacks.apply(
                highestLevel(level -> DoubleStream.of(lacks.apply(level)).sum() <= 0, highest));
        double owed = DoubleStream.of(lacking).filter(lack -> lack > 0).sum();
        double spare = -DoubleStream.of(lacking).filter(lack -> lack < 0).sum();
        if (owed > spare * (1 + Tolerances.FEASIBILITY) && actors.stream().anyMatch(Actor::hasRedLine)) {
            // Only the program's own payments are known to keep the red lines.
            return plan;
        }
        double moved = Math.min(owed, spare);
        var received = new HashMap<String, Double>();
        IntStream.range(0, own.length)
                .filter(i -> moved > 0)
                .forEach(i -> received.put(actors.get(i).id(), lacking[i] * moved / (lacking[i] > 0 ? owed : spare)));
        return Payments.aside(plan, received);
    }

    /** The least net income at which all the actor's red lines hold, if side payments make the difference. */
    public static double leastIncome(Plan plan, Actor actor) {
        double now = -plan.ledger().netCostOf(actor.id());
        return DoubleStream.concat(
                        actor.values().typedNumber(Actor.MUST_HAVE).stream()
                                .map(outcome -> income(plan, actor, outcome)),
                        LeastReturn.of(plan.project(), actor).stream()
                                .mapToDouble(least -> now + least.lackingSidePayment(plan.project(), plan.ledger())))
                .reduce(Double.NEGATIVE_INFINITY, Math::max);
    }

    private static double highestLevel(DoublePredicate isAffordable, double highest) {
        double high = Math.min(highest, Range.ANY.highest());
        double low = -Range.ANY.highest();
        if (isAffordable.test(high)) {
            return high;
        }
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (isAffordable.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double income(Plan plan, Actor actor, double outcome) {
        return -outcome / Ledger.outcomePerCost(plan.project(), actor);
    }
}
