package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import entente.lp.search.Solvers.Choice;
import entente.project.edit.Removal;
import entente.study.fairness.FairnessLevels;
import entente.study.methods.Study;
import entente.study.scales.PayoffTable;
import entente.testing.Markets;
import entente.text.Message;
import entente.text.Text;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoPlanTest {
    private static List<String> explanation(Sketch sketch, NoPlan.Reason reason) {
        var noPlan = catchThrowableOfType(NoPlan.class, sketch::solve);
        assertThat(noPlan.reason()).isEqualTo(reason);
        return Text.each(noPlan.explanation());
    }

    @ParameterizedTest
    @ValueSource(strings = {"least-cost", "goal", "leximin"})
    void shortfallIsToldWithItsSizeItsTimeAndItsCauses(String method) {
        var sketch = Sketch.ofSteps(4)
                .set("study", "method=" + method)
                .set("horizon", "start=2022-01-12T06:00Z", "time_zone=Europe/Paris")
                .series("need", "kg/h", 10, 71, 40, 45)
                .actor("p", "name=Reformer", "quota=0")
                .source("gas", "power")
                .converter("reformer", "power", "h2", "owner=p", "yield=20", "co2=10")
                .capture("capture", "reformer", "name=Capture", "max_size=400", "max_rate=1")
                .demand("load", "h2", "name=Industry", "demand=need")
                .chain("gas", "reformer", "load");
        assertThat(explanation(sketch, NoPlan.Reason.INFEASIBLE))
                .startsWith("Industry lacks up to 31 kg/h of hydrogen in 2 hours, first on 12 January 2022 08:00.")
                .contains("Capture of Reformer is at its largest size, 400 kg/h (capture.max_size).")
                .contains("Reformer is held back by its CO₂ quota, 0 kg/kg (p.quota).");
    }

    /** Each MWh of gas gives 0.4 of power and 0.5 of heat. So 4 MW of power bring 5 of heat, of which the town takes 2. */
    private static Sketch cogeneration(String method) {
        return Sketch.ofSteps(2)
                .set("study", "method=" + method)
                .carrier("gas")
                .carrier("heat", "name=Heat")
                .source("fuel", "gas", "price=20")
                .converter("chp", "gas", "power", "name=CHP", "yield=0.4", "size=unlimited", "other_outputs=heat:0.5")
                .demand("load", "power", "name=Works", "demand=4")
                .demand("warm", "heat", "demand=2")
                .chain("fuel", "chp", "load")
                .link("chp", "warm");
    }

    @ParameterizedTest
    @ValueSource(strings = {"least-cost", "rolling"})
    void aByProductWithNowhereToGoIsNamedWithItsConverter(String method) {
        assertThat(String.join(" ", explanation(cogeneration(method), NoPlan.Reason.INFEASIBLE)))
                .contains(
                        "CHP makes a surplus of up to 3 MW of heat that nothing can take, in 2 hours", "link an outlet")
                .doesNotContain("lacks", "No supply");
    }

    @Test
    void aMainOutputCanBeTheSurplusAndTheLimitOnItsWayIsNamed() {
        var sketch = cogeneration("least-cost")
                .set("warm", "demand=10")
                .outlet("export", "power", "limit=1")
                .link("chp", "export");
        assertThat(String.join(" ", explanation(sketch, NoPlan.Reason.INFEASIBLE)))
                .contains("CHP makes a surplus of up to 3 MW of electricity", "export.limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"least-cost", "rolling"})
    void aShortfallAndASurplusAreToldTogether(String method) {
        assertThat(String.join(" ", explanation(cogeneration(method).set("fuel", "limit=8"), NoPlan.Reason.INFEASIBLE)))
                .contains("Works lacks up to 0.8 MW", "CHP makes a surplus of up to 2 MW of heat");
    }

    @Test
    void aByProductWithoutAnyLinkIsASurplus() {
        var sketch = new Sketch(Removal.of(cogeneration("least-cost").project(), Set.of("warm")));
        assertThat(explanation(sketch, NoPlan.Reason.INFEASIBLE).get(0))
                .startsWith("CHP makes a surplus of up to 5 MW of heat");
    }

    @Test
    void aSurplusIsToldInTheScenarioThatHasIt() {
        var sketch = cogeneration("least-cost")
                .scenario("cold", 0.5, "warm.demand=5")
                .scenario("mild", 0.5, "warm.demand=1");
        assertThat(String.join(" ", explanation(sketch, NoPlan.Reason.INFEASIBLE)))
                .contains("mild", "up to 4 MW of heat")
                .doesNotContain("cold");
    }

    @Test
    void aSourceThatMayNotSpillIsNotAdvisedToAddSupply() {
        var sketch = Sketch.ofSteps(1)
                .source("sun", "power", "limit=3", "may_spill=false")
                .demand("load", "power", "demand=1")
                .link("sun", "load");
        assertThat(String.join(" ", explanation(sketch, NoPlan.Reason.INFEASIBLE)))
                .contains("sun has up to 2 MW of electricity that nothing can take, in 1 hour,")
                .doesNotContain("supply");
    }

    @Test
    void aSurplusThatOnlyWholeUnitsCauseIsNamed() {
        var sketch = Sketch.ofSteps(1)
                .source("plant", "power", "size=optimised", "unit_size=10", "max_size=50", "may_spill=false")
                .demand("load", "power", "demand=14")
                .link("plant", "load");
        assertThat(explanation(sketch, NoPlan.Reason.INFEASIBLE).get(0)).startsWith("plant has up to 6 MW");
    }

    @Test
    void aSurplusThatAStorageCouldOnlyBurnIsNamed() {
        var sketch = Sketch.ofSteps(1)
                .source("sun", "power", "limit=3", "may_spill=false")
                .storage("battery", "power", "size=100", "charge_efficiency=0.8")
                .demand("load", "power", "demand=1")
                .chain("sun", "battery", "load");
        assertThat(explanation(sketch, NoPlan.Reason.INFEASIBLE).get(0)).startsWith("sun has up to 2 MW");
    }

    @Test
    void demandThatNothingReachesIsToldSo() {
        var sketch = Sketch.ofSteps(1).demand("load", "h2", "demand=5");
        assertThat(explanation(sketch, NoPlan.Reason.INFEASIBLE))
                .last()
                .asString()
                .startsWith("No supply can reach it");
    }

    @Test
    void leakingTankThatCannotBeRefilledIsNamed() {
        var sketch =
                Sketch.ofSteps(1).storage("tank", "h2", "name=Tank", "size=100", "start_level=1", "self_discharge=0.1");
        assertThat(explanation(sketch, NoPlan.Reason.INFEASIBLE).get(0))
                .startsWith("Tank cannot hold its level: it lacks up to 10 kg/h");
    }

    @Test
    void endlessBestOutcomeEndsAFairDealButOnlyLeavesANoteBesideALeastCost() throws NoPlan {
        var sketch =
                Markets.twoSellers("leximin").outlet("vent", "h2", "owner=town").link("dirty-plant", "vent", "price=5");
        assertThat(explanation(sketch, NoPlan.Reason.UNBOUNDED).get(0))
                .contains("dirty can gain without end", "dirty.target");
        var result = sketch.set("study", "method=least-cost").solve();
        assertThat(result.scales()).containsOnlyKeys("clean", "town");
        assertThat(Text.each(result.notes()))
                .singleElement()
                .asString()
                .contains("dirty-plant of dirty → vent of town");
    }

    @Test
    void endlessWorstOutcomeNamesTheSizeWithoutALimit() {
        var sketch = Markets.twoSellers("leximin")
                .set("clean", "walk_away=worst")
                .set("clean-plant", "size=optimised", "capex=5");
        assertThat(explanation(sketch, NoPlan.Reason.UNBOUNDED))
                .last()
                .asString()
                .contains("the size of clean-plant of clean", "max_size");
    }

    private static Watcher stoppingAt(String stageStart, List<Double> fractions) {
        return new Watcher() {
            private volatile boolean reached;

            @Override
            public boolean stopRequested() {
                return reached;
            }

            @Override
            public synchronized void progress(Message stage, double fraction) {
                fractions.add(fraction);
                if (stage.text().startsWith(stageStart)) {
                    reached = true;
                }
            }
        };
    }

    @Test
    void stopBeforeThePlanEndsTheStudy() {
        var noPlan = catchThrowableOfType(
                NoPlan.class,
                () -> Study.run(
                        HydrogenValley.project(48), Request.PLAIN, stoppingAt("Finding what each", new ArrayList<>())));
        assertThat(noPlan.reason()).isEqualTo(NoPlan.Reason.STOPPED);
    }

    @Test
    void stopAfterTheLevelsKeepsTheirPlan() throws NoPlan {
        var whole = Study.run(HydrogenValley.project(48), Request.PLAIN, Watcher.NONE);
        var stopped =
                Study.run(HydrogenValley.project(48), Request.PLAIN, stoppingAt("Cutting CO₂", new ArrayList<>()));
        assertThat(stopped.isComplete()).isFalse();
        assertThat(FairnessLevels.in(stopped)).isEqualTo(FairnessLevels.in(whole));
    }

    @Test
    void stopAfterThePlanKeepsItAndProgressOnlyRises() throws NoPlan {
        var fractions = new ArrayList<Double>();
        var result = Study.run(
                HydrogenValley.project(400),
                new Request(List.of(), true, Choice.AUTO),
                stoppingAt("Finding each actor's best", fractions));
        assertThat(FairnessLevels.in(result)).isNotEmpty();
        assertThat(PayoffTable.in(result)).isEmpty();
        assertThat(Text.each(result.notes()))
                .containsExactlyInAnyOrder(
                        "The solve was stopped before it had the payoff table.",
                        "The solve was stopped before it had finished checking whether the deal would be signed.");
        assertThat(fractions).hasSizeGreaterThan(20).allMatch(fraction -> fraction >= 0 && fraction <= 1);
        assertThat(fractions.stream()
                        .map(fraction -> Math.round(fraction * 1e9))
                        .toList())
                .isSorted();
    }
}
