package entente.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.lp.Label;
import entente.model.accounts.Ledger;
import entente.model.formulation.Model;
import entente.project.Project;
import entente.project.time.OperatingCase;
import entente.project.time.Period;
import entente.testing.Markets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PeriodsTest {
    private final Project project = Markets.twoSellers("least-cost")
            .set("economics", "basis=present-value", "years=20", "interest_rate=0.05", "repeats=1")
            .project();
    private final Ledger.Heading payments =
            new Ledger.Heading("any", project.contracts().get(0).id(), Ledger.Category.CONTRACT_PAYMENTS);

    private Ledger.Entry entry(int firstYear, int lastYear, double amount) {
        return new Ledger.Entry(
                payments, new OperatingCase(new Period(firstYear, lastYear), OperatingCase.EXPECTED), amount);
    }

    @Test
    void anEntryIsDiscountedFromTheYearsOfItsPeriod() {
        assertThat(new Ledger(project, List.of(entry(3, 4, 100))).sum(payments::equals))
                .isCloseTo(100 / Math.pow(1.05, 3) + 100 / Math.pow(1.05, 4), within(1e-9));
    }

    @Test
    void twoPeriodsAddUpToTheWholeLife() {
        var whole = new Ledger(project, List.of(new Ledger.Entry(payments, OperatingCase.OVERALL, 100)));
        assertThat(new Ledger(project, List.of(entry(1, 7, 100), entry(8, 20, 100))).sum(payments::equals))
                .isCloseTo(whole.sum(payments::equals), within(1e-9));
    }

    @Test
    void aProgramKnowsTheElementAndTheStepOfItsColumnsAndRows() {
        var model = Model.of(Markets.twoSellers("least-cost").project());
        var program = model.network().minimise(model.totalCost());
        var contract = project.contracts().get(0).id();
        assertThat(IntStream.range(0, program.columns()).mapToObj(program::columnLabel))
                .doesNotContain(Label.NONE)
                .contains(new Label(contract, "flow", Label.SHARED));
        assertThat(IntStream.range(0, program.rows()).mapToObj(program::rowLabel))
                .doesNotContain(Label.NONE);
        assertThat(IntStream.range(0, program.columns())
                        .filter(column -> program.columnLabel(column).role().equals("flow"))
                        .map(program::columnStep))
                .containsOnly(0);
    }
}
