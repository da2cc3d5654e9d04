package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.files.runs.RunFolder;
import entente.lp.Monitor;
import entente.lp.Solution;
import entente.lp.search.Benders;
import entente.lp.search.Solvers;
import entente.model.audit.Audit;
import entente.model.formulation.Model;
import entente.model.plan.ShadowPrice;
import entente.model.plan.Totals;
import entente.negotiation.preview.PhysicalNetwork;
import entente.negotiation.preview.PlanPool;
import entente.negotiation.preview.Preview;
import entente.present.table.ShadowTable;
import entente.project.Variant;
import entente.project.edit.Removal;
import entente.project.parameter.Value;
import entente.study.explain.ShadowPrices;
import entente.study.explain.Spread;
import entente.study.front.CostFront;
import entente.testing.RandomNetwork;
import entente.text.Message;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
@net.jqwik.api.Tag("slow")
class ScenariosTest {
    /** 4 MW for an hour, from turbines at 100 each that give 2 MW or 1 MW, or from the grid. */
    private static Sketch weather() {
        return Sketch.ofSteps(1)
                .set("economics", "basis=present-value", "years=1", "repeats=1")
                .source(
                        "wind",
                        "power",
                        "size=optimised",
                        "unit_size=2",
                        "priced_by_unit=true",
                        "capex=100",
                        "unit_output=2")
                .source("grid", "power", "price=150")
                .demand("town", "power", "demand=4")
                .link("wind", "town")
                .link("grid", "town")
                .scenario("windy", 0.75, "wind.unit_output=2")
                .scenario("calm", 0.25, "wind.unit_output=1");
    }

    private static List<Double> operatingCosts(Result result) {
        return new Spread(result)
                .plans().values().stream()
                        .map(plan -> Math.rint(100 * plan.ledger().operatingCost()) / 100)
                        .toList();
    }

    @Test
    void sizesAreSharedAndOperationDiffers() throws NoPlan {
        var result = weather().solve();
        assertThat(result.plan().size("wind")).isCloseTo(4, within(1e-9));
        assertThat(operatingCosts(result)).containsExactly(0.0, 300.0);
        assertThat(result.plan().ledger().totalCost()).isCloseTo(275, within(1e-6));
        var totals = new Totals(result.plan());
        assertThat(totals.ledger(totals.horizon()).totalCost()).isCloseTo(275, within(1e-6));
    }

    @Test
    void withNoGridTheWorstScenarioSetsTheSizeAndTheOtherSpills() throws NoPlan {
        var plan = weather().set("grid", "limit=0").solve().plan();
        assertThat(plan.size("wind")).isCloseTo(8, within(1e-9));
        assertThat(plan.spilled().get("wind")).isCloseTo(0.75 * 4, within(1e-6));
    }

    @Test
    void whatExistsIsNotPaidFor() throws NoPlan {
        var plan = weather()
                .set("wind", "existing_size=2", "fixed_cost=5", "max_size=20")
                .solve()
                .plan();
        assertThat(plan.ledger().totalCost()).isCloseTo(180, within(1e-6));
        assertThat(weather()
                        .set("wind", "existing_size=10", "fixed_cost=5", "max_size=20")
                        .solve()
                        .plan()
                        .ledger()
                        .totalCost())
                .isZero();
        assertThat(weather().set("wind", "existing_size=10", "max_size=4").errors())
                .singleElement()
                .asString()
                .contains("10 MW exist already");
    }

    @Test
    void anUnservedShareIsPooledAndHasAShadowPriceInEachScenario() throws NoPlan {
        // Of 10 MWh in all, 1 may go unserved, although that is a quarter of the town's.
        var result = weather()
                .set("power", "unserved_share=0.1")
                .source("dam", "power")
                .demand("mill", "power", "demand=6")
                .link("dam", "mill")
                .set("wind", "size=4")
                .solve();
        assertThat(operatingCosts(result)).containsExactly(0.0, 150.0);
        var calm = ShadowPrices.in(result).stream()
                .filter(price -> price.scenario().equals("calm"))
                .findFirst()
                .orElseThrow();
        assertThat(calm.value()).isCloseTo(37.5, within(1e-6));
        assertThat(calm.withinScenario(result.project())).isCloseTo(150, within(1e-6));
    }

