package entente.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.lp.search.Solvers.Choice;
import entente.model.Trace.Measure;
import entente.model.accounts.Ledger.Category;
import entente.project.Names;
import entente.project.component.Component;
import entente.project.time.Series;
import entente.project.time.Timeline;
import entente.study.NoPlan;
import entente.study.Request;
import entente.testing.Markets;
import entente.tools.samples.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small inputs on which other tools of this field have gone wrong. */
class PitfallsTest {
    private static Sketch batteryAtANegativePrice(String startLevel) {
        return Sketch.ofSteps(3)
                .source("grid", "power", "price=-50")
                .junction("bus", "power")
                .storage(
                        "battery",
                        "power",
                        "size=10",
                        "charge_efficiency=0.9",
                        "discharge_efficiency=0.9",
                        "start_level=" + startLevel)
                .chain("grid", "bus", "battery", "bus");
    }

    @ParameterizedTest
    @EnumSource
    void fullBatteryEarnsNothingByChargingAndDischargingAtOnce(Choice solver) throws NoPlan {
        var result = batteryAtANegativePrice("1").solve(Request.PLAIN.on(solver));
        assertThat(result.plan().ledger().totalCost()).isCloseTo(0, within(1e-4));
        assertThat(result.isOptimal()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void norDoesAHalfFullOne(Choice solver) throws NoPlan {
        var result = batteryAtANegativePrice("0.5").solve(Request.PLAIN.on(solver));
        assertThat(result.plan().ledger().totalCost()).isCloseTo(0, within(1e-4));
        assertThat(result.isOptimal()).isTrue();
    }

    @Test
    void endlessLoopIsNamed() {
        var sketch = Sketch.ofSteps(2)
                .source("grid", "power", "name=Grid", "price=50")
                .junction("bus", "power", "name=Busbar")
                .outlet("export", "power", "name=Export", "price=60")
                .demand("load", "power", "name=Lights", "demand=1")
                .chain("grid", "bus", "export")
                .link("bus", "load");
        var noPlan = catchThrowableOfType(NoPlan.class, sketch::solve);
        assertThat(noPlan.reason()).isEqualTo(NoPlan.Reason.UNBOUNDED);
        assertThat(noPlan)
                .hasMessageContaining("Grid → Busbar → Export")
                .hasMessageContaining("Limit a source")
                .hasMessageNotContaining("Lights");
    }

    @Test
    void stockIsRestoredByTheEndUnlessTheUserFreesIt() throws NoPlan {
        var sketch = Sketch.ofSteps(1)
                .source("supply", "h2", "price=3")
                .storage("tank", "h2", "size=100", "start_level=1")
                .demand("load", "h2", "demand=100")
                .chain("supply", "tank", "load");
        assertThat(sketch.solve().plan().ledger().totalCost()).isCloseTo(300, within(1e-6));
        assertThat(sketch.set("tank", "cycle=none").solve().plan().ledger().totalCost())
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void fixingTheOptimisedSizesGivesTheSameCost() throws NoPlan {
        var sketch = dailyPattern(1, 60);
        var optimised = sketch.solve().plan();
        assertThat(optimised.size("tank")).isPositive();
        optimised.sizes().forEach((id, size) -> sketch.set(id, "size=" + size));
        assertThat(sketch.solve().plan().ledger().totalCost())
                .isCloseTo(optimised.ledger().totalCost(), withinPercentage(1e-6));
    }

    @Test
    void cyclicTankServesADemandThatComesBeforeTheSupply() throws NoPlan {
        var plan = Sketch.ofSteps(2)
                .series("late", "kg/h", 0, 10)
                .series("early", "kg/h", 10, 0)
                .source("supply", "h2", "limit=late")
                .storage("tank", "h2", "size=10")
                .demand("load", "h2", "demand=early")
                .chain("supply", "tank", "load")
                .solve()
                .plan();
        assertThat(plan.timeline("tank", Measure.LEVEL).stream().toArray())
                .containsExactly(new double[] {10, 0, 10}, within(1e-6));
    }

    @Test
    void startLevelOutsideTheLimitsIsRefusedNamingBothFields() {
        assertThat(dailyPattern(1, 60)
                        .set("tank", "name=Tank", "min_level=0.3", "start_level=0.2")
                        .errors())
                .containsExactly(
                        "Tank (tank.start_level): the start level, 20 %, is below the lowest level (min_level), 30 %. Change either.");
    }

    /** Power is cheap for the first half of each day, and 20 kg/h are needed throughout. */
    private static Sketch dailyPattern(int days, int stepMinutes) {
        var sketch = Sketch.ofSteps(days * 1440 / stepMinutes).set("horizon", "step_minutes=" + stepMinutes);
        var price = Timeline.generate(2 * days, half -> half % 2 == 0 ? 20 : 200);
        return sketch.series(new Series(
                        "price", "", "EUR/MWh", "", sketch.project().horizon().start(), 720, price))
                .source("grid", "power", "price=price")
                .converter("stack", "power", "h2", "yield=20", "capex=600000", "lifetime=10")
                .storage("tank", "h2", "capex=1000", "lifetime=10")
                .demand("load", "h2", "demand=20")
                .chain("grid", "stack", "tank", "load");
    }

    @ParameterizedTest
    @CsvSource({"1, 15", "1, 60", "1, 120", "365, 60"})
    void neitherTheStepNorTheNumberOfEqualDaysChangesSizesAndDailyCost(int days, int stepMinutes) throws NoPlan {
        var plan = dailyPattern(days, stepMinutes).solve().plan();
        assertThat(plan.size("stack")).isCloseTo(2, withinPercentage(1e-3));
        assertThat(plan.size("tank")).isCloseTo(240, withinPercentage(1e-3));
        assertThat(plan.ledger().totalCost() / days)
                .isCloseTo(24 * 20 + (2 * 60_000 + 240 * 100) / 365.0, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 60, 120})
    void idleTankLosesTheSameShareAtAnyStep(int stepMinutes) throws NoPlan {
        int steps = 1440 / stepMinutes;
        var plan = Sketch.ofSteps(steps)
                .set("horizon", "step_minutes=" + stepMinutes)
                .storage("tank", "h2", "size=100", "start_level=1", "cycle=none", "self_discharge=0.01")
                .solve()
                .plan();
        assertThat(plan.timeline("tank", Measure.LEVEL).at(steps)).isCloseTo(100 * Math.pow(0.99, 24), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0, 100", "0.05, 129.50"})
    void aThousandInvestedForTenYearsCostsItsAnnuity(double rate, double yearly) throws NoPlan {
        var plan = Sketch.ofSteps(365)
                .set("horizon", "step_minutes=1440")
                .set("economics", "interest_rate=" + rate)
                .source("park", "power", "size=1", "capex=1000", "lifetime=10")
                .solve()
                .plan();
        assertThat(plan.ledger().totalCost()).isCloseTo(yearly, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(doubles = {16, 20})
    void electrolyserCostsTheSamePerElectricMegawattAtAnyYield(double kilogramsPerMwh) throws NoPlan {
        var plan = dailyPattern(1, 60)
                .set("stack", "yield=" + kilogramsPerMwh)
                .solve()
                .plan();
        double invested = plan.ledger()
                .sum(heading -> heading.element().equals("stack") && heading.category() == Category.INVESTMENT);
        assertThat(invested / plan.flow("grid-stack").peak()).isCloseTo(60_000 / 365.0, within(1e-6));
        assertThat(Names.size(plan.project(), plan.project().get("stack", Component.class), 2)
                        .text())
                .isEqualTo("2 MW of electricity in");
    }

    @Test
    void targetsAreRecomputedWhenAPriceChanges() throws NoPlan {
        var sketch = Markets.twoSellers("leximin");
        assertThat(sketch.solve().scales().get("dirty").target()).isCloseTo(30, within(1e-6));
        assertThat(sketch.set("dirty-plant-town-load", "price=6")
                        .solve()
                        .scales()
                        .get("dirty")
                        .target())
                .isCloseTo(40, within(1e-6));
    }

    @Test
    void seriesShorterThanTheHorizonIsRefusedNotRepeated() {
        assertThat(dailyPattern(1, 60).set("horizon", "steps=48").errors())
                .singleElement()
                .asString()
                .contains("series.price", "use only the first 24 steps");
    }
}
