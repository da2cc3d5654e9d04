package entente.present.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.model.accounts.TimeBasis;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.Result;
import entente.testing.Showcases;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TablesTest {
    private static double value(DisplayTable table, String row) {
        return cell(table, row, 1).number().orElseThrow();
    }

    private static DisplayTable.Cell cell(DisplayTable table, String row, int column) {
        return table.rows().stream()
                .filter(cells -> cells.get(0).text().equals(row))
                .findFirst()
                .orElseThrow()
                .get(column);
    }

    @Test
    void accountsOfASmallProducerAreThoseWorkedOutOnPaper() throws NoPlan {
        var plan = Sketch.ofSteps(2)
                .series("sun", "MW", 2, 0)
                .actor("maker")
                .source("park", "power", "price=50", "co2=20", "limit=sun")
                .converter("stack", "power", "h2", "owner=maker", "yield=20", "capex=438000", "lifetime=10")
                .storage("tank", "h2", "owner=maker", "size=40")
                .demand("buses", "h2", "demand=20", "price=5")
                .chain("park", "stack", "tank", "buses")
                .solve()
                .plan();
        var table = new Accounts(plan).of("maker");

        Map.of(
                        "Profit a year",
                        80.0 * 4380,
                        "Energy purchased",
                        2.0 * 4380,
                        "Mean price of that energy",
                        50.0,
                        "Investment, spread over its life",
                        20.0 * 4380,
                        "Hydrogen produced",
                        40.0 * 4380,
                        "Levelised CO₂ of hydrogen",
                        1.0,
                        "Levelised cost of hydrogen",
                        3.0,
                        "Share of purchases in its costs",
                        250 / 3.0,
                        "stack: utilisation",
                        50.0,
                        "tank: full cycles",
                        0.5 * 4380)
                .forEach(
                        (row, expected) -> assertThat(value(table, row)).as(row).isCloseTo(expected, within(1e-5)));
    }

    @Test
    void everyAccountAddsUpToItsLedger() {
        Showcases.all()
                .map(Result::plan)
                .forEach(plan -> new Accounts(plan).holders().forEach(id -> {
                    var table = new Accounts(plan).of(id);
                    double cost = table.rows().stream()
                            .mapToDouble(row -> row.get(1).number().orElse(0)
                                    * signOf(row.get(0).text()))
                            .sum();
                    var basis = TimeBasis.of(plan.project());
                    // An investor's rows lead to its outcome, which is after tax and at its own rate.
                    double expected = plan.project()
                            .find(id, Actor.class)
                            .filter(actor -> plan.project().investor(actor).hasOwnView())
                            .map(actor -> -actor.objective().sign() * basis.outcome(actor, plan.outcome(actor)))
                            .orElse(basis.money(plan.ledger().netCostOf(id)));

                    assertThat(cost).isCloseTo(expected, within(1e-6));
                    assertThat(value(table, "CO₂ emitted"))
                            .isEqualTo(basis.co2(plan.ledger().co2Of(id)) + 0.0);
                }));
    }

    private static int signOf(String row) {
        return row.matches("Income.*|Side payments received")
                ? -1
                : row.matches(
                                "(Paid|Purchases|Running|Investment|Replacements|Grid fees|Carbon price|Tax).*|Side payments made")
                        ? 1
                        : 0;
    }

    @Test
    void comparisonNamesWhatChangedAndFlagsSatisfactionsUnderOtherTargets() throws NoPlan {
        var before = new Sketch(HydrogenValley.project(96)).solve();
        var after = new Sketch(HydrogenValley.project(96))
                .set("p3-c1", "price=5.25")
                .solve();
        var comparison = new Comparison(before, after);

        assertThat(comparison.inputs().rows().stream().flatMap(List::stream).map(DisplayTable.Cell::text))
                .containsExactly("Reformer → Industry: price", "4.75 €/kg", "5.25 €/kg");
        assertThat(cell(comparison.outcomes(), "Reformer: profit", 4).text()).isEqualTo("Not comparable");
        assertThat(cell(comparison.outcomes(), "Industry: average price", 4).text())
                .matches("\\d+ % → \\d+ %");
        assertThat(cell(comparison.outcomes(), "Reformer: profit", 3).number().orElseThrow())
                .isCloseTo(
                        8760.0
                                / 96
                                * (after.standings().get(2).outcome()
                                        - before.standings().get(2).outcome()),
                        within(1e-6));
    }
}
