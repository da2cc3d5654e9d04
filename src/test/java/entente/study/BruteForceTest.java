package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.lp.Linear;
import entente.model.formulation.Model;
import entente.model.plan.Plan;
import entente.model.plan.Proof;
import entente.numerics.Tolerances;
import entente.study.fairness.FairnessLevels;
import entente.study.fairness.Nautilus;
import entente.study.front.CostFront;
import entente.testing.BruteForce;
import entente.testing.Checked;
import entente.testing.Shuffled;
import entente.testing.SmallMarket;
import entente.tools.samples.Sketch;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Every method with foresight against brute force, on markets with whole units, fixed costs, a two-way meter and a lossy battery. */
@net.jqwik.api.Tag("slow")
class BruteForceTest {

    private static final double MONEY = 0.01;
    private static final double KILOGRAMS = 0.01;
    private static final double SATISFACTION = 1e-4;

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyMethodAgreesWithBruteForceInAnyOrderOfTheFile(@ForAll @IntRange(max = 1_000_000) int seed) throws NoPlan {
        var market = SmallMarket.of(seed);
        var levels = check(market, seed);
        Checked.atLeast(15, "markets with a battery", market.battery() > 0);
        Checked.atLeast(12, "markets with a two-way meter", market.exports());
        Checked.atLeast(
                15, "markets with a fixed cost", market.sellers().stream().anyMatch(seller -> seller.units() == 0));
        Checked.atLeast(
                25, "markets with whole units", market.sellers().stream().anyMatch(seller -> seller.units() > 0));
        Checked.atLeast(
                4,
                "deals that leave a seller out, so that designs tie",
                levels.length > 2 && Math.abs(levels[0]) < SATISFACTION);
    }

    /** Returns the fairest deal's sorted satisfactions. */
    static double[] check(SmallMarket market, int seed) throws NoPlan {
        var brute = new BruteForce(market);
        var fairest = brute.fairest();
        checkLeastCost(solved(market, "least-cost", seed), brute);
        checkGoal(solved(market, "goal", seed), brute);
        var deal = solved(market, "leximin", seed);
        checkFairDeal(deal, fairest);
        checkFront(CostFront.in(solved(market, "pareto", seed)), brute);
        checkGuidedPath(deal, brute);
        return fairest.levels();
    }

    /** The result must be proven, and the same for a shuffled file. */
    private static Result solved(SmallMarket market, String method, int seed) throws NoPlan {
        var sketch = market.sketch().set("study", "method=" + method, "points=4");
        var result = sketch.solve();
        assertThat(result.proof()).as(method).isEqualTo(Proof.OPTIMAL);
        var shuffled = new Sketch(Shuffled.of(sketch.project(), seed)).solve();
        assertThat(shuffled.plan().timelines())
                .as(method + " of a shuffled file")
                .isEqualTo(result.plan().timelines());
        assertThat(shuffled.plan().sizes()).isEqualTo(result.plan().sizes());
        return result;
    }

    private static void checkLeastCost(Result result, BruteForce brute) {
        assertThat(result.plan().ledger().totalCost())
                .as("least cost")
                .isCloseTo(brute.least((piece, rows) -> piece.cost()), within(MONEY));
        assertThat(result.scales())
                .hasSameSizeAs(result.project().actors())
                .allSatisfy((actor, scale) -> assertThat(Math.abs(scale.target() - scale.walkAway()))
                        .as("stake")
                        .isCloseTo(brute.stake(actor), within(2 * MONEY)));
    }

    private static void checkGoal(Result result, BruteForce brute) {
        double sum = result.standings().stream()
                .mapToDouble(standing ->
                        standing.actor().weight() * standing.satisfaction().orElse(0))
                .sum();
        assertThat(sum).as("weighted sum").isCloseTo(brute.highestSum(), within(SATISFACTION));
    }

    private static void checkFairDeal(Result result, BruteForce.Fairest fairest) {
        double[] levels = FairnessLevels.in(result).stream()
                .flatMapToDouble(level -> level.actors().stream().mapToDouble(actor -> level.satisfaction()))
                .toArray();
        assertThat(levels).as("levels").containsExactly(fairest.levels(), within(SATISFACTION));
        double[] reached = result.standings().stream()
                .flatMapToDouble(standing -> standing.satisfaction().stream())
                .sorted()
                .toArray();
        for (int place = 0; place < levels.length; place++) {
            assertThat(reached[place])
                    .as("satisfaction")
                    .isGreaterThan(levels[place] - Tolerances.LEAST_DETERIORATION - SATISFACTION);
        }
        assertThat(result.plan().ledger().co2()).as("CO2 of the deal").isLessThan(fairest.co2() + KILOGRAMS);
    }

    private static void checkFront(List<Plan> front, BruteForce brute) {
        assertThat(front.get(0).ledger().totalCost())
                .as("cheapest end")
                .isCloseTo(brute.least((piece, rows) -> piece.cost()), within(MONEY));
        assertThat(front.get(front.size() - 1).ledger().co2())
                .as("cleanest end")
                .isCloseTo(brute.least((piece, rows) -> piece.co2()), within(KILOGRAMS));
        for (var point : front) {
            double cheapest = brute.least((piece, rows) -> {
                rows.requireAtMost(piece.co2(), Linear.constant(point.ledger().co2() + 1e-6));
                return piece.cost();
            });
            double cleanest = brute.least((piece, rows) -> {
                rows.requireAtMost(piece.cost(), Linear.constant(point.ledger().totalCost() + 1e-6));
                return piece.co2();
            });
            assertThat(point.ledger().totalCost()).as("cost of a point").isCloseTo(cheapest, within(MONEY));
            assertThat(point.ledger().co2()).as("CO2 of a point").isCloseTo(cleanest, within(KILOGRAMS));
        }
    }

    /** Each actor's reach is the most that it can get while all keep their position. */
    private static void checkGuidedPath(Result deal, BruteForce brute) throws NoPlan {
        var path = new Nautilus(Model.of(deal.project()), deal.scales(), 2, true, Watcher.NONE);
        var wishes = path.first().position().keySet().stream().collect(Collectors.toMap(actor -> actor, actor -> 1.0));
        var halfway = path.next(path.first(), wishes, Watcher.NONE);
        var floors = new HashMap<>(halfway.position());
        floors.replaceAll((actor, position) -> position - 2 * Tolerances.FLOOR_SLACK);
        halfway.reach()
                .forEach((actor, reach) -> assertThat(reach)
                        .as("reach")
                        .isCloseTo(
                                -brute.least((piece, rows) -> {
                                    brute.hold(piece, rows, floors);
                                    return brute.satisfaction(piece, actor).times(-1);
                                }),
                                within(SATISFACTION)));
    }
}
