package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.model.accounts.CashFlows;
import entente.model.accounts.Ledger;
import entente.model.appraisal.Appraisal;
import entente.model.audit.Audit;
import entente.testing.Plants;
import entente.text.Text;
import entente.tools.samples.Sketch;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Minimum loads, starts, times, ramps, curves and ageing, on cases that can be worked out on paper. */
class RunningTest {
    private static double[] numbers(String list) {
        return Stream.of(list.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    private static double cost(Sketch sketch) throws NoPlan {
        return sketch.solve().plan().ledger().totalCost();
    }

    @ParameterizedTest
    @CsvSource({
        "80 30 60 120, availability=1, 6400",
        "80 30 60 120, min_load=0.4, 7300",
        "80 30 60 120, min_load=0.4 start_cost=500, 8300",
        "80 30 60 120, min_load=0.4 start_cost=2500, 12200",
        "80 80 30 60 60 60, min_load=0.4 min_up_hours=3, 13100",
        "30 30 60 60, min_load=0.4 min_up_hours=3, 5400",
        "20 100 100 20, ramp_up=0.3, 6900",
        "20 100 100 20, ramp_up=0.3 ramp_down=0.3, 7800",
        // After the stop in the second hour it stays off in the third.
        "80 30 60 120, min_load=0.4 min_down_hours=2, 9100",
        "80 30 60 120, min_load=0.4 start_cost=500 starts_on=true, 7800",
        // Stacks follow the load. They start 80 MW, keep 75 of them on at 30 MW, and start 25 more.
        "80 30 60 120, min_load=0.4 commitment=stacks start_cost=500, 6925",
        // The start jumps to 40 + 10 MW, and the stop comes from there.
        "0 100 100 100 0, min_load=0.4 ramp_up=0.1 ramp_down=0.1, 10200",
        "80 30 60 120, availability=0.5, 9100",
        // In the hour in which it is off, it takes 5 MWh of fuel.
        "80 30 60 120, min_load=0.4 standby=0.05, 7400"
    })
    void aPlantKeepsItsLimits(String demand, String settings, double total) throws NoPlan {
        var result = Plants.withBackup(numbers(demand))
                .set("plant", settings.split(" ", -1))
                .solve();

        assertThat(result.plan().ledger().totalCost()).isCloseTo(total, within(1e-3));
        assertThat(result.isOptimal()).isTrue();
    }

    @Test
    void aFreeDumpKeepsThePlantOn() throws NoPlan {
        assertThat(cost(Plants.withBackup(80, 30, 60, 120)
                        .set("plant", "min_load=0.4")
                        .outlet("dump", "power")
                        .link("plant", "dump")))
                .isCloseTo(6600, within(1e-3));
    }

    @Test
    void aPlantThatNeverStopsDumpsEvenForNoDemandUnlessItsStopIsPlanned() throws NoPlan {
        var sketch = Plants.withBackup(0, 0, 60)
                .set("plant", "min_load=0.4", "commitment=always-on")
                .outlet("dump", "power")
                .link("plant", "dump");

        assertThat(cost(sketch)).isCloseTo(20 * 140, within(1e-3));
        assertThat(cost(sketch.series("planned", "", 1, 0, 1).set("plant", "availability=planned")))
                .isCloseTo(20 * 100, within(1e-3));
    }

    @Test
    void aStartCostsTheSameWhateverSizeIsChosen() throws NoPlan {
        // At 75 MW the minimum load is the lowest demand, so one start serves all.
        var plan = Plants.withBackup(80, 30, 60)
                .set("plant", "size=optimised", "max_size=200", "min_load=0.4", "start_cost=500")
                .solve()
                .plan();

        assertThat(plan.size("plant")).isCloseTo(75, within(1e-3));
        assertThat(plan.ledger().totalCost()).isCloseTo(165 * 20 + 5 * 50 + 500, within(1e-2));
    }

    @ParameterizedTest
    @CsvSource({"15, 35", "30, 50", "120, 100"})
    void aRampIsForAnHourAtAnyStepLength(int minutes, double second) throws NoPlan {
        var plan = Sketch.ofSteps(2)
                .set("horizon", "step_minutes=" + minutes)
                .set("study", "method=least-cost")
                .series("need", "MW", 20, 100)
                .source("gas", "h2", "price=20")
                .converter("plant", "h2", "power", "size=100", "ramp_up=0.6")
                .source("backup", "power", "price=50")
                .demand("load", "power", "demand=need")
                .chain("gas", "plant", "load")
                .link("backup", "load")
                .solve()
                .plan();

        assertThat(plan.flow("plant-load").at(1)).isCloseTo(second, within(1e-4));
    }

    @Test
    void aStorageKeepsItsRamps() throws NoPlan {
        var plan = Sketch.ofSteps(2)
                .set("study", "method=least-cost")
                .series("spot", "EUR/MWh", 10, 100)
                .source("grid", "power", "price=spot")
                .storage("battery", "power", "size=20", "ramp_up=0.2")
                .demand("load", "power", "demand=10")
                .chain("grid", "battery", "load")
                .solve()
                .plan();

        // From charging 2 MW to giving 2 MW is a rise of 4.
        assertThat(plan.ledger().totalCost()).isCloseTo(12 * 10 + 8 * 100, within(1e-4));
    }

    private static Sketch withCurve(String commitment, double price) {
        return Sketch.ofSteps(1)
                .set("study", "method=least-cost")
                .source("grid", "power", "price=" + price)
                .converter(
                        "stack", "power", "h2", "size=1", "load_curve=0.2:18,0.5:20,1:17", "commitment=" + commitment)
                .demand("load", "h2", "demand=13.5")
                .chain("grid", "stack", "load");
    }

    @ParameterizedTest
    // Halfway between 10 and 17 kg/h, it takes 0.75 MW. Stacks at their best load take 13.5 / 20 MW, but no more than 1
    // MW of them can be on.
    @CsvSource({"whole, 50, 0.75", "whole, -50, 0.75", "stacks, 50, 0.75", "stacks, -50, 0.79412"})
    void aPlantStaysOnItsCurveEvenWhereWastePays(String commitment, double price, double input) throws NoPlan {
        assertThat(withCurve(commitment, price)
                        .solve()
                        .plan()
                        .flow("grid-stack")
                        .at(0))
                .isCloseTo(input, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "load_curve=0.5:20,0.2:18,1:17|out of order: the load 20 % comes after 50 %",
                "load_curve=0.2:45,1:17|at a load of 20 %, its curve gives 1.5 MWh",
                "load_curve=0.2:18,0.9:17|ends at 90 %",
                "load_curve=15:18,100:17|A load is a share from 0 to 1",
                "load_curve=fast|pairs of a load and a yield",
                "size=optimised|needs a largest size",
                "size=unlimited|needs a size",
                "stack_share=0.2|Type a lifetime in hours"
            })
    void aFaultyPlantIsNamed(String setting, String words) {
        assertThat(withCurve("whole", 50).set("stack", setting).errors())
                .singleElement()
                .asString()
                .contains("stack", words);
    }

    @ParameterizedTest
    @CsvSource({
        "whole, least-cost, cannot run below its minimum load of 40 %",
        "whole, rolling, cannot run below its minimum load of 40 %",
        "always-on, least-cost, never stops"
    })
    void aMinimumLoadThatMakesADemandImpossibleIsNamed(String commitment, String method, String words) {
        var sketch = Plants.withBackup(80, 30)
                .set("backup", "limit=0")
                .set("study", "method=" + method)
                .set("plant", "min_load=0.4", "commitment=" + commitment);

        assertThatThrownBy(sketch::solve)
                .isInstanceOfSatisfying(
                        NoPlan.class,
                        noPlan -> assertThat(Text.each(noPlan.explanation()))
                                .anyMatch(sentence -> sentence.contains(words)));
    }

    @Test
    void aSupplyBelowTheDemandsPressureIsNamed() {
        var sketch = withCurve("whole", 50).set("load", "pressure=350");

        assertThat(sketch.warnings()).anyMatch(words -> words.contains("its own pressure is not known"));
        assertThat(sketch.set("stack", "outlet_pressure=30").errors())
                .singleElement()
                .asString()
                .contains("needs 350 bar, but stack supplies it at 30 bar");
        assertThat(sketch.set("stack", "outlet_pressure=350").errors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        // One start, and no second at the edge of a window.
        "60 60 60 60 60 60, min_load=0.4 start_cost=500, 7700",
        // The ramp goes on across the edges: 20, 30, 40, 50, 60 and 70 MW.
        "20 100 100 100 100 100, ramp_up=0.1, 17900",
        // The stop in the second hour lasts into the next window.
        "60 0 60 60 60 60, min_load=0.4 min_down_hours=3, 9600"
    })
    void stateCarriesOverRollingWindows(String demand, String settings, double total) throws NoPlan {
        assertThat(cost(Plants.withBackup(numbers(demand))
                        .set("plant", settings.split(" ", -1))
                        .set("study", "method=rolling", "keep=2", "look_ahead=2")))
                .isCloseTo(total, within(1e-3));
    }

    @Test
    void wearByTheHourEntersTheOutcomeAndTheCashFlows() throws NoPlan {
        // Each hour on wears 300. That pays for 30 MW, which save 900, and not for 5 MW.
        var sketch = Plants.withBackup(30, 5)
                .set("economics", "basis=present-value", "years=1", "repeats=1")
                .actor("site", "objective=cost", "target=0", "walk_away=1e6")
                .set("plant", "owner=site", "capex=3000", "lifetime=1", "lifetime_hours=1000")
                .set("load", "owner=site");
        var plan = sketch.solve().plan();

        double cost = 300_000 + 30 * 20 + 300 + 5 * 50;
        assertThat(plan.outcome(plan.project().actors().get(0))).isCloseTo(cost, within(1e-3));
        assertThat(new Appraisal(plan, Optional.of("site")).netPresentValue()).isCloseTo(-cost, within(1e-3));
    }

    /** It makes 1 MW for 1,000 hours in each of five years. */
    private static Sketch ageing() {
        return Sketch.ofSteps(1)
                .set("study", "method=least-cost")
                .set("economics", "basis=present-value", "years=5", "first_year=2030", "repeats=1000")
                .actor("site", "objective=cost", "target=0", "walk_away=1e9")
                .source("gas", "h2", "price=1")
                .converter("plant", "h2", "power", "owner=site", "yield=0.01", "size=200", "capex=50")
                .set("plant", "lifetime_hours=3000", "stack_share=0.2", "degradation=0.1")
                .demand("load", "power", "owner=site", "demand=1")
                .chain("gas", "plant", "load");
    }

    @Test
    void aStackAgesAndIsBoughtAgainInItsYear() throws NoPlan {
        var result = ageing().solve();
        var flows = CashFlows.of(
                result.project(),
                result.plan().ledger(),
                result.project().actors().get(0));

        // In the middle of its years it has 95, 85 and 75 % left, and then 95 and 85 % again.
        double fuel = 1000 * 100 / 0.87;
        assertThat(IntStream.rangeClosed(0, 5).mapToDouble(flows::afterTax).toArray())
                .containsExactly(new double[] {-10_000, -fuel, -fuel, -fuel - 2000, -fuel, -fuel}, within(1e-2));
        assertThat(result.project().asksTheSameAs(ageing().project())).isTrue();
    }

    @Test
    void eachStageHasItsOwnMeanYield() throws NoPlan {
        var plan = ageing().stage("new", 2030).stage("old", 2032).solve().plan();

        assertThat(plan.project().periods().stream()
                        .mapToDouble(period -> plan.in(period).flow("gas-plant").at(0))
                        .toArray())
                .containsExactly(new double[] {100 / 0.9, 100 / 0.85}, within(1e-4));
    }

    @Test
    void aStackIsAlsoPaidForOnTheAnnualisedBasis() throws NoPlan {
        var plan = ageing().set("economics", "basis=annualised").solve().plan();

        // One stack of 2,000 in five years, for one hour of a year.
        assertThat(plan.ledger().sum(heading -> heading.category() == Ledger.Category.REPLACEMENT))
                .isCloseTo(2000 / 5.0 / 8760, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "min_load=0.7, minimum load",
        "min_up_hours=2, up time",
        "min_down_hours=2, down time",
        "ramp_up=0.1, ramp_up",
        "ramp_down=0.1, ramp_down",
        "availability=0.9, size",
        "commitment=always-on, never stops",
        "'load_curve=0.4:0.9,1:1', load curve",
        "standby=0.1, ratio"
    })
    void theAuditFindsAPlanThatBreaksALimit(String setting, String rule) throws NoPlan {
        var sketch = Plants.withBackup(80, 30, 60, 120).set("plant", "min_load=0.4");
        var plan = sketch.solve().plan();

        assertThat(Audit.of(plan.of(sketch.set("plant", setting).project())))
                .anyMatch(finding -> finding.startsWith("plant, " + rule));
    }
}
