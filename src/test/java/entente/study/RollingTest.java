package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.lp.search.Solvers;
import entente.model.Trace;
import entente.model.accounts.Ledger;
import entente.model.appraisal.Appraisal;
import entente.model.appraisal.Wear;
import entente.model.plan.Generation;
import entente.present.table.DisplayTable;
import entente.present.table.SizingTables;
import entente.study.rolling.PerfectForesight;
import entente.testing.Checked;
import entente.testing.RandomNetwork;
import entente.text.Message;
import entente.tools.samples.Sketch;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RollingTest {
    /** Days of one step. Power costs 10, 50, 60 and 100, and a lossless store holds two days' need. */
    private static Sketch days() {
        return Sketch.ofSteps(4)
                .set("horizon", "step_minutes=1440")
                .set("study", "method=rolling")
                .series("price", "EUR/MWh", 10, 50, 60, 100)
                .actor("port", "name=Port", "objective=cost", "target=0", "walk_away=1e6")
                .source("grid", "power", "price=price")
                .storage("store", "power", "size=48", "start_level=0", "owner=port")
                .demand("town", "power", "demand=1", "owner=port")
                .chain("grid", "store", "town");
    }

    @Test
    void anOperatorWhoSeesTwoDaysPaysMoreThanOneWhoSeesAll() throws NoPlan {
        // It buys for each next day only: 2 days at 10, one at 50 and one at 60. Foresight buys three at 10 and one at
        // 50.
        var result = days().solve();
        assertThat(result.plan().ledger().operatingCost()).isCloseTo(24 * 130, within(1e-6));
        assertThat(PerfectForesight.in(result).orElseThrow().ledger().operatingCost())
                .isCloseTo(24 * 80, within(1e-6));
        assertThat(result.proof().gap()).isCloseTo(50.0 / 130, within(1e-6));
        assertThat(SizingTables.foresight(result).rows().get(1))
                .extracting(DisplayTable.Cell::text)
                .containsExactly("Port: cost", "€284,700", "€175,200", "+€109,500");
    }

    @Property(tries = 25, seed = "10")
    void seeingTheWholeHorizonCostsWhatPerfectForesightDoes(@ForAll @IntRange(max = 1_000_000) int seed) throws NoPlan {
        var sketch = seed % 3 == 0 ? RandomNetwork.withScenarios(seed, 24) : RandomNetwork.linear(seed, 48);
        var found = sketch.solveIfPossible();
        Checked.atLeast(23, "networks with a plan", found.isPresent());
        if (found.isEmpty()) {
            return;
        }
        var best = found.get().plan();
        var roomy = best.sizes().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, size -> 1.01 * size.getValue()));
        var fixed = new Sketch(sketch.project().withSizes(roomy))
                .set("study", "method=rolling", "look_ahead=1e6", "keep=1");
        var result = fixed.solve();
        double cost = PerfectForesight.in(result).orElseThrow().ledger().operatingCost();
        assertThat(result.plan().ledger().operatingCost()).isCloseTo(cost, within(1e-5 * (1 + Math.abs(cost))));
        boolean getsThrough = true;
        try {
            assertThat(fixed.set("study", "look_ahead=12", "keep=6")
                            .solve()
                            .plan()
                            .ledger()
                            .operatingCost())
                    .isGreaterThan(cost - 1e-5 * (1 + Math.abs(cost)));
        } catch (NoPlan shortSighted) {
            assertThat(shortSighted.explanation().get(0).text()).contains("cannot get through day");
            getsThrough = false;
        }
        Checked.atLeast(20, "networks that a short look-ahead gets through", getsThrough);
    }

    @Test
    void anImpossibleThirdDayIsNamedAndTwoAreKept() {
        var sketch = days().series("need", "MW", 1, 1, 9, 1)
                .set("town", "demand=need")
                .set("grid", "limit=2");
        assertThatThrownBy(sketch::solve).isInstanceOfSatisfying(NoPlan.class, noPlan -> {
            assertThat(noPlan).hasMessageContainingAll("day 3", "town of Port lacks up to 5 MW", "3 January 2025");
            var kept = noPlan.kept().orElseThrow().plan();
            assertThat(kept.flow("grid-store").stream().toArray()).containsExactly(new double[] {2, 2}, within(1e-6));
            assertThat(kept.ledger().operatingCost()).isCloseTo(48 * 60, within(1e-6));
        });
    }

    @ParameterizedTest
    @CsvSource({"annualised, auto, 8760", "present-value, auto, 8760", "present-value, 10, 960"})
    void theKeptDaysAloneStandForTheYear(String basis, String repeats, double delivered) {
        var sketch = days().series("need", "MW", 1, 1, 5, 1)
                .set("town", "demand=need")
                .set("grid", "limit=2", "price=50")
                .set("store", "size=0")
                .set("economics", "basis=" + basis, "repeats=" + repeats);
        assertThatThrownBy(sketch::solve).isInstanceOfSatisfying(NoPlan.class, noPlan -> {
            var appraisal = Appraisal.of(noPlan.kept().orElseThrow().plan());
            assertThat(appraisal.delivered()).isCloseTo(delivered, within(1e-6));
            assertThat(appraisal.cashFlows()[1]).isCloseTo(-50 * delivered, within(1e-4));
        });
    }

    /** Five days at a flat price. The grid has too little to spare to refill the battery within one look-ahead. */
    private static Sketch tightGrid() {
        return Sketch.ofSteps(20)
                .set("horizon", "step_minutes=360")
                .set("study", "method=rolling")
                .source("grid", "power", "price=50", "limit=1.2")
                .storage("battery", "power", "size=48")
                .demand("load", "power", "demand=1")
                .chain("grid", "battery", "load");
    }

    @ParameterizedTest
    @CsvSource({
        "cycle=horizon, 48, 24",
        "charge_efficiency=0.8, 48, 24",
        "min_level=0.3, 24, 24",
        "cycle=day, 6, 6",
        "cycle=day, 18, 12",
        "start_level=0.5, 48, 24"
    })
    void aStartLevelIsNotSpentBeyondWhatTheCycleCanRepay(String setting, int lookAhead, int keep) throws NoPlan {
        var result = tightGrid()
                .set("battery", setting)
                .set("study", "look_ahead=" + lookAhead, "keep=" + keep)
                .solve();
        assertThat(result.plan().ledger().totalCost()).isCloseTo(6000, within(1e-4));
        assertThat(result.notes().contains(Message.of("study.returnsEachWindow")))
                .isEqualTo(setting.startsWith("start_level"));
    }

    @Test
    void aFreeStartThatTheFirstDaysNeedIsBorrowedAndRepaid() throws NoPlan {
        // Two days need 14.4 MWh more than the grid gives, and the eight after them have 38.4 to spare.
        var sketch = tightGrid()
                .set("horizon", "step_minutes=1440", "steps=10")
                .series("need", "MW", 1.5, 1.5, 1, 1, 1, 1, 1, 1, 1, 1)
                .set("load", "demand=need");
        var plan = sketch.solve().plan();
        assertThat(plan.ledger().totalCost()).isCloseTo(11 * 24 * 50, within(1e-4));
    }

    @Test
    void aStorageThatCannotGetDownToItsStartIsNamed() {
        var sketch = tightGrid()
                .set("horizon", "step_minutes=1440", "steps=3")
                .series("sun", "MW", 2, 1, 1)
                .set("grid", "limit=sun", "may_spill=false")
                .set("battery", "start_level=0")
                .set("load", "demand=0.25")
                .set("battery", "size=1000")
                .set("study", "look_ahead=24");
        assertThatThrownBy(sketch::solve)
                .hasMessageContainingAll("day 3", "battery cannot get down to the level", "link an outlet");
    }

    @Test
    void aQuotaOverTheHorizonCarriesItsBudgetOver() throws NoPlan {
        // Two clean days leave room for two at twice the quota. Each window alone would have to buy the dear clean
        // power.
        var result = Sketch.ofSteps(4)
                .set("horizon", "step_minutes=1440")
                .set("study", "method=rolling", "look_ahead=24")
                .series("content", "kg/MWh", 0, 0, 200, 200)
                .actor("maker", "quota=100", "quota_period=horizon", "carrier=h2", "target=1")
                .source("grid", "power", "price=10", "co2=content")
                .source("clean", "power", "price=90")
                .converter("stack", "power", "h2", "owner=maker", "size=1")
                .demand("town", "h2", "demand=1")
                .chain("grid", "stack", "town")
                .link("clean", "stack")
                .solve();
        assertThat(result.plan().flow("clean-stack").sum()).isZero();
    }

    @Test
    void whatCannotRollIsRefusedByName() {
        assertThat(days().set("study", "keep=72").errors())
                .singleElement()
                .asString()
                .contains("72 h, is longer than the look-ahead, 48 h");
        assertThat(days().set("store", "size=optimised").errors())
                .singleElement()
                .asString()
                .contains("store.size", "must be a number");
        assertThat(days().set("study", "co2_cap=5").errors())
                .singleElement()
                .asString()
                .contains("concerns the whole horizon");
        assertThat(days().set("study", "method=sizing-front").errors())
                .singleElement()
                .asString()
                .contains("no size is left to choose");
    }

    @ParameterizedTest
    @CsvSource({"least-cost, AUTO", "rolling, AUTO", "rolling, HIGHS"})
    void nothingIsBoughtAndSoldAtOnce(String method, Solvers.Choice choice) throws NoPlan {
        var plan = Sketch.ofSteps(2)
                .set("study", "method=" + method)
                .series("sun", "MW", 3, 0)
                .source("grid", "power", "price=50", "limit=10")
                .source("sun", "power", "limit=sun", "may_spill=false")
                .outlet("export", "power", "price=60", "limit=10", "connection=grid")
                .junction("bus", "power")
                .demand("town", "power", "demand=1")
                .chain("grid", "bus", "town")
                .chain("sun", "bus", "export")
                .solve(Request.PLAIN.on(choice))
                .plan();
        assertThat(plan.ledger().totalCost()).isCloseTo(50 - 120, within(1e-6));
        assertThat(Generation.of(plan))
                .singleElement()
                .satisfies(own -> assertThat(own.sold() / own.total()).isCloseTo(2.0 / 3, within(1e-9)));
    }

    @Test
    void aLevelIsHeldAtItsHourFromTheDayGiven() throws NoPlan {
        var level = Sketch.ofSteps(72)
                .set("horizon", "start=2025-03-29T00:00+01:00", "time_zone=Europe/Paris")
                .source("grid", "power", "price=1")
                .demand("town", "power", "demand=1")
                .storage(
                        "store",
                        "power",
                        "size=5",
                        "start_level=0",
                        "cycle=none",
                        "holding_cost=1",
                        "required_level=1",
                        "required_from_day=2")
                .chain("grid", "store", "town")
                .solve()
                .plan()
                .timeline("store", Trace.Measure.LEVEL);
        assertThat(IntStream.range(0, level.length()).filter(step -> level.at(step) > 4.99))
                .as("06:00 on both sides of the clock change")
                .containsExactly(29, 53);
    }

    @Test
    void aBatteryWearsByWhatPassesThroughIt() throws NoPlan {
        // 48 MWh go in and come out, of the 2 × 1,000 × 48 that a new one stands.
        var plan = days().set("study", "method=least-cost")
                .set("store", "capex=2000", "lifetime_cycles=1000")
                .solve()
                .plan();
        double moved = 24
                * (plan.timeline("store", Trace.Measure.CHARGE).sum()
                        + plan.timeline("store", Trace.Measure.DISCHARGE).sum());
        assertThat(moved).isCloseTo(96, within(1e-6));
        assertThat(plan.ledger().sum(heading -> heading.category() == Ledger.Category.WEAR))
                .isCloseTo(48 * 2000 * moved / 96_000, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(Solvers.Choice.class)
    void tiesGoToFewerHoursWhateverTheSolver(Solvers.Choice choice) throws NoPlan {
        var plan = Sketch.ofSteps(48)
                .set("study", "method=rolling")
                .source("grid", "power", "price=50")
                .converter("stack", "power", "h2", "size=4", "capex=1500000", "lifetime_hours=60000")
                .storage("tank", "h2", "size=20", "start_level=0.5")
                .demand("buses", "h2", "demand=1")
                .chain("grid", "stack", "tank", "buses")
                .solve(Request.PLAIN.on(choice))
                .plan();
        assertThat(Wear.of(plan).get(0).hoursOn())
                .as("a quarter of the hours at full load")
                .isEqualTo(12);
    }

    @Test
    void partLoadWearsAsMuchAsFullLoad() throws NoPlan {
        var plan = Sketch.ofSteps(10)
                .source("grid", "power")
                .converter("stack", "power", "h2", "size=4", "capex=1500", "lifetime_hours=600")
                .demand("buses", "h2", "demand=1")
                .chain("grid", "stack", "buses")
                .solve()
                .plan();
        assertThat(plan.ledger().operatingCost()).isCloseTo(25, within(1e-6));
        assertThat(Appraisal.of(plan).paybackFigures().netIncome()).isCloseTo(-8760 * 10, within(1e-3));
    }
}
