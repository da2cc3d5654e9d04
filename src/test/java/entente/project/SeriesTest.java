package entente.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.project.parameter.Element;
import entente.project.time.Horizon;
import entente.tools.samples.Sketch;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private final Sketch sketch =
            Sketch.ofSteps(4).series("load", "kW", 1000, 2000, 3000, 6000).demand("site", "power", "demand=load");

    private double[] demand() {
        var site = sketch.project().get("site", Element.class);
        return sketch.project().timeline(site, site.kind().parameter("demand").orElseThrow()).stream()
                .toArray();
    }

    @Test
    void longerStepsTakeTheMeanInTheParametersUnit() {
        sketch.set("horizon", "steps=2", "step_minutes=120");
        assertThat(demand()).containsExactly(new double[] {1.5, 4.5}, within(1e-12));
    }

    @Test
    void stepsThatStraddleWeighEachValueByItsTime() {
        sketch.set("horizon", "steps=2", "step_minutes=90", "start=2025-01-01T02:00+01:00");
        assertThat(demand()).containsExactly(new double[] {7 / 3.0, 5}, within(1e-12));
    }

    @Test
    void daysOfAClockChangeHave23And25Hours() {
        var horizon = sketch.set("horizon", "steps=8760", "start=2022-01-01T00:00+01:00", "time_zone=Europe/Paris")
                .project()
                .horizon();
        assertThat(horizon.spans(Horizon.Interval.DAY).stream()
                        .map(day -> day.to() - day.from())
                        .filter(hours -> hours != 24))
                .containsExactly(23, 25);
        assertThat(horizon.spans(Horizon.Interval.MONTH)).hasSize(12);
    }
}
