package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.model.accounts.CashFlows;
import entente.model.appraisal.Returns;
import entente.project.contract.Actor;
import entente.testing.Investments;
import entente.testing.RandomNetwork;
import entente.testing.RandomYears;
import entente.text.Text;
import entente.tools.samples.Sketch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InvestorsTest {
    private static Returns returns(Sketch sketch) throws NoPlan {
        var plan = sketch.solve().plan();
        return Returns.of(plan, plan.project().get("maker", Actor.class));
    }

    private static double irr(Sketch sketch) throws NoPlan {
        return returns(sketch).irr().value().orElseThrow();
    }

    @Test
    void theRateOfReturnFollowsGrantAndTax() throws NoPlan {
        assertThat(irr(Investments.fiveYears())).isCloseTo(0.15238, within(1e-5));
        assertThat(irr(Investments.fiveYears().set("plant", "grant=0.3"))).isCloseTo(0.32273, within(1e-5));
        assertThat(irr(Investments.fiveYears().set("maker", "tax_rate=0.25", "depreciation_years=5")))
                .isCloseTo(0.11649, within(1e-5));
    }

    @Test
    void aLoanGivesADebtCoverAndAnEquityRate() throws NoPlan {
        var returns = returns(Investments.fiveYears().set("maker", "debt_share=0.6", "debt_rate=0.05", "debt_years=5"));

        assertThat(returns.leastDebtCover().value().orElseThrow()).isCloseTo(2.1647, within(1e-4));
        assertThat(returns.equityIrr().value().orElseThrow()).isCloseTo(0.29102, within(1e-5));
        assertThat(returns.netPresentValue()).isCloseTo(500, within(1e-3));
    }

    @Test
    void theOutcomeIsAtTheActorsRateAndTheTotalCostAtTheProjects() throws NoPlan {
        var plan = Investments.fiveYears()
                .set("maker", "interest_rate=0.1", "tax_rate=0.25")
                .solve()
                .plan();

        assertThat(plan.outcome(plan.project().actors().get(0))).isCloseTo(275 * 3.790787 - 1000, within(1e-3));
        assertThat(plan.ledger().totalCost()).isCloseTo(-500, within(1e-3));
    }

    @Test
    void aRateThatDoesNotExistOrIsNotUniqueIsNamed() throws NoPlan {
        assertThat(returns(Investments.fiveYears().set("export", "price=1"))
                        .irr()
                        .reason()
                        .text())
                .contains("lose money at every rate");
        assertThat(returns(Investments.fiveYears().set("plant", "capex=0"))
                        .irr()
                        .reason()
                        .text())
                .contains("nothing is invested");

        // The flows are −1,000, 2,300 and −1,320.
        var twice = returns(Investments.fiveYears()
                .set("economics", "years=2")
                .set("export", "price=25")
                .demand("own", "power", "owner=maker", "demand=1", "from_year=2031")
                .source("dear", "power", "price=36.2")
                .link("dear", "own"));
        assertThat(twice.irr().value()).isEmpty();
        assertThat(twice.irr().reason().text()).contains("not unique", "10", "20");
    }

    @Test
    void aLoanThatOutlastsTheProjectIsNamed() {
        assertThat(Investments.fiveYears()
                        .set("maker", "debt_share=0.5", "debt_years=8")
                        .errors())
                .singleElement()
                .asString()
                .contains("maker.debt_years", "outlasts");
        assertThat(Investments.growingDepot("leximin")
                        .set("maker", "debt_years=10")
                        .warnings())
                .anyMatch(warning -> warning.contains("2040") && warning.contains("outlast"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"least_irr=0.3", "least_equity_irr=0.6", "least_dscr=4"})
    void aLeastReturnIsARedLine(String redLine) throws NoPlan {
        var sketch = Investments.busDepot("leximin")
                .set("depot", "fallback_price=9")
                .set("sale", "price_min=6", "price_max=9")
                .set("stack", "size=1")
                .set("maker", "debt_share=0.6", "debt_rate=0.05", "debt_years=10");
        var least = Actor.KIND.parameter(redLine.split("=", 2)[0]).orElseThrow();
        double asked = Double.parseDouble(redLine.split("=", 2)[1]);
        sketch.set("maker", "walk_away=0");

        assertThat(returns(sketch).figure(least).value().orElseThrow()).isLessThan(asked - 0.01);
        assertThat(returns(sketch.set("maker", redLine)).figure(least).value().orElseThrow())
                .isCloseTo(asked, within(1e-3));
    }

    @Test
    void aReturnThatNoPlanGivesIsNamedWithTheBestThatOneDoes() {
        assertThatThrownBy(() ->
                        Investments.fiveYears().set("maker", "least_irr=0.2").solve())
                .isInstanceOfSatisfying(
                        NoPlan.class,
                        noPlan -> assertThat(String.join(" ", Text.each(noPlan.explanation())))
                                .contains("least IRR", "15.2"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void eachActorsDiscountedCashFlowsEqualItsOutcome(int seed) throws NoPlan {
        var network =
                RandomNetwork.linear(seed, 8).set("study", "method=" + (seed % 3 == 0 ? "leximin" : "least-cost"));
        network.project().actors().stream()
                .filter(actor -> actor.objective() == Actor.Objective.AVERAGE_PRICE)
                .forEach(actor -> network.set(actor.id(), "objective=cost"));
        var plan = (seed % 4 == 0 ? RandomYears.withInvestors(network, seed) : RandomYears.withStages(network, seed))
                .solve()
                .plan();

        assertThat(plan.project().actors()).allSatisfy(actor -> {
            var flows = CashFlows.of(plan.project(), plan.ledger(), actor);
            double discounted = IntStream.rangeClosed(0, 15)
                    .mapToDouble(year ->
                            flows.afterTax(year) / Math.pow(1 + flows.investor().hurdleRate(), year))
                    .sum();
            assertThat(actor.objective().sign() * plan.outcome(actor))
                    .isCloseTo(discounted, within(0.01 + 1e-9 * Math.abs(discounted)));
        });
    }
}
