package entente.model;

import static org.assertj.core.api.Assertions.assertThat;

import entente.model.Trace.Measure;
import entente.model.accounts.Ledger;
import entente.model.audit.Audit;
import entente.model.plan.Plan;
import entente.project.time.Timeline;
import entente.study.NoPlan;
import entente.testing.Investments;
import entente.tools.samples.Sketch;
import java.util.HashMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The audit must catch a plan whose stages, support or tax are not those of its project. */
class YearsAuditTest {
    private Sketch sketch;
    private Plan plan;

    @BeforeEach
    void solve() throws NoPlan {
        sketch = Investments.growingDepot("least-cost").set("grid", "price=90");
        plan = sketch.solve().plan();
    }

    @Test
    void passesASoundPlan() {
        assertThat(Audit.of(plan)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"INVESTMENT", "REPLACEMENT", "GRANT", "PREMIUM", "TARIFFS"})
    void findsAWrongEntry(Ledger.Category category) {
        var entries = plan.ledger().entries().stream()
                .map(entry -> entry.heading().category() == category ? entry.withAmount(1.01 * entry.amount()) : entry)
                .toList();

        assertThat(Audit.of(
                        new Plan(plan.project(), plan.sizes(), plan.timelines(), new Ledger(plan.project(), entries))))
                .anyMatch(finding -> finding.contains("maker"));
    }

    @ParameterizedTest
    @CsvSource({
        "maker, tax_rate=0.3, maker",
        "maker, interest_rate=0.1, maker",
        "maker, depreciation_years=5, maker",
        "fund, budget=1000000, budget"
    })
    void findsALedgerThatWasKeptOnOtherTerms(String id, String setting, String words) {
        assertThat(Audit.of(new Plan(sketch.set(id, setting).project(), plan.sizes(), plan.timelines(), plan.ledger())))
                .anyMatch(finding -> finding.contains(words));
    }

    @Test
    void findsASizeThatShrinks() {
        var timelines = new HashMap<>(plan.timelines());
        timelines.replaceAll((trace, timeline) -> trace.measure() == Measure.SIZE
                        && trace.operatingCase().period().firstYear() == 1
                ? Timeline.of(2.5)
                : timeline);

        assertThat(Audit.of(new Plan(plan.project(), plan.sizes(), timelines, plan.ledger())))
                .anyMatch(finding -> finding.contains("size that shrinks"));
    }
}
