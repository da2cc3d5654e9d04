package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import entente.lp.search.Solvers.Choice;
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
                        HydrogenValley.project(48), Request.PLAIN, stoppingAt("Cutting CO₂", new ArrayList<>())));
        assertThat(noPlan.reason()).isEqualTo(NoPlan.Reason.STOPPED);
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
        assertThat(Text.each(result.notes())).containsExactly("The solve was stopped before it had the payoff table.");
        assertThat(fractions).hasSizeGreaterThan(20).allMatch(fraction -> fraction >= 0 && fraction <= 1);
        assertThat(fractions.stream()
                        .map(fraction -> Math.round(fraction * 1e9))
                        .toList())
                .isSorted();
    }
}
