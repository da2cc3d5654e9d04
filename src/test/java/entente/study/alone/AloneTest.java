package entente.study.alone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.present.chart.Palette;
import entente.project.contract.Contract;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Scale;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.testing.Markets;
import entente.text.Text;
import entente.tools.samples.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AloneTest {
    private static Scale scale(Sketch sketch, String actor) throws NoPlan {
        return sketch.solve().scales().get(actor);
    }

    @Test
    void aBuyerAloneTakesItsFallback() throws NoPlan {
        var scale = scale(Markets.rivals("leximin"), "town");

        assertThat(scale.walkAway()).isCloseTo(100, within(1e-6));
        assertThat(scale.target()).isCloseTo(60, within(1e-3));
    }

    @Test
    void anyPlanMayUseTheFallbackAndBearsItsCo2() throws NoPlan {
        var plan = Markets.rivals("least-cost")
                .set("town-load", "fallback_price=1", "fallback_co2=7")
                .solve()
                .plan();

        assertThat(plan.ledger().totalCost()).isCloseTo(10, within(1e-6));
        assertThat(plan.ledger().co2Of("town")).isCloseTo(70, within(1e-6));
    }

    @Test
    void aloneAPlantOfAFixedSizeIsLeftUnbuilt() throws NoPlan {
        var sketch = Markets.rivals("leximin")
                .set("economics", "interest_rate=0")
                .set("cheap-plant", "size=10", "capex=8760", "lifetime=1");

        assertThat(scale(sketch, "cheap").walkAway()).isCloseTo(0, within(1e-6));
        assertThat(scale(sketch, "cheap").target()).isCloseTo(30, within(1e-2));
    }

    @Test
    void aSignableTargetLeavesNoRivalAtALoss() throws NoPlan {
        var sketch = Markets.rivals("leximin").set("dear-plant-town-load", "price=1");

        assertThat(scale(sketch, "town").target()).isCloseTo(60, within(1e-2));
        assertThat(scale(sketch.set("town", "target=best"), "town").target()).isCloseTo(10, within(1e-6));
    }

    @Test
    void whereNoPlanSuitsAllTheTargetIsTheBestAndANoteSaysSo() throws NoPlan {
        var result = Markets.rivals("leximin")
                .set("cheap", "walk_away=30")
                .set("dear", "walk_away=15")
                .solve();

        assertThat(result.scales().get("cheap").target()).isCloseTo(40, within(1e-4));
        assertThat(Text.each(result.notes()))
                .anyMatch(note -> note.startsWith("No plan leaves every actor at its walk-away value"));
    }

    @Test
    void anActorWithNoPlanAloneIsNamedWithTheRemedy() {
        var project = Markets.rivals("leximin")
                .set("town-load", "fallback_price=none")
                .project();

        assertThatThrownBy(() -> Study.run(project, Request.PLAIN, Watcher.NONE))
                .isInstanceOfSatisfying(
                        NoPlan.class,
                        noPlan -> assertThat(String.join(" ", Text.each(noPlan.explanation())))
                                .contains("town cannot serve", "town-load.fallback_price"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cheap", "cheap-plant", "cheap-plant-town-load"})
    void whatIsSwitchedOffTakesNoPart(String id) throws NoPlan {
        var result = Markets.rivals("least-cost").set(id, "enabled=false").solve();

        assertThat(result.plan().ledger().totalCost()).isCloseTo(40, within(1e-6));
        assertThat(result.project().contracts()).extracting(Contract::id).containsExactly("dear-plant-town-load");
    }

    @Test
    void theOthersKeepTheirColoursWhenAnActorIsSwitchedOff() {
        var sketch = Markets.rivals("leximin");
        var before = Palette.all(sketch.project());

        assertThat(before)
                .containsAllEntriesOf(Palette.all(
                        sketch.set("cheap", "enabled=false").project().inForce()));
    }

    @Test
    void switchingOffWhatCarriesAllOfAnActorsContractsGetsAWarning() {
        assertThat(Markets.rivals("leximin").set("cheap-plant", "enabled=false").warnings())
                .anyMatch(warning -> warning.contains("cheap is left without any contract"));
    }
}
