package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.model.Trace;
import entente.model.accounts.Discounting;
import entente.model.appraisal.Footprints;
import entente.project.economics.Co2Scope;
import entente.study.fairness.FairnessLevels;
import entente.testing.Plants;
import entente.testing.RandomNetwork;
import entente.tools.samples.Sketch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Commitment against brute force, and claims and traced CO₂ on seeded networks. */
@Tag("slow")
class SeededPlantsTest {
    private static final int STEPS = 7;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Plant(
            double[] demand, double[] price, double least, double startCost, int up, int down, boolean startsOn) {
        static Plant of(long seed, int steps) {
            var random = new Random(seed * 7919);
            return new Plant(
                    random.doubles(steps, 0, 130).toArray(),
                    random.doubles(steps, 10, 70).toArray(),
                    20 + random.nextInt(40),
                    400 * random.nextInt(4),
                    1 + random.nextInt(3),
                    1 + random.nextInt(3),
                    random.nextBoolean());
        }

        Sketch sketch() {
            return Plants.withBackup(demand)
                    .series("spot", "EUR/MWh", price)
                    .set("backup", "price=spot")
                    .outlet("dump", "power")
                    .link("plant", "dump")
                    .set(
                            "plant",
                            "min_load=" + least / 100,
                            "start_cost=" + startCost,
                            "min_up_hours=" + up,
                            "min_down_hours=" + down,
                            "starts_on=" + startsOn);
        }

        /** The least cost from this step on, by trying every state that the times allow. */
        double leastCost(int step, boolean isOn, int since, Map<List<Object>, Double> known) {
            if (step == demand.length) {
                return 0;
            }
            var key = List.<Object>of(step, isOn, Math.min(since, 3));
            if (!known.containsKey(key)) {
                double best = inStep(step, isOn) + leastCost(step + 1, isOn, since + 1, known);
                if (since >= (isOn ? up : down)) {
                    best = Math.min(
                            best, (isOn ? 0 : startCost) + inStep(step, !isOn) + leastCost(step + 1, !isOn, 1, known));
                }
                known.put(key, best);
            }
            return known.get(key);
        }

        private double inStep(int step, boolean isOn) {
            double load = !isOn ? 0 : price[step] > 20 ? Math.max(least, Math.min(100, demand[step])) : least;
            return 20 * load + price[step] * Math.max(0, demand[step] - load);
        }

        double leastCost() {
            return leastCost(0, startsOn, 3, new HashMap<>());
        }
    }

    @Test
    void aShortHorizonIsSettledExactly() throws NoPlan {
        for (int seed = 0; seed < 40; seed++) {
            var plant = Plant.of(seed, STEPS);
            var result = plant.sketch().solve();

            assertThat(result.plan().ledger().totalCost())
                    .as("seed " + seed)
                    .isCloseTo(plant.leastCost(), within(1e-2));
            assertThat(result.isOptimal()).isTrue();
        }
    }

    @Test
    void onALongHorizonTheStatedGapHolds() throws NoPlan {
        for (int seed = 100; seed < 106; seed++) {
            var plant = Plant.of(seed, 300);
            var result = plant.sketch().solve();
            double cost = result.plan().ledger().totalCost();

            assertThat(cost * (1 - result.proof().gap()))
                    .as("seed " + seed)
                    .isLessThanOrEqualTo(plant.leastCost() * (1 + 1e-4));
            assertThat(cost).as("seed " + seed).isBetween(plant.leastCost() * (1 - 1e-6), plant.leastCost() * 1.01);
        }
    }

    /** Each state is forced by a plant that never stops, with planned stops. That is a linear program. */
    @Test
    void aFairDealIsTheFairestOverAllStates() throws NoPlan {
        for (int seed = 0; seed < 12; seed++) {
            var random = new Random(seed * 7919L);
            var sketch = Plants.withBackup(random.doubles(4, 20, 130).toArray())
                    .set("study", "method=leximin")
                    .set("plant", "min_load=0.5")
                    .actor("maker", "target=6000", "walk_away=0")
                    .actor("rival", "target=" + (2000 + random.nextInt(6000)), "walk_away=0")
                    .actor("town", "objective=cost", "target=0", "walk_away=40000")
                    .set("plant", "owner=maker")
                    .set("backup", "owner=rival")
                    .set("load", "owner=town")
                    .set("plant-load", "price=45")
                    .set("backup-load", "price=75");
            double[] best = {Double.NEGATIVE_INFINITY};
            for (int states = 0; states < 16; states++) {
                int pattern = states;
                var forced = new Sketch(sketch.project())
                        .series(
                                "planned",
                                "",
                                IntStream.range(0, 4)
                                        .mapToDouble(step -> (pattern >> step) & 1)
                                        .toArray())
                        .set("plant", "commitment=always-on", "availability=planned")
                        .solveIfPossible();
                if (forced.isPresent() && isFairer(levels(forced.get()), best)) {
                    best = levels(forced.get());
                }
            }

            assertThat(levels(sketch.solve())).as("seed " + seed).containsExactly(best, within(1e-3));
        }
    }

