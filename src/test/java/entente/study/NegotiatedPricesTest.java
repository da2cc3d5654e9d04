package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.model.audit.Audit;
import entente.model.plan.Plan;
import entente.model.plan.Totals;
import entente.negotiation.terms.TermChanges;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.parameter.Value;
import entente.testing.Markets;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NegotiatedPricesTest {
    /** The seller makes at 2. The buyer needs 10 kg, is content at 0 and walks away at 10. */
    private static Sketch pair(String... contract) {
        return Markets.seller(Markets.oneHour("leximin"), "works", 2, 0)
                .actor("town", "objective=average-price", "target=0", "walk_away=10")
                .demand("load", "h2", "owner=town", "demand=10")
                .namedLink("deal", "works-plant", "load", contract);
    }

    private static double price(Result result, String id) {
        return result.plan().price(result.project().contract(id).orElseThrow());
    }

    @Test
    void priceSettlesWhereBothAreEquallySatisfied() throws NoPlan {
        // (p − 2) / (8 − 2) = (10 − p) / 10
        var result = pair("price=7", "price_min=3", "price_max=8").solve();
        assertThat(price(result, "deal")).isCloseTo(5, within(2e-3));
        assertThat(result.scales().get("works").target()).isCloseTo(60, within(1e-6));
        var totals = new Totals(result.plan());
        assertThat(totals.ledger(totals.horizon()).paymentFor("deal"))
                .isCloseTo(result.plan().ledger().paymentFor("deal"), within(1e-9));
    }

    @Test
    void priceStopsAtTheEndOfItsRange() throws NoPlan {
        assertThat(price(pair("price=7", "price_min=6").solve(), "deal")).isCloseTo(6, within(2e-3));
    }

    @ParameterizedTest
    @CsvSource({"leximin,7,7", "leximin,3,4", "goal,3,4", "least-cost,3,3"})
    void amongEquallyFairDealsTheNearestToTheListedPriceWins(String method, double listed, double chosen)
            throws NoPlan {
        // Both are fully satisfied at any price from 4 to 8.
        var sketch = pair("price=" + listed, "price_min=1", "price_max=9")
                .set("works", "target=20")
                .set("town", "target=8")
                .set("study", "method=" + method);
        assertThat(price(sketch.solve(), "deal")).isCloseTo(chosen, within(2e-3));
    }

    @Test
    void unusedContractKeepsItsListedPrice() throws NoPlan {
        var result = Markets.twoSellers("least-cost")
                .set("clean-plant-town-load", "price_min=1", "price_max=20")
                .solve();
        assertThat(price(result, "clean-plant-town-load")).isEqualTo(8);
    }

    @Test
    void fixingTheChosenPricesUnderTheSameTargetsGivesTheSameSatisfactions() throws NoPlan {
        var valley = HydrogenValley.project(672);
        var free = new Sketch(valley.variants().get("negotiated-prices").applyTo(valley)).solve();
        var fixed = valley.withAll(valley.contracts().stream()
                .map(Contract::link)
                .map(link -> link.with(Link.PRICE, new Value.Amount(price(free, link.id()))))
                .toList());
        var again = new Sketch(TermChanges.frozen(fixed, free.scales(), actor -> true)).solve();
        assertThat(fixed.contracts()).isNotEqualTo(valley.contracts());
        for (int i = 0; i < 5; i++) {
            assertThat(again.standings().get(i).satisfaction().orElseThrow())
                    .isCloseTo(free.standings().get(i).satisfaction().orElseThrow(), within(0.001));
        }
    }

    @Test
    void auditRefusesAPaymentBeyondTheRange() throws NoPlan {
        var plan = pair("price=7", "price_min=3", "price_max=8").solve().plan();
        var narrower = new Sketch(plan.project()).set("deal", "price_min=6").project();
        assertThat(Audit.of(new Plan(narrower, plan.sizes(), plan.timelines(), plan.ledger())))
                .singleElement()
                .asString()
                .contains("lowest price");
    }

    @Test
    void rangeMustHoldOneListedPrice() {
        assertThat(pair("price=7", "price_max=6").errors())
                .singleElement()
                .asString()
                .contains("deal.price_max", "7 €/kg", "6 €/kg");
        assertThat(pair("price_min=6")
                        .series("spot", "EUR/kg", 7)
                        .set("deal", "price=spot")
                        .errors())
                .singleElement()
                .asString()
                .contains("series");
    }
}
