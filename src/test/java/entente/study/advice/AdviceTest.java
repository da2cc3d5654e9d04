package entente.study.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.project.Project;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Watcher;
import entente.testing.Markets;
import entente.text.Text;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import org.junit.jupiter.api.Test;

class AdviceTest {
    private static Explanation explain(Sketch sketch, String actor) throws NoPlan {
        return new BarExplainer(sketch.solve(), actor, Request.PLAIN).explain(Watcher.NONE, soFar -> {});
    }

    private static BetterPrices within20Percent(Project project) {
        return new BetterPrices(project, BetterPrices.around(project, 0.2), Request.PLAIN, Watcher.NONE);
    }

    @Test
    void aSellerIsHeldBackByItsRivalAndHelpedByItsOwnPrice() throws NoPlan {
        var explanation = explain(Markets.rivals("leximin"), "cheap");

        assertThat(explanation.alone().orElseThrow()).isCloseTo(0, within(1e-6));
        assertThat(explanation.outcome()).isCloseTo(20, within(0.02));
        assertThat(explanation.best().orElseThrow()).isCloseTo(40, within(0.02));
        assertThat(explanation.blockers()).first().isEqualTo("dear");
        assertThat(explanation.price().orElseThrow().element()).isEqualTo("cheap-plant-town-load");
        assertThat(String.join(" ", Text.each(explanation.sentences())))
                .contains("each €100 that dear gave up would bring cheap about €200", "at the cost of town");
    }

    @Test
    void aTypedTargetIsNotPassedOffAsTheBestOutcome() throws NoPlan {
        assertThat(explain(Markets.rivals("leximin").set("town", "target=0"), "town")
                        .best()
                        .orElseThrow())
                .isCloseTo(60, within(1e-4));
    }

    @Test
    void theLimitThatCostsAnActorMostIsNamed() throws NoPlan {
        var sketch = Markets.rivals("leximin")
                .set("cheap-plant", "limit=3")
                .set("dear-plant", "limit=4")
                .set("town", "target=0");

        assertThat(Text.each(explain(sketch, "town").sentences()))
                .anyMatch(sentence -> sentence.startsWith("The limit that costs town most is ")
                        && sentence.contains("dear-plant")
                        && sentence.contains("would gain €14,0"));
    }

    @Test
    void nothingAtStakeGivesItsReason() throws NoPlan {
        var sketch = Markets.rivals("leximin").set("dear-plant", "price=7").set("dear", "target=best");

        assertThat(Text.each(explain(sketch, "dear").sentences()).get(0))
                .endsWith("no sale under its contracts earns more than it costs.");
    }

    @Test
    void aPriceAboveTheFallbackIsLoweredUntilBothGain() throws NoPlan {
        var sketch = Markets.rivals("leximin").set("dear", "enabled=false").set("cheap-plant-town-load", "price=11");
        var deal = sketch.solve();

        var offer = within20Percent(sketch.project()).than(deal);
        var after = new Sketch(offer.applyTo(sketch.project())).solve();

        assertThat(after.standings().get(0).outcome())
                .isGreaterThan(deal.standings().get(0).outcome() + 60);
        assertThat(after.standings().get(1).outcome())
                .isLessThan(deal.standings().get(1).outcome() - 5);
    }

    @Test
    void whereTheCheapestPlanIsChosenAlreadyNoPriceSuitsAll() throws NoPlan {
        var sketch = Markets.rivals("leximin").set("dear", "enabled=false");

        var offer = within20Percent(sketch.project()).than(sketch.solve());

        assertThat(offer.isFound()).isFalse();
        assertThat(Text.each(offer.sentences()))
                .containsExactly("No prices within these ranges give any actor more without another losing.");
    }

    @Test
    void noActorLosesByAnOfferInTheValley() throws NoPlan {
        var sketch = new Sketch(HydrogenValley.project(48));
        var deal = sketch.solve();

        var offer = within20Percent(sketch.project()).than(deal);
        var after = new Sketch(offer.applyTo(sketch.project())).solve();

        assertThat(after.plan().ledger().totalCost())
                .isLessThan(deal.plan().ledger().totalCost());
        deal.project()
                .actors()
                .forEach(actor -> assertThat(after.plan().ledger().netCostOf(actor.id()))
                        .isLessThan(deal.plan().ledger().netCostOf(actor.id()) + 0.1));
    }

    @Test
    void pricesAreFoundAtWhichClashingRedLinesHold() throws NoPlan {
        var sketch = Markets.rivals("leximin").set("cheap", "must_have=25").set("dear", "must_have=12");
        assertThat(sketch.solveIfPossible()).isEmpty();

        var after = new Sketch(within20Percent(sketch.project()).endingClash().applyTo(sketch.project())).solve();

        assertThat(after.standings().get(0).outcome()).isGreaterThan(24.99);
        assertThat(after.standings().get(1).outcome()).isGreaterThan(11.99);
        assertThat(within20Percent(sketch.set("cheap", "must_have=60").project())
                        .endingClash()
                        .isFound())
                .isFalse();
    }
}
