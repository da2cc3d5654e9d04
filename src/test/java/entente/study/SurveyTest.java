package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.lp.search.Solvers;
import entente.project.Project;
import entente.study.fairness.Co2Curve;
import entente.study.fairness.Co2Curve.CurvePoint;
import entente.study.fairness.FairnessLevels;
import entente.study.fairness.Tradeoff;
import entente.study.methods.ComparedMethods;
import entente.study.methods.Methods;
import entente.study.methods.Study;
import entente.study.scales.PayoffTable;
import entente.testing.Showcases;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SurveyTest {
    private static final Project VALLEY = HydrogenValley.project(96);

    @Test
    void planComesFirstAndPointsOneByOne() throws NoPlan {
        var seen = new ArrayList<Result>();
        var result = Study.run(VALLEY, Request.PLAIN.surveying(), new Watcher() {
            @Override
            public boolean stopRequested() {
                return false;
            }

            @Override
            public void found(Result soFar) {
                seen.add(soFar);
            }
        });

        assertThat(ComparedMethods.in(seen.get(0)).byMethod()).containsOnlyKeys(Methods.LEXIMIN);
        assertThat(seen).extracting(each -> Co2Curve.in(each).size()).containsSubsequence(2, 3, 4, 5);
        assertThat(result.isComplete()).isTrue();
        assertThat(PayoffTable.in(result)).hasSize(5);
    }

    @Test
    void otherMethodsGiveWhatTheyGiveAlone() throws NoPlan {
        var surveyed = Showcases.surveyed(
                new Sketch(VALLEY).set("study", "method=least-cost").project());
        var plans = ComparedMethods.in(surveyed).byMethod();
        var fair = new Sketch(VALLEY).solve();

        assertThat(surveyed.showing(plans.get(Methods.GOAL)).satisfactionSum())
                .isCloseTo(
                        new Sketch(VALLEY).set("study", "method=goal").solve().satisfactionSum(), within(1e-4));
        assertThat(plans.get(Methods.LEXIMIN).ledger().co2())
                .isCloseTo(fair.plan().ledger().co2(), withinPercentage(0.1));
        assertThat(FairnessLevels.in(surveyed).get(0).satisfaction())
                .isCloseTo(FairnessLevels.in(fair).get(0).satisfaction(), within(1e-5));
    }

    @Test
    void pointsFollowTheCurveBetterThanAsManyEvenOnes() throws NoPlan {
        var own = Co2Curve.in(Showcases.surveyed(VALLEY));
        double end = own.get(own.size() - 1).deterioration();
        var evenly = IntStream.range(0, own.size())
                .mapToObj(i -> end * i / (own.size() - 1))
                .toList();
        var even = Co2Curve.in(new Sketch(VALLEY).solve(new Request(evenly, false, Solvers.Choice.AUTO)));

        assertThat(area(own)).isLessThan(area(even));
        assertThat(new Tradeoff(own).knee()).isPresent();
    }

    /** Chords lie above a convex curve, so less area is a closer fit. */
    private static double area(List<CurvePoint> points) {
        var curve = new Tradeoff(points);
        return IntStream.range(1, points.size())
                .mapToDouble(i -> (curve.co2(i) + curve.co2(i - 1))
                        * (points.get(i).deterioration() - points.get(i - 1).deterioration()))
                .sum();
    }

    @Test
    void actorsTollsAddUpToTheTotal() {
        var toll = new Tradeoff(Co2Curve.in(Showcases.valley())).tollAfter(0).orElseThrow();

        assertThat(toll.byActor().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum())
                .isCloseTo(toll.total(), within(1e-6));
        assertThat(toll.tonnes()).isPositive();
    }

    @Test
    void stopKeepsWhatIsThere() throws NoPlan {
        var stop = new AtomicBoolean();
        var result = Study.run(VALLEY, Request.PLAIN.surveying(), new Watcher() {
            @Override
            public boolean stopRequested() {
                return stop.get();
            }

            @Override
            public void found(Result soFar) {
                stop.set(Co2Curve.in(soFar).size() == 3);
            }
        });

        assertThat(Co2Curve.in(result)).hasSize(3);
        assertThat(result.isComplete()).isFalse();
    }
}