    @Test
    void aLimitIsWorthWhatLooseningItSaves() throws NoPlan {
        var sketch = Sketch.ofSteps(2)
                .set("economics", "basis=present-value", "years=1", "repeats=365")
                .set("study", "co2_cap=1e9")
                .source("cheap", "power", "price=20", "limit=1")
                .source("dear", "power", "price=50")
                .demand("town", "power", "demand=3")
                .link("cheap", "town")
                .link("dear", "town");
        var result = sketch.solve();
        var prices =
                ShadowPrices.in(result).stream().collect(Collectors.toMap(ShadowPrice::element, ShadowPrice::value));
        assertThat(prices.get("cheap"))
                .isCloseTo(
                        result.plan().ledger().totalCost()
                                - sketch.set("cheap", "limit=2")
                                        .solve()
                                        .plan()
                                        .ledger()
                                        .totalCost(),
                        within(1e-6));
        assertThat(prices.get("town"))
                .as("the marginal price, however often the horizon repeats")
                .isCloseTo(50, within(1e-6));
        assertThat(prices.get("study")).isZero();
        assertThat(ShadowTable.of(result).note())
                .contains("one more MW on the limit of cheap would lower the total cost by €21,900");
    }

    @Test
    void twoEqualScenariosGiveTheResultWithoutAny() throws NoPlan {
        var certain = new Sketch(HydrogenValley.project(24)).solve();
        var twice = new Sketch(HydrogenValley.project(24))
                .scenario("one", 0.5)
                .scenario("other", 0.5)
                .solve();
        assertThat(twice.satisfactionSum()).isCloseTo(certain.satisfactionSum(), within(1e-3));
        assertThat(twice.plan().ledger().co2())
                .isCloseTo(certain.plan().ledger().co2(), withinPercentage(0.5));
    }

    private static Sketch deal() {
        return weather()
                .set("study", "method=leximin")
                .actor("maker", "target=200")
                .actor("buyer", "objective=cost", "target=200", "walk_away=600")
                .set("wind", "owner=maker")
                .set("town", "owner=buyer")
                .set("wind-town", "price=100", "price_min=50", "price_max=150");
    }

    @Test
    void aFairDealIsFairInExpectationAtOnePriceAndShowsEachWorstCase() throws NoPlan {
        // Two turbines sell 3.5 MWh in expectation. The payment p gives (p − 200) / 200 = (525 − p) / 400.
        var result = deal().solve();
        double price = 925.0 / 3 / 3.5;
        assertThat(result.standings())
                .allSatisfy(standing ->
                        assertThat(standing.satisfaction().orElseThrow()).isCloseTo(13.0 / 24, within(1e-3)));
        assertThat(new Spread(result).stakes())
                .allMatch(stakes -> stakes.worstScenario().id().equals("calm"));
        assertThat(new Spread(result).stakes().get(0).worst().outcome()).isCloseTo(2 * price - 200, within(0.1));
        assertThat(new Spread(result).stakes().get(0).best().outcome()).isCloseTo(4 * price - 200, within(0.1));
    }

    @Test
    void theRoomPreviewsAndKeepsADealUnderScenarios(@TempDir Path folder) throws NoPlan, IOException {
        var project = deal().storage("cell", "power", "size=1", "charge_efficiency=0.9", "owner=buyer")
                .chain("grid", "cell", "town")
                .project();
        var pool = new PlanPool(PhysicalNetwork.of(project), 1_000_000);
        var exact = pool.study(project, Request.PLAIN, Watcher.NONE);
        assertThat(Preview.of(project, pool.plansFor(project)).satisfactionSum())
                .isCloseTo(exact.satisfactionSum(), within(1e-3));
        new RunFolder(folder).write(new Run("one", Message.NONE, "", Instant.EPOCH, exact));
        assertThat(new RunFolder(folder).read("one").result().plan()).isEqualTo(exact.plan());
    }

