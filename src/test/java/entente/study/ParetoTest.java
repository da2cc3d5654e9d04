package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.model.appraisal.Appraisal;
import entente.model.audit.Audit;
import entente.model.plan.Plan;
import entente.study.front.CostFront;
import entente.study.methods.Adoption;
import entente.study.methods.Study;
import entente.testing.Checked;
import entente.testing.RandomNetwork;
import entente.text.Text;
import entente.tools.samples.Sketch;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

public class ParetoTest {
    /** 10 MWh from coal at 20 and 1,000 kg, from gas at 50 and 400 kg, or from at most 5 MW of wind at 110. */
    private static Sketch fuels() {
        return Sketch.ofSteps(1)
                .set("study", "method=pareto", "points=5")
                .source("coal", "power", "price=20", "co2=1000")
                .source("gas", "power", "price=50", "co2=400")
                .source("wind", "power", "price=110", "limit=5")
                .demand("town", "power", "demand=10")
                .link("coal", "town")
                .link("gas", "town")
                .link("wind", "town");
    }

    public static void assertEfficientAndAudited(List<Plan> front) {
        front.forEach(plan -> assertThat(Audit.of(plan)).isEmpty());
        for (int point = 1; point < front.size(); point++) {
            assertThat(front.get(point).ledger().totalCost())
                    .isGreaterThan(front.get(point - 1).ledger().totalCost());
            assertThat(front.get(point).ledger().co2())
                    .isLessThan(front.get(point - 1).ledger().co2());
        }
    }

    @Test
    void theLimitsLieEvenlyBetweenTheTwoEnds() throws NoPlan {
        var front = CostFront.in(fuels().solve());
        assertThat(front.stream().mapToDouble(plan -> plan.ledger().co2()).toArray())
                .containsExactly(new double[] {10_000, 8000, 6000, 4000, 2000}, within(1e-4));
        assertThat(front.stream().mapToDouble(plan -> plan.ledger().totalCost()).toArray())
                .containsExactly(new double[] {200, 300, 400, 500, 800}, within(1e-4));
    }

    @Test
    void tiesAtBothEndsGoToTheOtherAim() throws NoPlan {
        var front = CostFront.in(fuels().source("lignite", "power", "price=20", "co2=1200")
                .source("dear-gas", "power", "price=70", "co2=400")
                .link("lignite", "town")
                .link("dear-gas", "town")
                .solve());
        assertThat(front.get(0).ledger().co2()).isCloseTo(10_000, within(1e-4));
        assertThat(front.get(4).ledger().totalCost()).isCloseTo(800, within(1e-4));
    }

    @Test
    void withNothingToTradeTheFrontIsOnePoint() throws NoPlan {
        var result = fuels().set("coal", "co2=0").solve();
        assertThat(CostFront.in(result)).hasSize(1);
        assertThat(Text.each(result.notes())).singleElement().asString().contains("also the cleanest");
    }

    @Test
    void aCapCutsTheFrontAndOneOutOfReachSaysWhatCanBeReached() throws NoPlan {
        assertThat(fuels().set("study", "co2_cap=6000").solve().plan().ledger().totalCost())
                .isCloseTo(400, within(1e-3));
        assertThatThrownBy(fuels().set("study", "co2_cap=1500")::solve).hasMessageContaining("2,000 kg");
    }

    @Test
    void pointsAppearAsTheyAreSolvedAndAStopKeepsThem() throws NoPlan {
        var sizes = new CopyOnWriteArrayList<Integer>();
        var result = Study.run(fuels().set("study", "points=60").project(), Request.PLAIN, new Watcher() {
            @Override
            public boolean stopRequested() {
                return sizes.size() >= 3;
            }

            @Override
            public void growing(Result soFar) {
                sizes.add(CostFront.in(soFar).size());
            }
        });
        assertThat(sizes).isSorted().doesNotHaveDuplicates();
        assertThat(CostFront.in(result)).hasSizeBetween(3, 59);
        assertThat(Text.each(result.notes())).singleElement().asString().contains("of the front's 60 points");
    }

    @Test
    void anAdoptedPointSolvesToTheSamePlan() throws NoPlan {
        var sketch = fuels().set("wind", "size=optimised", "capex=1000");
        var result = sketch.solve();
        var point = result.showing(CostFront.in(result).get(4));
        var variant = Adoption.ofPoint(sketch.project(), "Clean", point);
        var again = new Sketch(variant.applyTo(sketch.project())).solve();
        assertThat(again.project().optimised()).isEmpty();
        assertThat(CostFront.in(again)).isEmpty();
        assertThat(again.plan().ledger().totalCost())
                .isCloseTo(point.plan().ledger().totalCost(), withinPercentage(0.01));
    }

    @Property(tries = 40, seed = "8")
    void noPlanOfARandomNetworkDominatesAPoint(@ForAll @IntRange(max = 1_000_000) int seed) throws NoPlan {
        var sketch = RandomNetwork.withLifeCycle(seed, 24).set("study", "method=pareto", "points=5");
        var found = sketch.solveIfPossible();
        Checked.atLeast(38, "networks with a front", found.isPresent());
        Checked.atLeast(
                38,
                "proven fronts of several points",
                found.filter(front -> front.isOptimal() && CostFront.in(front).size() > 1)
                        .isPresent());
        if (found.isEmpty()) {
            assertThatThrownBy(sketch.set("study", "method=least-cost")::solve).isInstanceOf(NoPlan.class);
            return;
        }
        var result = found.get();
        assertEfficientAndAudited(CostFront.in(result));
        for (var plan : result.isOptimal() ? CostFront.in(result) : List.<Plan>of()) {
            var ledger = plan.ledger();
            double scale = 1
                    + ledger.totals().stream()
                            .filter(entry -> entry.heading().category().isMoney())
                            .mapToDouble(entry -> Math.abs(entry.amount()))
                            .sum();
            var rival = sketch.set("study", "method=least-cost", "co2_cap=" + (ledger.co2() + 1e-9 * ledger.grossCo2()))
                    .solve()
                    .plan();
            assertThat(rival.ledger().totalCost()).isGreaterThan(ledger.totalCost() - 1e-4 * scale);
            if (plan.project().economics().isPresentValue()) {
                assertThat(Appraisal.of(plan).netPresentValue()).isCloseTo(-ledger.totalCost(), within(1e-6 * scale));
            }
        }
    }
}
