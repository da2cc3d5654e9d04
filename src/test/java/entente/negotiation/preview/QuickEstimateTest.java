package entente.negotiation.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.study.FewWeeks;
import entente.study.NoPlan;
import entente.study.Watcher;
import entente.testing.Markets;
import entente.tools.samples.HydrogenValley;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuickEstimateTest {
    @Test
    void horizonOfEqualWeeksIsEstimatedExactly() throws NoPlan {
        int steps = 7 * 20;
        var sketch = Markets.twoSellers("leximin")
                .set("horizon", "step_minutes=1440", "steps=" + steps)
                .set("dirty", "target=90000")
                .set("study", "co2_cap=100000");
        sketch.series(
                        "need",
                        "kg/h",
                        IntStream.range(0, steps)
                                .mapToDouble(day -> 7 + day % 7)
                                .toArray())
                .set("town-load", "demand=need");
        var exact = sketch.solve();
        var estimate = QuickEstimate.of(sketch.project(), Watcher.NONE);
        assertThat(estimate.project().horizon().steps()).isEqualTo(7);
        assertThat(estimate.plan().ledger().co2())
                .isCloseTo(exact.plan().ledger().co2(), withinPercentage(0.01));
        for (int i = 0; i < 3; i++) {
            assertThat(estimate.standings().get(i).outcome())
                    .isCloseTo(exact.standings().get(i).outcome(), withinPercentage(0.01));
            assertThat(estimate.standings().get(i).satisfaction().orElseThrow())
                    .isCloseTo(exact.standings().get(i).satisfaction().orElseThrow(), within(1e-4));
        }
        var contract = exact.project().contracts().get(0);
        assertThat(estimate.plan().quantity(contract))
                .isCloseTo(exact.plan().quantity(contract), withinPercentage(0.01));
    }

    @Test
    void shortHorizonHasNoQuickLook() {
        assertThat(FewWeeks.count(HydrogenValley.project(672).horizon())).isZero();
    }
}
