package entente.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import entente.testing.Command;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The valley's groups and ways to share on a real year, against an independent model on HiGHS. The order is p1, p2, p3, c1, c2. */
@Tag("shared-data")
class ReferenceDealsTest {
    private static final Path DATA = Path.of("../shared/data/valley-2022.csv");

    private static JsonNode solve(String options) {
        assumeTrue(Files.exists(DATA), "The real year, " + DATA + ", may not be redistributed and is not here.");
        return Command.run((Object[])
                        ("solve sample-projects/hydrogen-valley.entente --json --data " + DATA + " " + options)
                                .split(" ", -1))
                .json();
    }

    private static double[] each(JsonNode result, String key) {
        return result.get("actors")
                .valueStream()
                .mapToDouble(actor -> actor.get(key).doubleValue())
                .toArray();
    }

    private static String members(JsonNode group) {
        return group.get("actors").valueStream().map(JsonNode::asText).collect(Collectors.joining(" "));
    }

    private static void assertWorths(JsonNode result, Map<String, Double> worths, double tolerance) {
        var found = result.get("groups")
                .valueStream()
                .collect(Collectors.toMap(
                        ReferenceDealsTest::members, group -> group.get("worth").doubleValue()));
        worths.forEach((group, worth) -> assertThat(found.get(group)).as(group).isCloseTo(worth, within(tolerance)));
    }

    private static void assertGains(JsonNode result, double percent, double... expected) {
        IntStream.range(0, expected.length)
                .forEach(actor ->
                        assertThat(each(result, "gain")[actor]).isCloseTo(expected[actor], withinPercentage(percent)));
    }

    @Test
    void theFairDealOfTheFirstWeekIsNotStable() {
        var result = solve("--steps 168 --groups");

        assertThat(result.get("worth").doubleValue()).isCloseTo(40_309.87, within(0.02));
        assertWorths(
                result,
                Map.of(
                        "p1 c1",
                        18_407.59,
                        "p2 c2",
                        15_250.48,
                        "p3 c1",
                        22_228.47,
                        "p2 c1 c2",
                        27_636.70,
                        "p3 c1 c2",
                        40_229.50),
                0.02);
        assertGains(result, 0.2, 3_747, 5_224, 3_274, 14_941, 11_051);
        assertThat(result.get("stable").booleanValue()).isFalse();
        assertThat(members(result.at("/groups/0"))).isEqualTo("p3 c1 c2");
        assertThat(result.at("/groups/0/excess").doubleValue()).isCloseTo(10_964, withinPercentage(0.2));
        assertThat(each(result, "shapley"))
                .containsExactly(new double[] {3_415.73, 2_368.43, 6_322.98, 15_306.14, 12_896.58}, within(0.02));
        assertThat(each(result, "nucleolus"))
                .containsExactly(new double[] {37.92, 0, 2_963.38, 20_320.29, 16_988.27}, within(0.02));
    }

    @Test
    void theNashBargain() {
        assertGains(solve("--steps 168 --method nash"), 0.5, 3_729, 4_999, 3_999, 13_618, 11_729);
    }

    @Test
    void theStableSplitIsTheNucleolus() {
        var result = solve("--steps 168 --method stable");

        assertThat(each(result, "gain"))
                .containsExactly(new double[] {37.92, 0, 2_963.38, 20_320.29, 16_988.27}, within(0.02));
        assertThat(result.get("stable").booleanValue()).isTrue();
    }

    @Test
    void withSidePaymentsAllAreEquallySatisfiedAtTheLeastCost() {
        var result = solve("--steps 168 --set study.side_payments=true");

        assertThat(each(result, "satisfaction"))
                .containsExactly(new double[] {0.4581, 0.4581, 0.4581, 0.4581, 0.4581}, within(2e-4));
        assertThat(result.get("total_cost").doubleValue()).isCloseTo(17_508.37, withinPercentage(0.1));
        assertThat(DoubleStream.of(each(result, "side_payment")).sum()).isCloseTo(0, within(1e-6));
    }

    @Test
    void theWholeYear() {
        var result = solve("--groups");

        assertThat(result.get("worth").doubleValue()).isCloseTo(2_151_143.10, within(2.0));
        assertWorths(result, Map.of("p3 c1 c2", 2_149_879.06, "p1 p2 c1", 381_687.20, "p1 c1", 0.0), 2);
        assertThat(each(result, "shapley"))
                .containsExactly(new double[] {138_316, 12_723, 805_933, 620_057, 574_114}, within(2.0));
        assertThat(members(result.at("/groups/0"))).isEqualTo("p3 c1 c2");
        assertThat(result.at("/groups/0/excess").doubleValue()).isCloseTo(254_000, withinPercentage(0.5));
    }

    private static void assertLevel(JsonNode level, String actors, double satisfaction) {
        assertThat(members(level)).isEqualTo(actors);
        assertThat(level.get("satisfaction").doubleValue()).isCloseTo(satisfaction, within(1e-4));
    }

    @Test
    void aTakeOrPayMovesTheFairDeal() {
        var result = solve("--steps 168 --set p2-c1.quantity_period=horizon --set p2-c1.take_or_pay=1000");
        assertLevel(result.at("/levels/0"), "p1 p2 p3 c1", 0.4059);
        assertLevel(result.at("/levels/1"), "c2", 0.5134);
    }

    /**
     * The independent model gives 0.5856 for p3, because it lets the other four fall by 1e-7. That slack is worth 26,000 times as
     * much to p3: with it, Entente's program also gives 0.5856. Without it, HiGHS, GLOP and the interior point all give 0.5830.
     */
    @Test
    void aSellerWhoIsPaidForWhatIsNotTakenEndsAboveTheOthers() {
        var result = solve("--steps 168 --set p3-c2.quantity_period=horizon --set p3-c2.take_or_pay=600");
        assertLevel(result.at("/levels/0"), "p1 p2 c1 c2", 0.4128);
        assertLevel(result.at("/levels/1"), "p3", 0.5830);
    }
}
