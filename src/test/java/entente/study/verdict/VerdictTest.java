package entente.study.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.present.Summary;
import entente.study.Inquiry;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Standing;
import entente.study.groups.Stability;
import entente.testing.Markets;
import entente.text.Text;
import entente.tools.samples.Sketch;
import org.junit.jupiter.api.Test;

/** Scales that mislead must end in a true verdict or a plain warning. */
class VerdictTest {
    /** Sellers "a" and "b" make at these costs, and sell at 6 to a buyer who is measured from its worst plan to its best. */
    private static Sketch market(String method, double costA, double costB) {
        var sketch = Markets.seller(
                Markets.seller(Sketch.ofSteps(2).set("study", "method=" + method), "a", costA, 10), "b", costB, 10);
        return sketch.actor("buyer", "objective=cost")
                .demand("load", "h2", "owner=buyer", "demand=10")
                .link("a-plant", "load", "price=6")
                .link("b-plant", "load", "price=6");
    }

    private static String notes(Result result) {
        return String.join(" ", Text.each(result.notes()));
    }

    private static Sketch withOwnPlant() {
        return market("leximin", 3, 4)
                .set("buyer", "objective=average-price", "target=0", "walk_away=10")
                .source("own", "h2", "owner=buyer", "price=1.75")
                .link("own", "load");
    }

    @Test
    void aBuyerWhoseOwnPlantIsCheaperWouldDoBetterAlone() throws NoPlan {
        var result = withOwnPlant().solve();

        assertThat(result.standings()).noneMatch(Standing::refuses);
        assertThat(new Verdict(result).headline().text()).startsWith("buyer would do better alone");
        assertThat(notes(result)).contains("alone this actor would reach 1.75", "No plan reaches the target of buyer");
    }

    @Test
    void truerScalesEndBothWarnings() throws NoPlan {
        var sketch = withOwnPlant();

        var mended = new Sketch(TruerScales.in(sketch.solve()).orElseThrow().applyTo(sketch.project())).solve();

        assertThat(TruerScales.in(mended)).isEmpty();
        assertThat(new Verdict(mended).betterAlone()).isEmpty();
        assertThat(mended.standings().get(2).outcome()).isCloseTo(1.75, within(1e-2));
    }

    @Test
    void aBuyerWhoIsMadeToFillALeakingTankIsNamed() throws NoPlan {
        var result = Markets.seller(Sketch.ofSteps(24).set("study", "method=leximin"), "a", 3, 10)
                .set("a-plant", "limit=50")
                .actor("buyer", "objective=cost")
                .demand("load", "h2", "owner=buyer", "demand=10")
                .storage("tank", "h2", "owner=buyer", "size=500", "self_discharge=0.05")
                .link("a-plant", "tank", "price=6")
                .link("tank", "load")
                .solve();

        assertThat(notes(result)).contains("buyer pays for more than it needs");
    }

    @Test
    void aScaleFromAnAbsurdWorstPlanIsFlaggedAndGoingAloneMendsIt() throws NoPlan {
        var sketch = market("leximin", 3, 4)
                .storage("tank", "h2", "owner=buyer", "capex=500", "max_size=100000")
                .link("a-plant", "tank", "price=5")
                .link("tank", "load");

        var flattered = sketch.solve();
        var mended = Markets.goingAlone(sketch, 6).solve();

        assertThat(new Verdict(flattered).grade()).isEqualTo(Verdict.Grade.ALONE_UNKNOWN);
        assertThat(notes(flattered)).contains("measured from its worst plan", "load.fallback_price");
        assertThat(mended.standings().get(2).satisfaction().orElseThrow()).isLessThan(0.6);
    }

    @Test
    void aTargetThatNeedsARivalsLossIsFlagged() throws NoPlan {
        var result = market("leximin", 3, 9).set("b-plant-load", "price=1").solve();

        assertThat(notes(result)).contains("The satisfaction of buyer is understated");
        assertThat(TruerScales.in(result).orElseThrow().aimingAtSignable()).containsExactly("buyer");
    }

