package entente.negotiation.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.model.audit.Audit;
import entente.negotiation.terms.OpeningOffer;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.testing.Markets;
import entente.testing.RandomNetwork;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.ArrayList;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class BoundedPreviewTest {
    /** So that even the widest bounds are checked, which a room never sees. */
    private static final double ANY = 100;

    /** Returns how many bounds it has checked, from pools that are cold, explored and sharpened. */
    private static int checkBounds(
            int networks, IntFunction<Sketch> network, BiFunction<Result, Random, Project> move) {
        int checked = 0;
        for (int seed = 0; seed < networks; seed++) {
            var project = network.apply(seed).set("study", "method=leximin").project();
            var random = new Random(seed);
            try {
                var opening = Study.attempt(project, Request.PLAIN, Watcher.NONE);
                var pool = PlanPoolTest.warm(project, Long.MAX_VALUE, 4 * (seed % 3));
                for (int count = 0; count < 3; count++) {
                    checked += checkBounds(move.apply(opening, random), pool, "seed " + seed + ", move " + count);
                }
            } catch (NoPlan noPlan) {
                assertThat(noPlan.reason()).isNotEqualTo(NoPlan.Reason.STOPPED);
            }
        }
        return checked;
    }

    private static int checkBounds(Project terms, PlanPool pool, String name) throws NoPlan {
        var sharpening = new Sharpening(pool, terms, () -> {});
        var previews = new ArrayList<BoundedPreview>();
        do {
            BoundedPreview.of(terms, pool, ANY).ifPresent(previews::add);
        } while (sharpening.sharpen(Watcher.NONE));
        Result exact;
        try {
            exact = Study.attempt(terms, Request.PLAIN, Watcher.NONE);
        } catch (NoPlan noPlan) {
            assertThat(previews).as(name).noneMatch(preview -> preview.error().isPresent() && noPlan.isClash());
            return 0;
        }
        var inRoom = sharpening.solve(Watcher.NONE);
        assertThat(inRoom.project()).isEqualTo(terms);
        BoundedPreview.of(terms, pool, ANY).ifPresent(previews::add);
        previews.removeIf(preview -> preview.error().isEmpty());
        // A solve that ends with a gap has not found the value that the bound is about.
        if (!exact.isOptimal() || previews.isEmpty()) {
            return 0;
        }
        double lowest = BoundedPreview.lowestLevel(exact);
        assertThat(BoundedPreview.lowestLevel(inRoom)).as(name).isCloseTo(lowest, within(2e-4));
        for (var preview : previews) {
            assertThat(Audit.of(preview.result().plan())).as(name).isEmpty();
            assertThat(BoundedPreview.lowestLevel(preview.result()))
                    .as(name)
                    .isCloseTo(lowest, within(preview.error().orElseThrow()));
        }
        return previews.size();
    }

    private static Project pricesMoved(Result opening, Random random) {
        return PlanPoolTest.moved(opening.project(), random);
    }

    @Test
    void boundHoldsWhenAllPricesMove() {
        assertThat(checkBounds(
                        25, seed -> RandomNetwork.linearWithTransport(seed, 12), BoundedPreviewTest::pricesMoved))
                .isGreaterThan(150);
    }

    @Test
    void boundHoldsWithLossyStoragesAndFixedCosts() {
        assertThat(checkBounds(
                        12,
                        seed -> seed % 3 == 0
                                ? RandomNetwork.withLossesAndTransport(seed, 8)
                                : RandomNetwork.withLosses(seed, 12),
                        BoundedPreviewTest::pricesMoved))
                .isGreaterThan(40);
    }

    @Test
    void boundHoldsWithWholeUnitsUnderScenarios() {
        assertThat(checkBounds(8, seed -> RandomNetwork.withScenarios(seed, 8), BoundedPreviewTest::pricesMoved))
                .isGreaterThan(30);
    }

    @Test
    void boundHoldsWithPresentValuesAndTrends() {
        assertThat(checkBounds(12, seed -> RandomNetwork.withLifeCycle(seed, 8), BoundedPreviewTest::pricesMoved))
                .isGreaterThan(70);
    }

    @Test
    void boundHoldsUnderRedLinesCapsAndDeterioration() {
        assertThat(checkBounds(20, seed -> RandomNetwork.linear(100 + seed, 12), (opening, random) -> {
                    var sketch = new Sketch(pricesMoved(opening, random));
                    var standing = opening.standings()
                            .get(random.nextInt(opening.standings().size()));
                    var scale = standing.scale().orElseThrow();
                    sketch.set(
                            standing.actor().id(),
                            "must_have="
                                    + (standing.outcome()
                                            + 0.2 * (random.nextDouble() - 0.5) * (scale.target() - scale.walkAway())));
                    if (random.nextBoolean()) {
                        sketch.set(
                                "study",
                                "co2_cap=" + opening.plan().ledger().co2() * (0.9 + 0.2 * random.nextDouble()));
                    }
                    return sketch.set("study", "deterioration=" + 0.05 * random.nextInt(2))
                            .project();
                }))
                .isGreaterThan(90);
    }

    @Test
    void boundHoldsForNegotiatedPricesAndBelowWalkAway() {
        assertThat(checkBounds(20, seed -> RandomNetwork.linear(200 + seed, 12), (opening, random) -> {
                    var sketch = new Sketch(pricesMoved(opening, random));
                    for (var contract : OpeningOffer.contracts(sketch.project())) {
                        if (random.nextBoolean()) {
                            sketch.set(
                                    contract.id(),
                                    "price_min=" + 0.9 * contract.listedPrice(),
                                    "price_max=" + 1.2 * contract.listedPrice());
                        }
                    }
                    var standing = opening.standings()
                            .get(random.nextInt(opening.standings().size()));
                    return sketch.set(
                                    standing.actor().id(),
                                    "walk_away="
                                            + standing.scale().orElseThrow().outcomeAt(0.7))
                            .project();
                }))
                .isGreaterThan(140);
    }

    @Test
    void sharpeningNarrowsTheBoundAndAWideOneIsNotShown() throws NoPlan {
        var valley = HydrogenValley.project(48);
        var pool = PlanPoolTest.warm(valley, Long.MAX_VALUE, 0);
        var moved = new Sketch(valley)
                .set("p1-c1", "price=5")
                .set("p1-c2", "price=9")
                .set("p3-c1", "price=4")
                .set("p3-c2", "price=6")
                .project();
        assertThat(BoundedPreview.of(moved, pool, ANY).orElseThrow().error().orElseThrow())
                .isGreaterThan(BoundedPreview.WIDEST);
        assertThat(BoundedPreview.of(moved, pool)).isEmpty();
        new Sharpening(pool, moved, () -> {}).solve(Watcher.NONE);
        assertThat(BoundedPreview.of(moved, pool)).isPresent();
    }

    @Test
    void explorationEndsByItselfAndLeavesNearbyPricesSharp() throws NoPlan {
        var valley = HydrogenValley.project(24);
        var pool = PlanPoolTest.warm(valley, Long.MAX_VALUE, Integer.MAX_VALUE);
        assertThat(pool.knowsCurve()).isTrue();
        var random = new Random(7);
        for (int move = 0; move < 10; move++) {
            assertThat(BoundedPreview.of(PlanPoolTest.moved(valley, random), pool)
                            .orElseThrow()
                            .error()
                            .orElseThrow())
                    .isLessThan(0.02);
        }
    }

    @Test
    void exactSolveDoesNotSolveTheTargetsOfUnmovedActorsAgain() throws NoPlan {
        var valley = HydrogenValley.project(24);
        var pool = PlanPoolTest.warm(valley, Long.MAX_VALUE, 0);
        var moved = new Sketch(valley).set("p3-c1", "price=4.8").project();
        var prices = new Prices(moved, pool.figures);
        assertThat(moved.actors())
                .filteredOn(actor -> pool.knowledge()
                        .orElseThrow()
                        .solved(prices.towardsBest(actor))
                        .isPresent())
                .extracting(Actor::id)
                .containsExactlyInAnyOrder("p1", "p2");
        var inRoom = new Sharpening(pool, moved, () -> {}).solve(Watcher.NONE);
        var fresh = Study.attempt(moved, Request.PLAIN, Watcher.NONE);
        assertThat(inRoom.tally().programs()).isEqualTo(fresh.tally().programs() - 3);
        assertThat(inRoom.satisfactionSum()).isCloseTo(fresh.satisfactionSum(), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"method=goal", "method=least-cost", "two_step=true"})
    void noBoundIsStatedWhereNoneIsProven(String setting) throws NoPlan {
        var project =
                new Sketch(HydrogenValley.project(24)).set("study", setting).project();
        var pool = PlanPoolTest.warm(project, Long.MAX_VALUE, 60);
        var moved = new Sketch(project).set("p3-c1", "price=4.8").project();
        var preview = BoundedPreview.of(moved, pool).orElseThrow();
        assertThat(preview.error()).isEmpty();
        assertThat(preview.result().satisfactionSum())
                .isCloseTo(new Sketch(moved).solve().satisfactionSum(), within(0.1));
    }

    @Test
    void aSellerWhoMayHaveNothingAtStakeLeavesTheBoundUnknownUntilItsTargetIsSolved() throws NoPlan {
        var valley = new Sketch(HydrogenValley.project(24))
                .set("p2-c1", "price=0.1")
                .set("p2-c2", "price=0.1")
                .project();
        var pool = PlanPoolTest.warm(valley, Long.MAX_VALUE, 0);
        var moved = new Sketch(valley).set("p2-c2", "price=12").project();
        assertThat(BoundedPreview.of(moved, pool, ANY)).isEmpty();
        new Sharpening(pool, moved, () -> {}).solve(Watcher.NONE);
        assertThat(BoundedPreview.of(moved, pool, ANY).orElseThrow().error()).isPresent();
    }

    @Test
    void boundHoldsFromGoingAloneToWhatTheOthersWouldSign() {
        assertThat(checkBounds(
                        16,
                        seed -> Markets.goingAlone(
                                seed % 2 == 0 ? RandomNetwork.linear(seed, 12) : RandomNetwork.withLosses(seed, 12),
                                12),
                        BoundedPreviewTest::pricesMoved))
                .isGreaterThan(30);
    }

    @Test
    void boundHoldsWithSidePayments() {
        assertThat(checkBounds(
                        12,
                        seed -> (seed % 2 == 0
                                        ? RandomNetwork.linear(seed, 12)
                                        : Markets.goingAlone(RandomNetwork.linear(seed, 12), 12))
                                .set("study", "side_payments=true"),
                        BoundedPreviewTest::pricesMoved))
                .isGreaterThan(30);
    }
}
