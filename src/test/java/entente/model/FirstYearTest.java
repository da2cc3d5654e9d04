package entente.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.model.appraisal.Returns;
import entente.model.audit.Audit;
import entente.study.NoPlan;
import entente.testing.Investments;
import entente.tools.samples.Sketch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The maker invests 1,000, and earns 300 in each of five years. */
class FirstYearTest {
    private static Sketch undiscounted() {
        return Investments.fiveYears().set("economics", "interest_rate=0.1", "discounts_first_year=false");
    }

    private static double worth(double rate) {
        return -1000
                + IntStream.range(0, 5)
                        .mapToDouble(year -> 300 / Math.pow(1 + rate, year))
                        .sum();
    }

    @Test
    void everyYearIsDiscountedByOneYearLess() throws NoPlan {
        var plan = undiscounted().solve().plan();
        var returns = Returns.of(plan, plan.project().actors().get(0));

        assertThat(-plan.ledger().totalCost()).isCloseTo(worth(0.1), within(1e-6));
        assertThat(returns.netPresentValue()).isCloseTo(worth(0.1), within(1e-6));
        assertThat(worth(returns.irr().value().orElseThrow())).isCloseTo(0, within(1e-6));
    }

    @Test
    void stagesTaxAndLoansPassTheAudit() throws NoPlan {
        var usual = Investments.growingDepot("leximin").solve().plan();
        var early = Investments.growingDepot("leximin")
                .set("economics", "discounts_first_year=false")
                .solve()
                .plan();

        assertThat(Audit.passed(early).ledger().totalCost())
                .isGreaterThan(usual.ledger().totalCost());
    }
}
