package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.negotiation.terms.TermChanges;
import entente.project.contract.Actor;
import entente.project.parameter.Value;
import entente.study.fairness.Co2Curve;
import entente.study.fairness.FairnessLevels;
import entente.testing.Markets;
import entente.text.Text;
import entente.tools.samples.Sketch;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With a share x of the 10 kg, "dirty" earns 30 x and emits 100 x, and "clean" earns 20 (1 − x). */
class ConditionsTest {
    private static double profit(Result result, String id) {
        return result.plan().outcome(result.project().get(id, Actor.class));
    }

    private static NoPlan refusal(Sketch sketch) {
        return Assertions.catchThrowableOfType(NoPlan.class, sketch::solve);
    }

    @ParameterizedTest
    @ValueSource(strings = {"least-cost", "goal", "leximin"})
    void everyMethodKeepsALeastOutcomeWithoutMovingATarget(String method) throws NoPlan {
        var result = twoSellers(method).set("clean", "must_have=16").solve();
        assertThat(profit(result, "clean")).isCloseTo(16, within(0.01));
        assertThat(result.scales().get("dirty").target()).isCloseTo(30, within(1e-6));
    }

    @Test
    void buyersDemandIsAHighestPrice() throws NoPlan {
        assertThat(profit(twoSellers("leximin").set("town", "must_have=5.6").solve(), "clean"))
                .isCloseTo(4, within(0.01));
    }

    @Test
    void fairDealIsFoundUnderTheCap() throws NoPlan {
        var result = twoSellers("leximin").set("study", "co2_cap=20").solve();
        assertThat(result.plan().ledger().co2()).isCloseTo(20, within(0.02));
        assertThat(FairnessLevels.in(result).get(0).satisfaction()).isCloseTo(0.2, within(1e-5));
    }

    @Test
    void ownDeteriorationGivesThePlanAndTheCurveStillStartsAtZero() throws NoPlan {
        var result = twoSellers("leximin").set("study", "deterioration=0.1").solve(Request.PLAIN.surveying());
        assertThat(result.plan().ledger().co2()).isCloseTo(40, within(1e-3));
        assertThat(Co2Curve.in(result).get(0).plan().ledger().co2()).isCloseTo(50, within(0.02));
        assertThat(Co2Curve.in(result)).anyMatch(point -> point.plan().equals(result.plan()));
    }

    @Test
    void clashingDemandsAreNamedWithTheLeastConcessionsThatWouldDo() throws NoPlan {
        var sketch = twoSellers("leximin")
                .set("dirty", "must_have=24")
                .set("clean", "must_have=10")
                .set("town", "must_have=9");
        var refusal = refusal(sketch);
        assertThat(Text.each(refusal.explanation()).get(0))
                .contains("dirty: profit at least €24.00", "clean: profit at least €10.00")
                .doesNotContain("town");
        // 9 of 24 is less than 6 of 10.
        assertThat(refusal.concessions())
                .extracting(eachConcession -> eachConcession.words().text())
                .containsExactly("dirty: profit at least €15.00", "clean: profit at least €4.00");
        for (var concession : refusal.concessions()) {
            var result = new Sketch(new TermChanges(concession.changes()).applyTo(sketch.project())).solve();
            assertThat(result.plan().ledger().co2())
                    .isCloseTo(concession.words().text().startsWith("dirty") ? 50 : 80, within(0.02));
        }
    }

    @Test
    void demandsThatAreEachImpossibleConcedeTogether() {
        var refusal = refusal(twoSellers("goal").set("clean", "must_have=25").set("study", "co2_cap=-5"));
        assertThat(refusal.concessions())
                .singleElement()
                .satisfies(way -> assertThat(way.changes()).hasSize(2));
        assertThat(refusal.getMessage()).contains("CO₂ at most −5 kg", "€20.00");
    }

    @Test
    void impossibleNetworkIsNotBlamedOnTheDemands() {
        var refusal = refusal(twoSellers("leximin")
                .set("clean", "must_have=5")
                .set("dirty-plant", "limit=1")
                .set("clean-plant", "limit=1"));
        assertThat(refusal.concessions()).isEmpty();
        assertThat(refusal.getMessage()).contains("lacks up to 8");
    }

    /** "third" makes at 6 and sells at 8, and walks away below a profit of 4, which is 2 of the 10 kg. */
    private static Sketch threeSellers(String method) {
        return Markets.seller(twoSellers(method), "third", 6, 0)
                .link("third-plant", "town-load", "price=8")
                .set("third", "walk_away=4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"least-cost", "goal", "leximin"})
    void noConcessionPushesAThirdPartyBelowWalkAway(String method) throws NoPlan {
        var sketch = threeSellers(method).set("dirty", "must_have=24").set("clean", "must_have=10");
        var ways = refusal(sketch).concessions();
        assertThat(ways)
                .extracting(way -> way.words().text())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("dirty: profit at least €9.00"),
                        second -> assertThat(second).startsWith("clean: profit at least €0"));
        for (var way : ways) {
            var result = new Sketch(way.applyTo(sketch.project())).solve();
            assertThat(result.standings()).noneMatch(Standing::refuses);
            assertThat(profit(result, "third")).isCloseTo(4, within(0.01));
        }
    }

    @Test
    void aConcessionNamesWhoPaysAndHowMuch() {
        // The fair deal gives each seller 2/7 of its scale, so "third" earns 4 + 16 × 2/7.
        var refusal =
                refusal(threeSellers("leximin").set("dirty", "must_have=24").set("clean", "must_have=10"));
        var way = refusal.concessions().get(0);
        assertThat(way.payers()).extracting(payer -> payer.after().actor().id()).containsExactly("third");
        assertThat(Text.each(refusal.explanation()).get(1))
                .endsWith(
                        "Who pays, compared with the deal without red lines: third (profit over one hour from €8.57 to €4.00, which leaves it nothing to gain).");
    }

    @Test
    void aSmallerConcessionBelowWalkAwayIsOfferedOnlyWhereThatIsAllowed() {
        var way = refusal(threeSellers("leximin")
                        .set("dirty", "must_have=24")
                        .set("clean", "must_have=10")
                        .set("study", "allow_below_walk_away=true"))
                .concessions()
                .get(0);
        assertThat(way.words().text()).isEqualTo("dirty: profit at least €15.00");
        assertThat(way.cost().text())
                .contains("third (profit over one hour from €8.57 to €0, which is worse than its walk-away value)");
    }

    @Test
    void aCapIsNotConcededAtTheCostOfASignature() {
        var way = refusal(twoSellers("leximin").set("dirty", "walk_away=6").set("study", "co2_cap=-5"))
                .concessions()
                .get(0);
        assertThat(((Value.Amount) way.changes().get(0).value()).number()).isCloseTo(20, within(0.01));
    }

    @Test
    void whoeverNoPlanCanSuitDoesNotBlockTheConcessions() {
        var refusal = refusal(threeSellers("least-cost")
                .set("third", "walk_away=50")
                .set("dirty", "must_have=24")
                .set("clean", "must_have=10"));
        assertThat(refusal.concessions().get(0).words().text()).isEqualTo("dirty: profit at least €15.00");
    }

    /** Its figures are shown for the one hour that it covers. */
    private static Sketch twoSellers(String method) {
        return Markets.twoSellers(method).set("economics", "shown_per=study");
    }

    @Test
    void aRedLineIsNamedForAYearAndAsItIsTyped() {
        assertThat(refusal(Markets.twoSellers("leximin").set("clean", "must_have=25")))
                .hasMessageContaining("clean: profit at least €219,000 a year (€25.00 over one hour)");
    }
}
