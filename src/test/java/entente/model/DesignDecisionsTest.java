package entente.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.model.plan.Totals;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Watcher;
import entente.study.fairness.FairnessLevels;
import entente.study.methods.Study;
import entente.testing.Markets;
import entente.tools.samples.Sketch;
import entente.tools.samples.ThreeClusters;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignDecisionsTest {
    /** 10 kg/h for one hour, from a supplier at 5 or from an own plant at 1. A present value of one year counts all once. */
    private static Sketch makeOrBuy(String... plant) {
        return Sketch.ofSteps(1)
                .set("economics", "basis=present-value", "years=1", "repeats=1")
                .source("supplier", "h2", "price=5")
                .source("plant", "h2", "price=1", "size=optimised", "max_size=50")
                .set("plant", plant)
                .demand("load", "h2", "demand=10")
                .link("supplier", "load")
                .link("plant", "load");
    }

    @ParameterizedTest
    @CsvSource({"39,10,49", "41,0,50"})
    void fixedCostIsPaidOnlyIfBuilt(double fixedCost, double size, double total) throws NoPlan {
        var result = makeOrBuy("fixed_cost=" + fixedCost).solve();
        assertThat(result.plan().size("plant")).isCloseTo(size, within(1e-6));
        assertThat(result.plan().ledger().totalCost()).isCloseTo(total, within(1e-6));
        assertThat(result.isOptimal()).isTrue();
    }

    @Test
    void hugeLargestSizeDoesNotHideTheFixedCost() throws NoPlan {
        assertThat(makeOrBuy("fixed_cost=39", "max_size=1e9")
                        .solve()
                        .plan()
                        .ledger()
                        .totalCost())
                .isCloseTo(49, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1,12,22", "3,8,42"})
    void sizeComesInWholeUnits(double capex, double size, double total) throws NoPlan {
        var plan = makeOrBuy("unit_size=4", "capex=" + capex).solve().plan();
        assertThat(plan.size("plant")).isCloseTo(size, within(1e-6));
        assertThat(plan.ledger().totalCost()).isCloseTo(total, within(1e-6));
    }

    @Test
    void presentValueDiscountsMoneyButNotCo2() throws NoPlan {
        var plan = makeOrBuy("size=10", "capex=7", "co2=2")
                .set("economics", "years=2", "repeats=3", "interest_rate=0.1")
                .solve()
                .plan();
        assertThat(plan.ledger().totalCost()).isCloseTo(70 + 30 / 1.1 + 30 / 1.21, within(1e-9));
        assertThat(plan.ledger().co2()).isCloseTo(120, within(1e-9));
        var totals = new Totals(plan);
        assertThat(totals.ledger(totals.horizon()).totalCost())
                .isCloseTo(plan.ledger().totalCost(), within(1e-9));
    }

    @Test
    void pricesStayPricesUnderPresentValue() throws NoPlan {
        var plan = Markets.twoSellers("least-cost")
                .set("economics", "basis=present-value", "interest_rate=0.05")
                .set("dirty-plant-town-load", "price_max=6")
                .solve()
                .plan();
        assertThat(plan.outcome(plan.project().get("town", Actor.class))).isCloseTo(5, within(1e-9));
        assertThat(plan.price(plan.project().contracts().get(0))).isCloseTo(5, within(1e-9));
    }

    @Test
    void fairDealDecidesWhatIsBuilt() throws NoPlan {
        var result = Markets.twoSellers("leximin")
                .set("economics", "basis=present-value", "years=1", "repeats=1")
                .set("clean-plant", "size=optimised", "max_size=10", "fixed_cost=10")
                .solve();
        // With a share x for "dirty": x = (20 (1 − x) − 10) / 10.
        assertThat(FairnessLevels.in(result).get(0).satisfaction()).isCloseTo(1.0 / 3, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"true,110", "false,200"})
    void pipeIsBuiltWhereItsFlowsPayForIt(boolean bothWays, double total) throws NoPlan {
        var sketch = Sketch.ofSteps(2)
                .set("economics", "basis=present-value", "years=1", "repeats=1")
                .series("early", "EUR/kg", 0, 10)
                .series("late", "EUR/kg", 10, 0);
        for (String site : List.of("early", "late")) {
            sketch.source(site + "-plant", "h2", "price=" + site)
                    .junction(site + "-hub", "h2")
                    .demand(site + "-load", "h2", "demand=10")
                    .chain(site + "-plant", site + "-hub", site + "-load");
        }
        var plan = sketch.pipeline(
                        "pipe", "h2", "length=11", "cost_per_metre=10", "max_size=20", "both_ways=" + bothWays)
                .chain("early-hub", "pipe", "late-hub")
                .solve()
                .plan();
        assertThat(plan.ledger().totalCost()).isCloseTo(total, within(1e-6));
        assertThat(plan.size("pipe")).isCloseTo(bothWays ? 10 : 0, within(1e-6));
    }

    @Test
    void stopKeepsTheBestPlanSoFarWithItsGap() throws NoPlan {
        var project = ThreeClusters.project(24);
        var best = Study.run(project, Request.PLAIN, Watcher.NONE);
        int kept = 0;
        for (int polls = 1; polls < 100_000 && kept == 0; polls += polls / 4 + 1) {
            var left = new AtomicInteger(polls);
            try {
                var early = Study.run(project, Request.PLAIN, () -> left.decrementAndGet() < 0);
                assertThat(early.proof().gap()).isGreaterThan(best.proof().gap());
                assertThat(early.plan().ledger().totalCost()
                                * (1 - early.proof().gap()))
                        .isLessThan(best.plan().ledger().totalCost());
                kept++;
            } catch (NoPlan stopped) {
                assertThat(stopped.reason()).isEqualTo(NoPlan.Reason.STOPPED);
            }
        }
        assertThat(kept).isEqualTo(1);
    }

    @Test
    void decisionsThatCannotBeMadeAreNamed() {
        assertThat(makeOrBuy("fixed_cost=1", "max_size=unlimited").errors())
                .singleElement()
                .asString()
                .contains("plant.max_size");
        assertThat(makeOrBuy("size=10", "unit_size=4").errors())
                .singleElement()
                .asString()
                .contains("plant.unit_size");
    }
}