    private static double[] levels(Result result) {
        return FairnessLevels.in(result).stream()
                .flatMapToDouble(level -> level.actors().stream().mapToDouble(actor -> level.satisfaction()))
                .sorted()
                .toArray();
    }

    private static boolean isFairer(double[] one, double[] other) {
        return IntStream.range(0, other.length)
                .filter(place -> Math.abs(one[place] - other[place]) > 1e-5)
                .mapToObj(place -> one[place] > other[place])
                .findFirst()
                .orElse(false);
    }

    @Test
    void noEligiblePowerIsClaimedTwice() throws NoPlan {
        int claimedAll = 0;
        var matchings = List.of("step", "hour", "month", "year");
        for (int seed = 0; seed < 30; seed++) {
            var random = new Random(seed * 7919L);
            var sketch = Plants.windAndElectrolyser(matchings.get(random.nextInt(4)))
                    .set("horizon", "steps=6")
                    .series("breeze", "", random.doubles(6).toArray())
                    .series("spot", "EUR/MWh", random.doubles(6, 11, 60).toArray())
                    .set("grid", "cheap_below=" + 10 * random.nextInt(4))
                    .actor("rival", "walk_away=0")
                    .junction("rival-bus", "power", "owner=rival")
                    .demand("own", "h2", "owner=rival", "demand=" + (5 + random.nextInt(20)))
                    .link("bus", "rival-bus", "price=40")
                    .link("rival-bus", "bus", "price=41")
                    .link("turbines", "rival-bus", "price=30")
                    .link("grid", "rival-bus");
            for (String id : List.of("second", "third")) {
                sketch.converter(
                                id,
                                "power",
                                "h2",
                                "owner=rival",
                                "yield=20",
                                "size=0.7",
                                "matching=" + matchings.get(random.nextInt(4)),
                                "premium=" + random.nextInt(3),
                                "premium_certified_only=true")
                        .chain("rival-bus", id, "own");
            }
            var plan = sketch.solve().plan();
            double eligible = plan.flow("power-sale").sum()
                    + plan.flow("turbines-rival-bus").sum();
            double certified = Stream.of("stack", "second", "third")
                    .mapToDouble(
                            id -> plan.timeline(id, Trace.Measure.CERTIFIED).sum())
                    .sum();

            assertThat(certified / 20).as("seed " + seed).isLessThanOrEqualTo(eligible + 1e-5);
            claimedAll += certified / 20 > eligible - 1e-5 ? 1 : 0;
        }
        assertThat(claimedAll).isGreaterThan(10);
    }

    @Test
    void theTracedCo2AddsUpToWhatWasEmitted() {
        int checked = 0;
        for (int seed = 0; seed < 60; seed++) {
            var sketch = seed % 3 == 0
                    ? RandomNetwork.withScenarios(seed, 12)
                    : seed % 3 == 1
                            ? RandomNetwork.withLifeCycle(seed, 12)
                            : RandomNetwork.withLossesAndTransport(seed, 12);
            var plan = sketch.set("study", "method=least-cost")
                    .solveIfPossible()
                    .map(Result::plan)
                    .orElse(null);
            if (plan != null) {
                var footprints = new Footprints(plan);
                double emitted =
                        (plan.ledger().co2In(Co2Scope.DIRECT) + plan.ledger().co2In(Co2Scope.PURCHASED))
                                / Discounting.of(plan.project()).horizons();

                assertThat(plan.project().components().stream()
                                .mapToDouble(footprints::endingAt)
                                .sum())
                        .as("seed " + seed)
                        .isCloseTo(emitted, within(1e-5 * (1 + Math.abs(emitted))));
                checked += emitted > 0 ? 1 : 0;
            }
        }
        assertThat(checked).isGreaterThan(30);
    }
}