    @Test
    void aContractsPriceMayDifferAndAFrontIsOfExpectedValues() throws NoPlan {
        var sketch = weather()
                .actor("maker")
                .actor("buyer", "objective=cost")
                .set("wind", "owner=maker")
                .set("town", "owner=buyer")
                .set("wind-town", "price=10")
                .set("grid", "co2=400")
                .set("study", "method=pareto");
        var dear = sketch.project()
                .scenarios()
                .get(1)
                .with(new Variant.Change("wind-town", "price", new Value.Amount(30)));
        var result = new Sketch(sketch.project().with(dear)).solve();
        assertThat(result.plan().payment(result.project().contract("wind-town").orElseThrow()))
                .isCloseTo(0.75 * 40 + 0.25 * 60, within(1e-6));
        assertThat(CostFront.in(result).stream()
                        .map(plan -> Math.round(plan.ledger().co2())))
                .containsExactly(200L, 100L, 0L);
    }

    @Test
    void anImpossibleScenarioIsNamed() {
        assertThatThrownBy(weather().set("grid", "limit=0").set("wind", "max_size=6")::solve)
                .hasMessageContaining("Scenario calm: town lacks up to 1 MW")
                .hasMessageNotContaining("windy");
    }

    @Test
    void faultyScenariosAreNamed() {
        assertThat(weather().scenario("storm", 0.1).errors())
                .singleElement()
                .asString()
                .contains("add up to 1.1, not to 1");
        var project = weather().project();
        var calm = project.scenarios().get(1);
        Function<Variant.Change, List<String>> errors = change -> new Sketch(project.with(calm.with(change))).errors();
        assertThat(errors.apply(new Variant.Change("wind", "unit_output", new Value.SeriesRef("lull"))))
                .singleElement()
                .asString()
                .contains("Scenario calm", "“lull”");
        assertThat(errors.apply(new Variant.Change("wind", "capex", new Value.Amount(1))))
                .singleElement()
                .asString()
                .contains("the same in every scenario");
        var tooShort = new Sketch(project)
                .series("none", "MW")
                .project()
                .with(calm.with(new Variant.Change("town", "demand", new Value.SeriesRef("none"))));
        assertThat(new Sketch(tooShort).errors()).singleElement().asString().contains("Scenario calm");
        assertThat(Removal.of(project, Set.of("wind")).scenarios())
                .allMatch(scenario -> scenario.changes().isEmpty());
    }

    @Property(tries = 40, seed = "9")
    void theDecompositionAgreesWithTheWholeProgram(@ForAll @IntRange(max = 1_000_000) int seed) {
        var model = Model.of(RandomNetwork.withScenarios(seed, 24).project());
        var program = model.network().minimise(model.costAndWaste());
        var whole = new Solvers(Solvers.Choice.HIGHS).solveInIntegers(program, Monitor.NONE);
        for (var choice :
                seed % 4 == 0 ? List.of(Solvers.Choice.AUTO, Solvers.Choice.GLOP) : List.of(Solvers.Choice.AUTO)) {
            try (var benders = new Benders(new Solvers(choice))) {
                var found = benders.solve(program, Monitor.NONE);
                // With the stand-in solvers it may give up, and leave the program to be solved whole.
                if (choice == Solvers.Choice.AUTO) {
                    assertThat(found.isPresent()).isEqualTo(whole.status() == Solution.Status.OPTIMAL);
                }
                found.ifPresent(outcome -> {
                    var near = within(1e-5 * (1 + Math.abs(whole.objective())));
                    assertThat(outcome.objective()).isCloseTo(whole.objective(), near);
                    assertThat(outcome.bound()).isCloseTo(whole.objective(), near);
                    assertThat(Audit.of(model.tidyPlan(outcome))).isEmpty();
                });
            }
        }
    }
}
