package entente.present.chart.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.present.chart.Downsampling;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.time.Horizon.Span;
import entente.project.time.Timeline;
import entente.study.Result;
import entente.testing.Showcases;
import entente.tools.samples.Sketch;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class OperationTest {
    @Test
    void supplyEqualsUseInEveryStepForEveryCarrierAndActor() {
        Showcases.all().map(Result::plan).forEach(plan -> {
            var actors = Stream.concat(
                            Stream.of(Optional.<Actor>empty()),
                            plan.project().actors().stream().map(Optional::of))
                    .toList();
            for (var carrier : plan.project().linkedCarriers()) {
                for (var actor : actors) {
                    var operation = new Operation(plan, carrier, actor);
                    IntStream.range(0, operation.horizon.steps())
                            .forEach(step -> assertThat(operation.use.stream()
                                            .mapToDouble(curve -> curve.values().at(step))
                                            .sum())
                                    .isCloseTo(
                                            operation.total.values().at(step),
                                            within(1e-4
                                                    * (1
                                                            + operation
                                                                    .total
                                                                    .values()
                                                                    .peak()))));
                }
            }
        });
    }

    @Test
    void thinningKeepsALonePeakAndALoneDip() {
        var values = Timeline.generate(35_040, step -> step == 12_345 ? 9 : step == 12_346 ? -9 : Math.sin(step));

        assertThat(Downsampling.of(values, new Span(0, 35_040), 180))
                .contains(12_345, 12_346)
                .hasSizeLessThan(400)
                .isSorted();
    }

    @Test
    void heatMapFollowsTheClockAcrossItsChange() {
        var horizon = new Sketch(Project.empty())
                .set("horizon", "start=2022-03-25T23:00Z", "time_zone=Europe/Paris", "step_minutes=15", "steps=284")
                .project()
                .horizon();
        var hourOfClock = Timeline.generate(
                284, step -> horizon.startOf(step).atZone(horizon.zone()).getHour());
        double[][] cells = new HeatMap(hourOfClock, horizon, new Span(0, 284)).cells;

        assertThat(cells).hasNumberOfRows(3);
        assertThat(cells[1]).startsWith(0, 1, Double.NaN, 3);
        assertThat(cells[2][18]).isEqualTo(18);
    }
}
