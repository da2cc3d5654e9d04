package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.model.audit.Audit;
import entente.model.plan.Addition;
import entente.present.Summary;
import entente.project.component.Component;
import entente.study.alone.Alone;
import entente.testing.Investments;
import entente.testing.Markets;
import entente.testing.RandomNetwork;
import entente.text.Text;
import entente.tools.samples.Sketch;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StagesTest {
    private static List<Double> added(Result result, String id) {
        return Addition.of(result.plan(), result.project().get(id, Component.class)).stream()
                .map(addition -> Math.rint(1e4 * addition.added()) / 1e4)
                .toList();
    }

    private static double cost(Result result) {
        return result.plan().ledger().totalCost();
    }

    @Test
    void withoutInterestThePlantIsBuiltInTwoHalves() throws NoPlan {
        var result = Investments.doubling(0).solve();

        assertThat(cost(result)).isCloseTo(11_000_000, within(1.0));
        assertThat(added(result, "plant")).containsExactly(10.0, 10.0);
        assertThat(result.plan().size("plant")).isCloseTo(20, within(1e-4));
    }

    @Test
    void atFivePercentItPaysToWait() throws NoPlan {
        var result = Investments.doubling(0.05).solve();

        assertThat(cost(result)).isCloseTo(8_984_884, within(1.0));
        assertThat(added(result, "plant")).containsExactly(0.0, 20.0);
    }

    @Test
    void eachAdditionIsReplacedAtTheEndOfItsOwnLife() throws NoPlan {
        var result = Investments.doubling(0)
                .set("plant", "lifetime=8")
                .set("grid", "price=600")
                .solve();

        var additions = Addition.of(result.plan(), result.project().get("plant", Component.class));
        assertThat(additions)
                .map(addition -> addition.yearsReplaced(result.project()))
                .containsExactly(List.of(8, 16), List.of(18));
        assertThat(cost(result)).isCloseTo(6e6 * 20 / 8 + 4e6 * 10 / 8 + 3e6, within(1.0));
    }

    @Test
    void aDateCutsTheOperationAndLeavesTheBuildingWithTheStages() throws NoPlan {
        var result = Investments.twentyYears(0)
                .set("plant", "capex=100000")
                .set("plant-load", "from_year=2035")
                .solve();

        assertThat(result.project().periods()).hasSize(2);
        assertThat(added(result, "plant")).containsExactly(10.0);
        assertThat(cost(result)).isCloseTo(1e6 + 5 * 600_000 + 15 * 100_000, within(1.0));
    }

    @Test
    void aDemandEndsWithItsLastYear() throws NoPlan {
        assertThat(cost(Investments.twentyYears(0)
                        .set("load", "until_year=2034")
                        .solve()))
                .isCloseTo(5 * 600_000, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void stagesInWhichNothingChangesEqualNone(int seed) throws NoPlan {
        String method = seed % 2 == 0 ? "least-cost" : "leximin";
        Supplier<Sketch> drawn = () -> Markets.goingAlone(RandomNetwork.linear(seed, 8), 14)
                .set("study", "method=" + method)
                .set("economics", "basis=present-value", "years=10", "first_year=2030");
        var none = drawn.get().solve();
        var one = drawn.get().stage("only", 2030).solve();
        var three =
                drawn.get().stage("a", 2030).stage("b", 2033).stage("c", 2037).solve();

        for (var staged : seed % 2 == 0 ? List.of(one, three) : List.of(one)) {
            assertThat(cost(staged)).isCloseTo(cost(none), withinPercentage(0.01));
        }
        if (seed % 2 == 1) {
            for (var staged : List.of(one, three)) {
                assertThat(staged.standings())
                        .zipSatisfy(
                                none.standings(),
                                (own, plain) -> assertThat(own.satisfaction().orElse(-1))
                                        .isCloseTo(plain.satisfaction().orElse(-1), within(1e-3)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"least-cost", "leximin", "goal", "nash", "stable", "market"})
    void everyMethodThatGivesADealBuildsInStages(String method) throws NoPlan {
        var result = Investments.growingDepot(method).solve(Request.PLAIN.asking(Inquiry.GROUPS));

        assertThat(added(result, "stack").get(0)).isPositive();
        assertThat(result.plan().size("stack"))
                .isGreaterThan(added(result, "stack").get(0));
        assertThat(Alone.in(result)).isPresent();
        assertThat(Audit.of(result.plan())).isEmpty();
    }

    @Test
    void aPriceIsNegotiatedForEachStage() throws NoPlan {
        var result = Investments.busDepot("leximin")
                .set("sale", "price_min=6", "price_max=7")
                .stage("first", 2030)
                .stage(
                        "second",
                        2040,
                        "depot.fallback_price=12",
                        "sale.price_min=9",
                        "sale.price=9",
                        "sale.price_max=12")
                .solve();

        var prices = result.project().periods().stream()
                .map(result.plan()::in)
                .map(then -> then.price(then.project().contracts().get(0)))
                .toList();
        assertThat(prices.get(0)).isBetween(6 - 1e-6, 7 + 1e-6);
        assertThat(prices.get(1)).isBetween(9 - 1e-6, 12 + 1e-6);
        assertThat(result.standings().get(0).satisfaction().orElseThrow())
                .isCloseTo(result.standings().get(1).satisfaction().orElseThrow(), within(1e-3));
    }

    @Test
    void stagesCombineWithScenarios() throws NoPlan {
        var result = Investments.doubling(0)
                .scenario("cheap", 0.5, "grid.price=5")
                .scenario("dear", 0.5, "grid.price=110")
                .solve();

        // The plant runs only where the grid is dear, so a megawatt saves 50,000 a year on average, as it does at a
        // price of 60.
        assertThat(added(result, "plant")).containsExactly(10.0, 10.0);
        assertThat(cost(result)).isCloseTo(8e6 + 300_000 * 7.5, within(1.0));
    }

    @Test
    void faultyStagesAreNamed() {
        assertThat(Investments.twentyYears(0)
                        .stage("late", 2040)
                        .stage("early", 2035)
                        .errors())
                .singleElement()
                .asString()
                .contains("stages.early.from_year", "not after the stage before it (2040)");
        assertThat(Investments.twentyYears(0).stage("late", 2050).errors())
                .singleElement()
                .asString()
                .contains("2050", "2030–2049");
        assertThat(Investments.doubling(0).set("economics", "basis=annualised").errors())
                .singleElement()
                .asString()
                .contains("need a present value");
        assertThat(Investments.twentyYears(0)
                        .stage("late", 2040, "plant.lifetime=5")
                        .errors())
                .singleElement()
                .asString()
                .contains("plant.lifetime", "same in every stage");
        assertThat(Investments.twentyYears(0)
                        .stage("late", 2040, "grid.enabled=false")
                        .errors())
                .singleElement()
                .asString()
                .contains("until_year");
        assertThat(Investments.twentyYears(0)
                        .set("plant", "size=10")
                        .stage("late", 2040, "plant.size=5")
                        .errors())
                .singleElement()
                .asString()
                .contains("can only grow");
        assertThat(Investments.twentyYears(0)
                        .set("grid", "from_year=2040", "until_year=2035")
                        .errors())
                .singleElement()
                .asString()
                .contains("before it starts");
        assertThat(Investments.doubling(0).scenario("a", 1, "load.demand=3").errors())
                .singleElement()
                .asString()
                .contains("already differs by scenario");
    }

    @Test
    void aStageThatCannotBeServedIsNamed() {
        assertThatThrownBy(() -> Investments.doubling(0)
                        .set("grid", "limit=5")
                        .set("plant", "max_size=10")
                        .solve())
                .isInstanceOfSatisfying(
                        NoPlan.class,
                        noPlan -> assertThat(String.join(" ", Text.each(noPlan.explanation())))
                                .contains("2040–2049")
                                .doesNotContain("2030–2039"));
    }

    @Test
    void aPlantThatDoesNotPayCarriesNothing() throws NoPlan {
        var plan = Investments.growingDepot("leximin")
                .set("grid", "price=125")
                .solve()
                .plan();

        assertThat(plan.size("stack")).isZero();
        assertThat(plan.quantity(plan.project().contracts().get(0))).isZero();
    }

    @Test
    void aPremiumOfNothingDoesNotCutTheYears() {
        assertThat(Investments.busDepot("leximin")
                        .set("stack", "premium_years=5")
                        .project()
                        .periods())
                .hasSize(1);
        assertThat(Investments.busDepot("leximin")
                        .set("stack", "premium_years=5", "premium=1")
                        .project()
                        .periods())
                .hasSize(2);
    }

    @Test
    void aResultSaysWhenThereIsNoDealOrNoCashForTheLoan() throws NoPlan {
        assertThat(new Summary(Investments.busDepot("leximin").solve()).verdict())
                .contains("no deal");
        assertThat(new Summary(Investments.fiveYears()
                                .set("maker", "debt_share=1", "debt_years=2")
                                .solve())
                        .notes())
                .anyMatch(note -> note.contains("only 0.60 times"));
    }
}
