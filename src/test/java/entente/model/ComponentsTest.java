package entente.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.lp.search.Solvers;
import entente.model.Trace.Measure;
import entente.model.plan.Plan;
import entente.study.NoPlan;
import entente.study.Request;
import entente.testing.Markets;
import entente.tools.samples.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComponentsTest {
    private static Plan plan(Sketch sketch) throws NoPlan {
        return sketch.solve().plan();
    }

    @Test
    void cheapSourceIsUsedUpToItsLimit() throws NoPlan {
        var plan = plan(Sketch.ofSteps(1)
                .source("cheap", "power", "price=10", "limit=3")
                .source("dear", "power", "price=50")
                .demand("a", "power", "demand=2")
                .demand("b", "power", "demand=2")
                .link("cheap", "a")
                .link("cheap", "b")
                .link("dear", "a")
                .link("dear", "b"));
        assertThat(plan.ledger().totalCost()).isCloseTo(80, within(1e-6));
    }

    @Test
    void solarParkIsSizedForItsDullestHour() throws NoPlan {
        var plan = plan(Sketch.ofSteps(2)
                .series("sun", "%", 100, 25)
                .source("park", "power", "size=optimised", "profile=sun", "capex=1")
                .demand("load", "power", "demand=2")
                .link("park", "load"));
        assertThat(plan.size("park")).isCloseTo(8, within(1e-6));
    }

    @Test
    void unservedShareGoesToTheDearestHour() throws NoPlan {
        var plan = plan(Sketch.ofSteps(2)
                .series("price", "EUR/MWh", 10, 90)
                .source("grid", "power", "price=price")
                .demand("load", "power", "demand=10", "unserved_share=0.25")
                .link("grid", "load"));
        assertThat(plan.timeline("load", Measure.UNSERVED).stream().toArray())
                .containsExactly(new double[] {0, 5}, within(1e-6));
    }

    @Test
    void outletTakesWhatPaysUpToItsLimitAndItsLinks() throws NoPlan {
        var sketch = Sketch.ofSteps(2)
                .series("price", "EUR/MWh", 40, 60)
                .source("grid", "power", "price=50")
                .outlet("export", "power", "price=price", "limit=3")
                .link("grid", "export");
        assertThat(plan(sketch).ledger().totalCost()).isCloseTo(-30, within(1e-6));
        assertThat(plan(sketch.set("grid-export", "limit=2")).ledger().totalCost())
                .isCloseTo(-20, within(1e-6));
    }

    @Test
    void converterKeepsAllItsRatios() throws NoPlan {
        var plan = plan(Sketch.ofSteps(1)
                .carrier("water", "unit=kg")
                .carrier("heat", "unit=MWh")
                .source("grid", "power", "price=100")
                .source("well", "water", "limit=100")
                .source("mains", "water", "price=0.01")
                .converter("stack", "power", "h2", "yield=20", "other_inputs=water:200", "other_outputs=heat:0.25")
                .set("stack", "running_cost=0.5", "sized_by=output")
                .demand("load", "h2", "demand=40")
                .outlet("district", "heat", "price=20")
                .chain("grid", "stack", "load")
                .link("well", "stack")
                .link("mains", "stack")
                .link("stack", "district"));
        assertThat(plan.flow("mains-stack").at(0)).isCloseTo(300, within(1e-6));
        assertThat(plan.size("stack")).isCloseTo(40, within(1e-6));
        assertThat(plan.ledger().totalCost()).isCloseTo(200 + 3 + 20 - 10, within(1e-6));
    }

    @Test
    void convertersInARowShareTheirLinks() throws NoPlan {
        var plan = plan(Sketch.ofSteps(1)
                .source("grid", "power", "price=100")
                .converter("cell", "h2", "power", "yield=0.02")
                .converter("stack", "power", "h2", "yield=20")
                .demand("load", "power", "demand=2")
                .chain("grid", "stack", "cell", "load"));
        assertThat(plan.flow("grid-stack").at(0)).isCloseTo(5, within(1e-6));
    }

    @Test
    void captureRemovesJustWhatTheQuotaAsksAndNoMoreThanItsRate() throws NoPlan {
        var sketch = Sketch.ofSteps(1)
                .actor("maker", "quota=3.5")
                .source("gas", "power")
                .converter("reformer", "power", "h2", "owner=maker", "yield=20", "co2=10")
                .capture("capture", "reformer", "running_cost=0.1")
                .demand("load", "h2", "demand=10")
                .chain("gas", "reformer", "load");
        var plan = plan(sketch);
        assertThat(plan.size("capture")).isCloseTo(65, within(1e-6));
        assertThat(plan.ledger().co2()).isCloseTo(35, within(1e-6));
        assertThat(plan.ledger().totalCost()).isCloseTo(6.5, within(1e-6));
        assertThatThrownBy(() -> plan(sketch.set("capture", "max_rate=0.6")))
                .hasMessageContaining("highest capture rate, 60 %");
    }

    @Test
    void purchasesFromOneGridAreBookedToEachTakerAndPaymentsCancel() throws NoPlan {
        var ledger = plan(Sketch.ofSteps(1)
                        .actor("a", "target=1000")
                        .actor("b", "objective=cost")
                        .source("grid", "power", "price=100", "co2=50")
                        .converter("stack", "power", "h2", "owner=a", "yield=20")
                        .demand("lights", "power", "owner=b", "demand=3")
                        .demand("buses", "h2", "owner=b", "demand=20", "price=1")
                        .link("grid", "stack")
                        .link("grid", "lights")
                        .link("stack", "buses", "price=8"))
                .ledger();
        assertThat(ledger.netCostOf("a")).isCloseTo(100 - 160, within(1e-6));
        assertThat(ledger.netCostOf("b")).isCloseTo(300 + 160 - 20, within(1e-6));
        assertThat(ledger.co2Of("a")).isCloseTo(50, within(1e-6));
        assertThat(ledger.co2Of("b")).isCloseTo(150, within(1e-6));
        assertThat(ledger.totalCost()).isCloseTo(380, within(1e-6));
    }

    /**
     * Eight steps of 12 hours cover two days of January and two of February. A step must buy half its power dear to
     * meet the quota, but the first earns a credit that would cover all seven others, if the period reaches them.
     */
    @ParameterizedTest
    @CsvSource({"step, 3.5", "day, 3", "month, 2", "horizon, 0"})
    void longerQuotaPeriodsAreCheaper(String period, double dearSteps) throws NoPlan {
        var plan = plan(Sketch.ofSteps(8)
                .set("horizon", "start=2022-01-30T00:00Z", "step_minutes=720")
                .series("co2", "kg/MWh", -300, 100, 100, 100, 100, 100, 100, 100)
                .actor("maker", "quota=2.5", "quota_period=" + period)
                .source("grid", "power", "co2=co2")
                .source("green", "power", "price=1")
                .converter("stack", "power", "h2", "owner=maker", "yield=20")
                .demand("load", "h2", "demand=20")
                .chain("grid", "stack", "load")
                .link("green", "stack"));
        assertThat(plan.ledger().totalCost()).isCloseTo(12 * dearSteps, within(1e-6));
    }

    @Test
    void oppositeContractsAtOnePriceCarryOnlyWhatIsNeeded() throws NoPlan {
        var plan = Markets.easyBuyer(Markets.seller(Markets.oneHour("leximin"), "maker", 1, 0), "town")
                .junction("works", "h2", "owner=maker")
                .junction("depot", "h2", "owner=town")
                .link("maker-plant", "works")
                .link("depot", "town-load")
                .link("works", "depot", "price=5")
                .link("depot", "works", "price=5")
                .solve(Request.PLAIN.on(Solvers.Choice.INTERIOR))
                .plan();
        assertThat(plan.flow("works-depot").at(0)).isCloseTo(10, within(1e-5));
        assertThat(plan.flow("depot-works").at(0)).isZero();
    }

    @Test
    void contractWithAPriceSeriesReportsWhatWasPaidOnAverage() throws NoPlan {
        var sketch = Markets.easyBuyer(Markets.seller(Sketch.ofSteps(2), "maker", 1, 0), "town")
                .series("tariff", "EUR/kg", 4, 8)
                .series("need", "kg/h", 30, 10)
                .set("town-load", "demand=need")
                .link("maker-plant", "town-load", "price=tariff");
        assertThat(plan(sketch).price(sketch.project().contracts().get(0))).isCloseTo(5, within(1e-9));
    }
}
