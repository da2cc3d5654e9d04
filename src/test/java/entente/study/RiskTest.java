package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.study.verdict.Caution;
import entente.testing.Investments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskTest {
    @ParameterizedTest
    @CsvSource({"0, 0.9, 2250, 100", "0.5, 0.8, 2750, 100", "0.5, 0.9, 3000, 150"})
    void theStudyWeighsItsBadScenarios(double weight, double level, double cost, double size) throws NoPlan {
        var plan = Investments.uncertainDemand()
                .set("study", "risk_weight=" + weight, "risk_level=" + level)
                .solve()
                .plan();

        assertThat(plan.ledger().riskAdjustedCost()).isCloseTo(cost, within(1e-3));
        assertThat(plan.size("plant")).isCloseTo(size, within(1e-3));
    }

    @Test
    void theResultSaysWhatCautionCosts() throws NoPlan {
        var caution = Investments.uncertainDemand()
                .set("study", "risk_weight=0.5")
                .solve()
                .find(Caution.class)
                .orElseThrow();

        assertThat(caution.cost()).isCloseTo(750, within(1e-3));
        assertThat(caution.cautious().totalCost().worst()).isCloseTo(3000, within(1e-3));
        assertThat(caution.neutral().totalCost().worst()).isCloseTo(4500, within(1e-3));
    }

    @Test
    void anActorAloneMayBeCautious() throws NoPlan {
        var result = Investments.uncertainDemand()
                .set("study", "method=leximin")
                .actor("site", "objective=cost", "walk_away=10000", "risk_weight=0.5", "risk_level=0.8")
                .set("plant", "owner=site")
                .set("load", "owner=site")
                .solve();

        assertThat(result.plan().outcome(result.project().actors().get(0))).isCloseTo(2750, within(0.1));
        assertThat(result.plan().ledger().totalCost()).isCloseTo(2250, within(0.1));
    }

    @Test
    void cautionThatCannotApplyIsNamed() {
        assertThat(Investments.fiveYears().set("study", "risk_weight=0.5").warnings())
                .anyMatch(warning -> warning.contains("fewer than two scenarios"));
        assertThat(Investments.busDepot("leximin")
                        .set("maker", "risk_weight=0.5")
                        .set("sale", "price_min=5", "price_max=7", "price_cap=9")
                        .scenario("a", 0.5)
                        .scenario("b", 0.5, "grid.price=50")
                        .errors())
                .singleElement()
                .asString()
                .contains("sale.price_min", "Maker");
    }
}
