package entente.study.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.lp.search.Solvers;
import entente.model.audit.Audit;
import entente.study.Inquiry;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Standing;
import entente.study.fairness.Co2Curve;
import entente.study.verdict.Verdict;
import entente.testing.Markets;
import entente.text.Text;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Side payments and the methods nash, stable and market, on markets that can be worked out on paper. */
class SharingMethodsTest {
    private static double[] gains(Result result) {
        return result.project().actors().stream()
                .mapToDouble(actor -> new Verdict(result).gain(actor).orElseThrow())
                .toArray();
    }

    private static void assertGains(Result result, double... expected) {
        assertThat(gains(result)).containsExactly(expected, within(0.05));
    }

    @Test
    void theNashBargainSplitsTheSalesAndHeedsTheWeights() throws NoPlan {
        assertGains(Markets.rivals("nash").solve(), 20, 10, 40);
        assertGains(Markets.rivals("nash").set("cheap", "weight=3").solve(), 30, 5, 40);
    }

    @Test
    void anActorWhoCannotGainIsLeftOutOfTheNashBargain() throws NoPlan {
        var result = Markets.rivals("nash").set("dear-plant", "price=7").solve();

        assertGains(result, 40, 0, 40);
        assertThat(Text.each(result.notes())).anyMatch(note -> note.contains("has a gain for dear"));
    }

    @Test
    void sidePaymentsMakeTheCheapestPlanFair() throws NoPlan {
        for (String method : List.of("leximin", "nash")) {
            var result =
                    Markets.rivals(method).set("study", "side_payments=true").solve();

            assertGains(result, 80 / 3.0, 80 / 3.0, 80 / 3.0);
            assertThat(result.plan().ledger().totalCost()).isCloseTo(20, within(0.05));
            assertThat(result.plan().ledger().sidePaymentTo("dear")).isCloseTo(80 / 3.0, within(0.1));
        }
    }

    @Test
    void theTargetBestIsFoundWithoutSidePayments() throws NoPlan {
        var result = Markets.rivals("leximin")
                .set("study", "side_payments=true")
                .set("dear", "target=best")
                .solve();

        assertThat(result.scales().get("dear").target()).isCloseTo(20, within(1e-4));
    }

    @Test
    void theStableSplitGivesTheSellerHalfOfWhatItsRivalCannotMatch() throws NoPlan {
        var result = Markets.rivals("stable").solve();

        assertGains(result, 10, 0, 70);
        assertThat(new Verdict(result).grade()).isEqualTo(Verdict.Grade.STABLE);
    }

    @Test
    void theShapleySplitSaysThatAGroupWouldLeaveIt() throws NoPlan {
        var result = Markets.rivals("stable").set("study", "sharing=shapley").solve();

        assertGains(result, 20, 10, 50);
        assertThat(Stability.in(result).orElseThrow().tempted().get(0).actors()).containsExactly("cheap", "town");
    }

    @Test
    void theStableSplitUsesAPriceRangeBeforeSidePayments() throws NoPlan {
        var result = Markets.rivals("stable")
                .set("cheap-plant-town-load", "price_min=2", "price_max=8")
                .solve();

        assertThat(result.plan()
                        .price(result.project()
                                .contract("cheap-plant-town-load")
                                .orElseThrow()))
                .isCloseTo(3, within(1e-4));
        assertThat(result.plan().ledger().sidePaymentTo("town")).isCloseTo(0, within(1e-4));
    }

    @Test
    void theMarketPriceIsTheCostOfTheDearestSellerInUse() throws NoPlan {
        assertGains(Markets.rivals("market").set("cheap-plant", "limit=6").solve(), 12, 0, 60);
    }

    @Test
    void aMarginalValueThatIsNotUniqueIsSaidToBeSo() throws NoPlan {
        var result = Markets.rivals("market").set("cheap-plant", "limit=10").solve();

        assertGains(result, 10, 0, 70);
        assertThat(Text.each(result.notes())).anyMatch(note -> note.contains("not unique"));
    }