    @Test
    void demandThatGoesUnservedIsNotPassedOffAsAGain() throws NoPlan {
        var result = market("leximin", 3, 4)
                .set("buyer", "objective=average-price")
                .set("load", "unserved_share=0.5")
                .solve();

        assertThat(notes(result)).contains("The outcome of buyer looks better than it is");
    }

    @Test
    void aCheapestPlanThatFavoursOneTwinSaysSo() throws NoPlan {
        assertThat(notes(market("least-cost", 3, 3).solve())).contains("share the money differently among a and b");
        assertThat(notes(market("least-cost", 3, 4).solve())).doesNotContain("share the money differently");
    }

    @Test
    void everyActorIsSaidToSignOnlyOnceNoGroupWouldLeave() throws NoPlan {
        var unchecked = new Verdict(Markets.rivals("leximin").solve());
        var checked = new Verdict(Markets.rivals("leximin").solve(Request.PLAIN.asking(Inquiry.GROUPS)));

        assertThat(unchecked.headline().text()).doesNotContain("would sign").endsWith("Groups have not been checked.");
        assertThat(checked.headline().text()).startsWith("cheap and town could leave together");
        assertThat(String.join(" ", Text.each(checked.reasons())))
                .contains("dearer than the cheapest plan", "would recover all of that");
        assertThat(new Verdict(Markets.rivals("stable").solve()).headline().text())
                .startsWith("Every actor would sign");
    }

    @Test
    void aDemandWithNoOwnerIsNamedInsteadOfTheGroups() throws NoPlan {
        var result = Markets.rivals("leximin")
                .demand("street", "h2", "demand=1")
                .link("cheap-plant", "street")
                .solve(Request.PLAIN.asking(Inquiry.GROUPS));

        assertThat(Stability.in(result)).isEmpty();
        assertThat(notes(result)).contains("has no owner", "street.owner");
    }

    @Test
    void whenASellerLeavesTheBuyerFallsBackOnWhatIsLeft() throws NoPlan {
        var result =
                Markets.rivals("leximin").set("dear-plant", "limit=5").solve(Request.PLAIN.asking(Inquiry.DEPARTURES));

        var byLeaver = Departures.in(result).orElseThrow().each();
        // The dear seller has 5 kg at 6, and the other 5 are trucked in at 10.
        assertThat(byLeaver.get(0).losses().get("town")).isCloseTo(20, within(0.01));
        assertThat(byLeaver.get(1).losses().get("town")).isCloseTo(0, within(0.01));
        assertThat(byLeaver.get(2).losses().get("cheap"))
                .isCloseTo(result.standings().get(0).outcome(), within(0.01));
    }

    @Test
    void withoutAFallbackTheBuyerIsLeftShort() throws NoPlan {
        var result = market("leximin", 3, 4).set("b-plant", "limit=4").solve(Request.PLAIN.asking(Inquiry.DEPARTURES));

        assertThat(Departures.in(result).orElseThrow().each().get(0).lacks().get("load"))
                .isCloseTo(12, within(0.01));
    }

    @Test
    void equalBuyersLoseTheSameWhenASellerLeaves() throws NoPlan {
        var sketch = Markets.buyerWithFallback(Markets.rivals("leximin"), "twin", 10)
                .set("dear-plant", "limit=10")
                .link("cheap-plant", "twin-load", "price=6")
                .link("dear-plant", "twin-load", "price=6");

        var losses = Departures.in(sketch.solve(Request.PLAIN.asking(Inquiry.DEPARTURES)))
                .orElseThrow()
                .each()
                .get(0)
                .losses();

        assertThat(losses.get("town")).isCloseTo(20, within(0.05));
        assertThat(losses.get("twin")).isCloseTo(20, within(0.05));
    }

    @Test
    void theNotesSayWhoPaysAndWhoGetsTheSidePayments() throws NoPlan {
        assertThat(new Summary(Markets.rivals("stable").solve()).notes())
                .contains(
                        "Beside the contracts, side payments a year are made by cheap (€263,000). They go to town (€263,000).");
    }
}
