package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.lp.search.Solvers.Choice;
import entente.model.plan.Plan;
import entente.present.Summary;
import entente.study.fairness.Co2Curve;
import entente.study.fairness.FairnessLevels;
import entente.study.scales.PayoffTable;
import entente.testing.Markets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MethodsTest {
    private static double[] satisfactions(Result result) {
        return satisfactions(result, result.plan());
    }

    private static double[] satisfactions(Result result, Plan plan) {
        return result.standingsIn(plan).stream()
                .mapToDouble(standing -> standing.satisfaction().orElse(Double.NaN))
                .toArray();
    }

    @Test
    void leastCostLeavesTheDearSellerNothing() throws NoPlan {
        var result = Markets.twoSellers("least-cost").solve();
        assertThat(result.plan().ledger().totalCost()).isCloseTo(20, within(1e-6));
        assertThat(satisfactions(result)).containsExactly(new double[] {1, 0, 1}, within(1e-6));
        assertThat(new Summary(result).verdict()).isEqualTo("This plan leaves clean with nothing to gain.");
    }

    @ParameterizedTest
    @EnumSource
    void fairDealSharesTheSalesAndSatisfactionStopsAtOne(Choice solver) throws NoPlan {
        var result = Markets.twoSellers("leximin").solve(Request.PLAIN.on(solver));
        assertThat(satisfactions(result)).containsExactly(new double[] {0.5, 0.5, 1}, within(2e-4));
        assertThat(FairnessLevels.in(result))
                .extracting(FairnessLevels.Level::actors)
                .containsExactly(List.of("dirty", "clean"), List.of("town"));
    }

    /** At the first level a simplex leaves one of the two sellers at 0.2 too, although it could have 0.5. */
    @ParameterizedTest
    @EnumSource
    void onlyWhoCannotRiseIsHeldAtALevel(Choice solver) throws NoPlan {
        var result = Markets.seller(Markets.twoSellers("leximin"), "stuck", 0, 0)
                .set("stuck", "target=50")
                .outlet("export", "h2", "price=1", "limit=10")
                .link("stuck-plant", "export")
                .solve(Request.PLAIN.on(solver));
        assertThat(FairnessLevels.in(result).get(0).actors()).containsExactly("stuck");
        assertThat(satisfactions(result)).containsExactly(new double[] {0.5, 0.5, 1, 0.2}, within(2e-4));
    }

    /** The giant is held at 0.5, and a millionth of that would buy the dwarf all that it wants. */
    @Test
    void heldActorIsNotSacrificedHoweverMuchAnotherWouldGain() throws NoPlan {
        var sketch = Markets.seller(Markets.seller(Markets.oneHour("leximin"), "giant", 0, 0), "dwarf", 0, 0)
                .set("giant", "target=2000000")
                .set("dwarf", "target=10")
                .outlet("shared", "h2", "price=1", "limit=1000000")
                .outlet("own", "h2", "price=1", "limit=6")
                .link("giant-plant", "shared")
                .link("dwarf-plant", "shared")
                .link("dwarf-plant", "own");
        assertThat(FairnessLevels.in(sketch.solve()).stream()
                        .mapToDouble(FairnessLevels.Level::satisfaction)
                        .toArray())
                .containsExactly(new double[] {0.5, 0.6}, within(1e-6));
    }

    @Test
    void fairDealEndsWithTheLeastCo2() throws NoPlan {
        var result = Markets.twoSellers("leximin")
                .set("dirty", "target=3")
                .set("clean", "target=2")
                .solve();
        assertThat(result.plan().ledger().co2()).isCloseTo(10, within(0.01));
    }

    @Test
    void deteriorationBuysCo2AndStopsAtWalkAway() throws NoPlan {
        var sketch = Markets.twoSellers("leximin").set("dirty", "walk_away=6");
        var request = new Request(List.of(0.1, 0.0, 0.9), false, Choice.AUTO);
        // Both reach 4/9, at which dirty sells 50/9 kg. It walks away at 2 kg.
        assertThat(Co2Curve.in(sketch.solve(request)).stream()
                        .mapToDouble(point -> point.plan().ledger().co2())
                        .toArray())
                .containsExactly(new double[] {500 / 9.0 - 8, 500 / 9.0, 20}, within(0.01));
        var allowed = sketch.set("study", "allow_below_walk_away=true").solve(request);
        assertThat(Co2Curve.in(allowed).get(2).plan().ledger().co2()).isCloseTo(0, within(0.01));
        assertThat(allowed.standingsIn(Co2Curve.in(allowed).get(2).plan())
                        .get(0)
                        .refuses())
                .isTrue();
    }

    @Test
    void goalProgrammingFollowsTheWeightsButLeavesNobodyBelowWalkAway() throws NoPlan {
        var sketch = Markets.twoSellers("goal").set("clean", "weight=2").set("dirty", "walk_away=6");
        assertThat(satisfactions(sketch.solve())).containsExactly(new double[] {0, 0.8, 1}, within(1e-6));
        var allowed = sketch.set("study", "allow_below_walk_away=true").solve();
        assertThat(satisfactions(allowed)).containsExactly(new double[] {-0.25, 1, 1}, within(1e-6));
        assertThat(new Summary(allowed).verdict()).isEqualTo("dirty would not sign this plan.");
    }

    @Test
    void whereNotAllCanSignGoalProgrammingSaysWhoAndTheFairDealShowsIt() throws NoPlan {
        var sketch = Markets.twoSellers("goal").set("dirty", "walk_away=18").set("clean", "walk_away=12");
        assertThatThrownBy(sketch::solve)
                .hasMessageContaining("the satisfaction of dirty and clean is −25 %")
                .hasMessageContaining("allow_below_walk_away");
        assertThat(sketch.set("study", "method=leximin").solve().standings())
                .extracting(Standing::refuses)
                .containsExactly(true, true, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"goal", "leximin"})
    void actorWithNothingAtStakeIsNamedAndNotMadeToLose(String method) throws NoPlan {
        var result = Markets.twoSellers(method)
                .set("clean-plant-town-load", "price=1")
                .set("town", "target=0", "walk_away=6")
                .solve();
        var clean = result.standings().get(1);
        assertThat(clean.scale().orElseThrow().stake()).isEqualTo(Scale.Stake.NOTHING);
        assertThat(clean.satisfaction()).isEmpty();
        assertThat(clean.outcome()).isCloseTo(0, within(0.01));
        assertThat(Summary.remark(clean)).contains("Nothing at stake");
    }

    @Test
    void actorThatLosesInEveryPlanWouldNotSign() throws NoPlan {
        var sketch = Markets.twoSellers("leximin").set("clean-plant", "size=10", "capex=87600", "lifetime=1");
        var clean = sketch.solve().standings().get(1);
        assertThat(clean.scale().orElseThrow().stake()).isEqualTo(Scale.Stake.OUT_OF_REACH);
        assertThat(clean.refuses()).isTrue();
        assertThatThrownBy(sketch.set("study", "method=goal")::solve).hasMessageContaining("clean cannot reach it");
    }

    @Test
    void buyerRunsFromItsWorstOutcomeToItsBestByDefault() throws NoPlan {
        var scale = Markets.twoSellers("leximin")
                .set("town", "target=best", "walk_away=auto")
                .solve()
                .scales()
                .get("town");
        assertThat(scale.target()).isCloseTo(5, within(1e-6));
        assertThat(scale.walkAway()).isCloseTo(8, within(1e-6));
    }

    @Test
    void payoffTableHasEveryonesOutcomeInEachActorsBestPlan() throws NoPlan {
        var payoff = PayoffTable.in(Markets.twoSellers("least-cost").solve(new Request(List.of(), true, Choice.AUTO)));
        assertThat(payoff.get(1).outcomes().values().stream()
                        .mapToDouble(outcome -> outcome)
                        .toArray())
                .containsExactly(new double[] {0, 20, 8}, within(1e-6));
        assertThat(payoff.stream().mapToDouble(row -> row.best().orElseThrow()).toArray())
                .containsExactly(new double[] {30, 20, 5}, within(1e-6));
        assertThat(payoff.stream().mapToDouble(row -> row.worst().orElseThrow()).toArray())
                .containsExactly(new double[] {0, 0, 8}, within(1e-6));
    }
}