    /** The linear production game of R's coopProductGame. Both carriers are traded at a hub that the first actor runs. */
    @Test
    void theMarketPaysEachOwnerTheMarginalValueOfWhatItOwns() throws NoPlan {
        var sketch = Markets.oneHour("market")
                .carrier("first", "unit=kg")
                .carrier("second", "unit=kg")
                .carrier("a", "unit=kg")
                .carrier("b", "unit=kg");
        double[][] owned = {{4, 33}, {6, 39}, {60, 0}};
        sketch.outlet("sale-a", "a", "price=68").outlet("sale-b", "b", "price=52");
        for (int i = 0; i < 3; i++) {
            String owner = "owner=f" + i;
            sketch.actor("f" + i)
                    .source("first" + i, "first", owner, "limit=" + owned[i][0])
                    .source("second" + i, "second", owner, "limit=" + owned[i][1])
                    .converter("a" + i, "first", "a", owner, "size=unlimited", "yield=0.25", "other_inputs=second:1.5")
                    .converter("b" + i, "first", "b", owner, "size=unlimited", "yield=0.2", "other_inputs=second:0.4")
                    .link("a" + i, "sale-a")
                    .link("b" + i, "sale-b");
        }
        for (int from = 0; from < 3; from++) {
            for (int to = 0; to < 3; to++) {
                for (String product : List.of("a", "b")) {
                    sketch.link("first" + from, product + to).link("second" + from, product + to);
                }
            }
        }

        var result = sketch.solve();

        assertThat(result.standings().stream().mapToDouble(Standing::outcome).toArray())
                .containsExactly(new double[] {230, 282, 480}, within(1e-3));
    }

    @Test
    void marketPricesRefuseARedLineByName() {
        assertThat(Markets.rivals("market").set("cheap", "must_have=5").errors())
                .singleElement()
                .asString()
                .contains("Market prices");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nash", "stable", "market"})
    void everySharingWorksWithScenariosAndWholeUnits(String method) throws NoPlan {
        var sketch = Markets.rivals(method)
                .set("economics", "interest_rate=0")
                .set("cheap-plant", "size=optimised", "unit_size=4", "max_size=12", "capex=8760", "lifetime=1")
                .scenario("low", 0.5, "town-load.demand=4")
                .scenario("high", 0.5, "town-load.demand=12");

        var result = sketch.solve(Request.PLAIN.asking(Inquiry.values()));

        assertThat(Audit.of(result.plan())).isEmpty();
        // Four kilograms an hour from the cheap plant save 4 against its rival, and further units save nothing.
        assertThat(Stability.in(result).orElseThrow().worth()).isCloseTo(52, within(1e-3));
        assertThat(DoubleStream.of(gains(result)).sum())
                .isLessThanOrEqualTo(52.001)
                .isGreaterThan(45);
    }

    @Test
    void theCo2CurveWorksWithSidePayments() throws NoPlan {
        var result = Markets.rivals("leximin")
                .set("study", "side_payments=true")
                .solve(new Request(List.of(0.0, 0.05), false, Solvers.Choice.AUTO));

        // Three actors give up 4 each, and each kilogram from the clean seller costs 2 more.
        assertThat(Co2Curve.in(result).stream()
                        .mapToDouble(point -> point.plan().ledger().co2())
                        .toArray())
                .containsExactly(new double[] {100, 40}, within(0.2));
    }

    @Test
    void aCo2CapThatAloneMakesEverySplitUnstableIsNamed() throws NoPlan {
        var result = Markets.rivals("stable").set("study", "co2_cap=0").solve();

        assertThat(Stability.in(result).orElseThrow().isDueToRedLines()).isTrue();
        assertThat(Stability.in(result).orElseThrow().outsideMoney()).isCloseTo(20, within(1e-3));
    }
}
