package entente.study.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.lp.search.Solvers;
import entente.project.Project;
import entente.study.GroupMemory;
import entente.study.Inquiry;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Request;
import entente.study.Watcher;
import entente.study.alone.Alone;
import entente.study.alone.GroupCosts;
import entente.testing.Checked;
import entente.testing.Markets;
import entente.testing.RandomNetwork;
import entente.testing.Shuffled;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Region;
import entente.tools.samples.Sketch;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Seeded networks of up to seven actors, on which every group can be solved. */
class SeededGroupsTest {
    private static final ProgressSpan QUIET = ProgressSpan.onOneThread(Watcher.NONE);

    /** The sellers "twin-a" and "twin-b" are alike in everything, and "idle" can sell only at a loss. Odd seeds have fixed costs. */
    private static Sketch market(int seed) {
        var random = new Random(seed * 0x9E3779B97F4A7C15L);
        var sketch = Sketch.ofSteps(2).set("study", "method=leximin").set("economics", "interest_rate=0");
        var buyers = List.of("town", "works", "depot").subList(0, 1 + random.nextInt(3));
        buyers.forEach(id -> Markets.buyerWithFallback(sketch, id, 8 + random.nextInt(6))
                .set(id + "-load", "demand=" + (4 + random.nextInt(12))));
        long twins = random.nextLong();
        Map.of("twin-a", twins, "twin-b", twins, "other", random.nextLong()).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(seller -> {
                    var own = new Random(seller.getValue());
                    String plant = seller.getKey() + "-plant";
                    Markets.seller(sketch, seller.getKey(), 1 + own.nextInt(5), 0)
                            .set(
                                    plant,
                                    "size=optimised",
                                    "max_size=" + (5 + own.nextInt(20)),
                                    "lifetime=1",
                                    "capex=" + 4380 * own.nextInt(3))
                            .set(plant, "fixed_cost=" + seed % 2 * 4380 * 10 * own.nextInt(5));
                    buyers.stream()
                            .filter(buyer -> own.nextInt(4) > 0)
                            .forEach(buyer -> sketch.link(plant, buyer + "-load", "price=" + (6 + own.nextInt(3))));
                });
        return Markets.goingAlone(Markets.seller(sketch, "idle", 20, 0).link("idle-plant", "town-load", "price=7"));
    }

    private static Worths worths(Project project) throws NoPlan {
        var costs = new GroupCosts(project, new Solvers(Solvers.Choice.AUTO), new GroupMemory());
        return new Worths(costs, Alone.of(costs, QUIET));
    }

    @Property(tries = 40, seed = "11")
    void theSearchFindsTheGroupThatEnumerationFinds(@ForAll @IntRange(max = 1_000_000) int seed, @ForAll boolean isRich)
            throws NoPlan {
        var project = (isRich ? Markets.goingAlone(RandomNetwork.withLosses(seed, 12), 15) : market(seed))
                .project()
                .withoutRedLines();
        var enumerated = worths(project);
        var all = enumerated.ofEveryGroup(enumerated.all, true, QUIET);
        double worth = all.remove(enumerated.all);
        var random = new Random(seed);
        double[] weights = random.doubles(project.actors().size(), -0.1, 1).toArray();
        double[] gains = DoubleStream.of(weights)
                .map(weight ->
                        worth * weight / DoubleStream.of(weights).map(Math::abs).sum())
                .toArray();
        double largest = all.entrySet().stream()
                .mapToDouble(group -> group.getValue() - Members.sum(group.getKey(), gains))
                .max()
                .orElseThrow();

        var searched = worths(project);
        var found = new TemptationSearch(searched, gains).run(1000, QUIET);

        double tolerance = 1e-4 * Math.abs(worth) + 0.01;
        Checked.atLeast(30, "deals that a group would leave", largest > tolerance);
        assertThat(Math.max(0, found.bound())).isCloseTo(Math.max(0, largest), within(tolerance));
        if (largest > tolerance) {
            long leader = found.groups().get(0);
            assertThat(all.get(leader) - Members.sum(leader, gains)).isCloseTo(largest, within(tolerance));
        }
    }

    @Property(tries = 40, seed = "12")
    void sharesAddUpAndTreatEqualsAlike(@ForAll @IntRange(max = 1_000_000) int seed) throws NoPlan {
        var project = Shuffled.of(market(seed).project(), seed);
        var stability = Stability.in(new Sketch(project).solve(Request.PLAIN.asking(Inquiry.GROUPS)))
                .orElseThrow();

        Checked.atLeast(30, "networks with something to share", stability.worth() > 1);
        for (var shares :
                List.of(stability.shares().shapley(), stability.shares().nucleolus())) {
            assertThat(shares.values().stream().mapToDouble(Double::doubleValue).sum())
                    .isCloseTo(stability.worth(), within(1e-4));
            assertThat(shares.get("twin-a")).isCloseTo(shares.get("twin-b"), within(1e-4));
            assertThat(shares.get("idle")).isCloseTo(0, within(1e-4));
        }
    }

    @Property(tries = 60, seed = "13")
    void theNucleolusIsStableWhereverAnySplitIs(@ForAll @IntRange(max = 1_000_000) int seed) throws NoPlan {
        var sketch = market(seed).set("study", "method=stable");
        var worths = worths(sketch.project());
        var all = worths.ofEveryGroup(worths.all, true, QUIET);
        double worth = all.remove(worths.all);
        double needed = new Game(worths.actors.size(), all, worth).leastStableSum(new double[worths.actors.size()]);

        var stability = Stability.in(sketch.solve()).orElseThrow();

        Checked.atLeast(40, "networks with a stable split", needed <= worth + 1e-6);
        if (needed <= worth + 1e-6) {
            assertThat(stability.holds()).isTrue();
        } else if (needed > 1.01 * worth) {
            assertThat(stability.outsideMoney()).isCloseTo(needed - worth, within(1e-3));
        }
    }

    @Test
    void aSampledShapleyValueLiesWithinItsStatedError() throws NoPlan {
        var worths = worths(market(4).project());
        var all = worths.ofEveryGroup(worths.all, true, QUIET);
        double worth = all.remove(worths.all);
        double[] exact = new Game(worths.actors.size(), all, worth).shapley();

        var sampled = new SampledShapley(worths, 60, QUIET);

        assertThat(DoubleStream.of(sampled.shares).sum())
                .isCloseTo(worth, within(1e-6))
                .isPositive();
        IntStream.range(0, exact.length)
                .forEach(actor -> assertThat(sampled.shares[actor])
                        .isCloseTo(exact[actor], within(1.5 * sampled.errors[actor] + 1e-6)));
    }

    @Test
    void beyondTenActorsTheSearchFindsAGroupThatWouldLeaveAndProvesAStableSplit() throws NoPlan {
        var sketch = Markets.goingAlone(new Sketch(Region.of(HydrogenValley.project(12), 12, 1)), 11)
                .set("study", "method=leximin");

        var fair =
                Stability.in(sketch.solve(Request.PLAIN.asking(Inquiry.GROUPS))).orElseThrow();
        var split = Stability.in(sketch.set("study", "method=stable").solve()).orElseThrow();

        assertThat(fair.holds()).isFalse();
        assertThat(fair.isProven()).isTrue();
        assertThat(fair.shares().areEstimates()).isTrue();
        assertThat(fair.shares().shapleyErrors()).hasSize(12);
        assertThat(split.holds()).isTrue();
        assertThat(split.isProven()).isTrue();
    }
}
