package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.lp.search.Solvers;
import entente.project.Project;
import entente.project.StudySettings.Method;
import entente.study.Result.CurvePoint;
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

        assertThat(seen.get(0).alternatives().plans()).containsOnlyKeys(Method.LEXIMIN);
        assertThat(seen).extracting(each -> each.curve().size()).containsSubsequence(2, 3, 4, 5);
        assertThat(result.alternatives().isComplete()).isTrue();
        assertThat(result.payoff()).hasSize(5);
    }

    @Test
    void otherMethodsGiveWhatTheyGiveAlone() throws NoPlan {
        var surveyed = Showcases.surveyed(
                new Sketch(VALLEY).set("study", "method=least-cost").project());
        var plans = surveyed.alternatives().plans();
        var fair = new Sketch(VALLEY).solve();

        assertThat(surveyed.showing(plans.get(Method.GOAL)).satisfactionSum())
                .isCloseTo(
                        new Sketch(VALLEY).set("study", "method=goal").solve().satisfactionSum(), within(1e-4));
        assertThat(plans.get(Method.LEXIMIN).ledger().co2())
                .isCloseTo(fair.plan().ledger().co2(), withinPercentage(0.1));
        assertThat(surveyed.levels().get(0).satisfaction())
                .isCloseTo(fair.levels().get(0).satisfaction(), within(1e-5));
    }

    @Test
    void pointsFollowTheCurveBetterThanAsManyEvenOnes() throws NoPlan {
        var own = Showcases.surveyed(VALLEY).curve();
        double end = own.get(own.size() - 1).deterioration();
        var evenly = IntStream.range(0, own.size())
                .mapToObj(i -> end * i / (own.size() - 1))
                .toList();
        var even = new Sketch(VALLEY)
                .solve(new Request(evenly, false, Solvers.Choice.AUTO))
                .curve();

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
        var toll = new Tradeoff(Showcases.valley().curve()).tollAfter(0).orElseThrow();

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
                stop.set(soFar.curve().size() == 3);
            }
        });

        assertThat(result.curve()).hasSize(3);
        assertThat(result.alternatives().isComplete()).isFalse();
    }
}
