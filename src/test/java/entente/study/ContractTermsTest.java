package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.model.audit.Audit;
import entente.model.plan.Plan;
import entente.model.plan.Proof;
import entente.model.plan.Settlement;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.study.groups.Stability;
import entente.study.verdict.Departures;
import entente.study.verdict.Verdict;
import entente.testing.Markets;
import entente.text.Text;
import entente.tools.samples.Sketch;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each term of a contract, on a case that can be worked out on paper. */
class ContractTermsTest {
    /** "maker" makes at 2 and sells at 5. "town" has this demand in each hour, and a fallback at 10. Quantities hold for the horizon. */
    static Sketch sale(String method, double... demand) {
        return Markets.seller(Sketch.ofSteps(demand.length).set("study", "method=" + method), "maker", 2, 0)
                .series("need", "kg/h", demand)
                .actor("town", "objective=cost", "walk_away=alone")
                .demand("load", "h2", "owner=town", "demand=need", "fallback_price=10")
                .namedLink("sale", "maker-plant", "load", "price=5", "quantity_period=horizon");
    }

    private static Contract contract(Plan plan) {
        return plan.project().contract("sale").orElseThrow();
    }

    private static double payment(Sketch sketch) throws NoPlan {
        var plan = sketch.solve().plan();
        return plan.payment(contract(plan));
    }

    private static double quantity(Sketch sketch) throws NoPlan {
        var plan = sketch.solve().plan();
        return plan.quantity(contract(plan));
    }

    @ParameterizedTest
    @ValueSource(strings = {"least-cost", "leximin", "goal", "nash", "stable", "pareto", "rolling"})
    void aBuyerPaysForWhatItDoesNotTake(String method) throws NoPlan {
        Function<Double, Sketch> bound = demand -> sale(method, demand)
                .set("load", "fallback_price=" + (method.equals("stable") ? "10" : "none"))
                .set("town", "walk_away=2000")
                .set("sale", "take_or_pay=100");
        var low = bound.apply(60.0).solve().plan();

        assertThat(low.payment(contract(low))).isCloseTo(500, within(1e-4));
        assertThat(new Settlement(low, "sale").shortfall()).isCloseTo(40, within(1e-4));
        assertThat(payment(bound.apply(150.0))).isCloseTo(750, within(1e-4));
    }

    @Test
    void whatIsNotTakenCostsThePeriodsMeanPrice() throws NoPlan {
        assertThat(payment(sale("least-cost", 10, 0)
                        .series("tariff", "EUR/kg", 4, 8)
                        .set("sale", "price=tariff", "take_or_pay=30")))
                .isCloseTo(40 + 20 * 6, within(1e-4));
    }

    @Test
    void quantitiesHoldInEachPeriodAndCountProRata() throws NoPlan {
        // The third day is covered by half.
        var days = sale("least-cost", 1, 1, 5, 5, 1)
                .set("horizon", "step_minutes=720")
                .series("need", "kg/h", 1, 1, 5, 5, 1)
                .set("sale", "quantity_period=day");

        assertThat(payment(days.set("sale", "take_or_pay=48"))).isCloseTo(5 * (48 + 120 + 24), within(1e-4));
        assertThat(quantity(days.set("sale", "take_or_pay=0", "max_quantity=20")))
                .isCloseTo(20 + 20 + 10, within(1e-4));
        assertThat(payment(sale("least-cost", 0.5).set("sale", "quantity_period=year", "take_or_pay=8760")))
                .isCloseTo(5, within(1e-4));
        assertThat(payment(sale("least-cost", 0.5).set("sale", "quantity_period=month", "take_or_pay=744")))
                .isCloseTo(5, within(1e-4));
    }

    @Test
    void aLeastQuantityFlowsEvenAtALoss() throws NoPlan {
        assertThat(quantity(sale("least-cost", 10, 10)
                        .set("maker-plant", "price=12")
                        .set("sale", "min_quantity=15")))
                .isCloseTo(15, within(1e-4));
    }

    @Test
    void anIndexedPriceStaysBetweenItsFloorAndItsCap() throws NoPlan {
        var sketch = sale("least-cost", 1, 1, 1)
                .series("gas", "EUR/MWh", 10, 40, 200)
                .set("sale", "price=1", "index=gas", "index_factor=0.05");

        assertThat(payment(sketch)).isCloseTo(1.5 + 3 + 11, within(1e-6));
        assertThat(payment(sketch.set("sale", "price_floor=2", "price_cap=6"))).isCloseTo(2 + 3 + 6, within(1e-6));
        assertThat(payment(sale("least-cost", 1).series("spot", "EUR/t", 3000).set("sale", "price=1", "index=spot")))
                .isCloseTo(4, within(1e-6));
    }

    @Test
    void aFeeAndACapacityChargeAreYearly() throws NoPlan {
        assertThat(payment(sale("least-cost", 2, 6).set("sale", "fixed_fee=43800")))
                .isCloseTo(40 + 10, within(1e-6));
        assertThat(payment(sale("least-cost", 2, 6).set("sale", "capacity_charge=4380", "limit=8")))
                .isCloseTo(40 + 8, within(1e-6));
        assertThat(payment(sale("least-cost", 2, 6).set("sale", "capacity_charge=4380")))
                .isCloseTo(40 + 6, within(1e-6));
    }

    @Test
    void aSellerPaysForWhatItDoesNotDeliver() throws NoPlan {
        var plan = sale("least-cost", 10)
                .set("maker-plant", "limit=6")
                .set("sale", "firm_quantity=9", "delivery_penalty=4")
                .solve()
                .plan();

        assertThat(plan.payment(contract(plan))).isCloseTo(30 - 12, within(1e-4));
        assertThat(plan.outcome(plan.project().get("maker", Actor.class))).isCloseTo(18 - 12, within(1e-4));
    }

    /** The town is far better off than the maker, so the deal would gladly move money by a shortfall or a peak that is not there. */
    @ParameterizedTest
    @CsvSource({
        "maker, take_or_pay=15, delivery_penalty=0, 100",
        "maker, capacity_charge=4380, delivery_penalty=0, 110",
        "town, firm_quantity=15, delivery_penalty=1, 100"
    })
    void aFairDealCannotInflateAPayment(String poor, String term, String penalty, double paid) throws NoPlan {
        var sketch = sale("leximin", 10, 10)
                .set("load", "fallback_price=none")
                .set("sale", term, penalty)
                .set("maker", "target=" + (poor.equals("maker") ? 1000 : 61), "walk_away=0")
                .set("town", "target=" + (poor.equals("maker") ? 99 : -1000), "walk_away=1000");
        var result = sketch.solve();

        assertThat(result.plan().payment(contract(result.plan()))).isCloseTo(paid, within(1e-4));
        assertThat(result.isOptimal()).isTrue();
    }

    @Test
    void aBuyerTakesItsShareOfTheOutputAsItIsProduced() throws NoPlan {
        var sketch = sale("least-cost", 10, 10)
                .series("wind", "", 1, 0.25)
                .set("maker-plant", "size=40", "profile=wind")
                .set("sale", "share_of_output=0.5")
                .junction("bus", "h2", "owner=town")
                .outlet("vent", "h2", "owner=town")
                .set("sale", "to=bus")
                .link("bus", "load")
                .link("bus", "vent");

        assertThat(sketch.solve().plan().flow("sale").toArray()).containsExactly(new double[] {20, 5}, within(1e-6));
    }

    /** The maker's hydrogen reaches the town through a component of "operator", for a toll of 1. */
    static Sketch tolled(String method, String kind, double... demand) {
        var sketch = sale(method, demand).actor("operator", "walk_away=alone");
        switch (kind) {
            case "pipeline" -> sketch.pipeline("way", "h2", "owner=operator", "size=100");
            case "storage" ->
                sketch.storage("way", "h2", "owner=operator", "size=100").set("maker-plant", "limit=5");
            default ->
                sketch.converter("way", "power", "h2", "owner=operator", "yield=2", "size=100")
                        .set("maker-plant", "carrier=power", "price=4");
        }
        return sketch.set("way", "toll=1", "toll_payer=maker")
                .link("maker-plant", "way")
                .set("sale", "from=way");
    }

    @ParameterizedTest
    @CsvSource({"pipeline, 10", "storage, 5", "converter, 10"})
    void aTollIsPaidByTheOwnerOfTheGoods(String kind, double toll) throws NoPlan {
        var plan = tolled("least-cost", kind, 0, 10).solve().plan();

        assertThat(plan.project().contracts())
                .singleElement()
                .extracting(Contract::seller, Contract::buyer)
                .containsExactly("maker", "town");
        assertThat(plan.project().actors().stream().mapToDouble(plan::outcome).toArray())
                .containsExactly(new double[] {30 - toll, 50, toll}, within(1e-4));
    }

    @Test
    void aGroupNeedsTheOperatorOfItsPipe() throws NoPlan {
        var result = tolled("stable", "pipeline", 10).solve();

        assertThat(Stability.in(result).orElseThrow().holds()).isTrue();
        assertThat(result.project().actors())
                .allSatisfy(actor -> assertThat(new Verdict(result).gain(actor).orElseThrow())
                        .isCloseTo(80 / 3.0, within(1e-3)));
    }

    @ParameterizedTest
    @CsvSource({"take_or_pay=30, 4", "price_cap=6.5, 5.5", "fixed_fee=0, 5"})
    void aPriceIsNegotiatedUnderFurtherTerms(String term, double price) throws NoPlan {
        // Both are equally satisfied at a payment of 120. The index adds 0 in the first hour and 2 in the second.
        var result = sale("leximin", 10, 10)
                .series("gas", "EUR/kg", 0, term.startsWith("take") ? 0 : 2)
                .set("load", "fallback_price=none")
                .set("maker", "walk_away=0", "target=160")
                .set("town", "walk_away=200", "target=40")
                .set("sale", "price=3", "price_min=1", "price_max=9", "index=gas", term)
                .solve();

        assertThat(result.plan().negotiatedPrice(contract(result.plan()))).isCloseTo(price, within(0.01));
        assertThat(result.isOptimal()).isTrue();
    }

    @Test
    void termsHoldOnlyInTheContractsYears() throws NoPlan {
        var plan = sale("least-cost", 10)
                .set("economics", "basis=present-value", "years=4", "first_year=2030", "repeats=100")
                .set("sale", "quantity_period=year", "take_or_pay=1500", "fixed_fee=100", "until_year=2032")
                .stage("later", 2032, "sale.take_or_pay=2000")
                .solve()
                .plan();

        assertThat(plan.ledger().paymentFor("sale")).isCloseTo(2 * 7600 + 10_100, within(1e-3));
    }

    @Test
    void eachScenarioHasItsOwnShortfall() throws NoPlan {
        assertThat(payment(sale("least-cost", 60)
                        .set("sale", "take_or_pay=100")
                        .scenario("low", 0.5)
                        .scenario("high", 0.5, "load.demand=150")))
                .isCloseTo((500 + 750) / 2.0, within(1e-4));
    }

    @Test
    void onARollingHorizonAPeriodsQuantityCarriesOver() throws NoPlan {
        Supplier<Sketch> rolled =
                () -> sale("rolling", 0, 0, 0, 0, 10, 10, 10, 10).set("study", "look_ahead=2", "keep=1");

        assertThat(quantity(rolled.get().set("sale", "max_quantity=25"))).isCloseTo(25, within(1e-4));
        assertThat(quantity(rolled.get().set("maker-plant", "price=12").set("sale", "min_quantity=36")))
                .isCloseTo(36, within(1e-4));
        assertThat(payment(rolled.get().set("sale", "take_or_pay=50"))).isCloseTo(250, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  least-cost | min_quantity=20;max_quantity=10 | both cannot hold
  least-cost | take_or_pay=20;max_quantity=10  | both cannot hold
  least-cost | price_floor=6;price_cap=4       | both cannot hold
  least-cost | min_quantity=30;limit=10        | lets only 20 kg through
  least-cost | share_of_output=0.5             | Give it a size or a limit
  least-cost | index=brief                     | does not cover the horizon
  market     | take_or_pay=5                   | Market prices
  """)
    void termsThatCannotHoldAreNamedWithTheirContract(String method, String terms, String words) {
        assertThat(sale(method, 10, 10)
                        .series("brief", "EUR/MWh", 30)
                        .set("sale", terms.split(";", -1))
                        .errors())
                .anyMatch(error -> error.contains("sale.") && error.contains(words));
    }

    @Test
    void aTollWithoutAPayerIsNamed() {
        assertThat(tolled("least-cost", "pipeline", 1)
                        .set("way", "toll_payer=none")
                        .errors())
                .singleElement()
                .asString()
                .contains("way.toll_payer", "another actor");
    }

    @ParameterizedTest
    @CsvSource({
        "least-cost, min_quantity=30, 10 kg is missing",
        "leximin, share_of_output=1, 10 kg has nowhere to go",
        "rolling, min_quantity=30, sale.min_quantity"
    })
    void aQuantityThatTheNetworkCannotCarryIsNamed(String method, String term, String words) {
        assertThatThrownBy(() -> sale(method, 10, 10)
                        .set("maker-plant", "size=15")
                        .set("sale", term)
                        .solve())
                .isInstanceOfSatisfying(
                        NoPlan.class,
                        noPlan -> assertThat(String.join(" ", Text.each(noPlan.explanation())))
                                .contains("maker → town", words));
    }

    /** The maker's cost follows the price of gas, and so does the price at which the town sells what it makes of the hydrogen. */
    private static Sketch uncertainGas(String... terms) {
        return sale("leximin", 10)
                .set("load", "fallback_price=none")
                .set("sale", terms)
                .set("maker", "walk_away=-100", "target=100")
                .set("town", "objective=profit", "walk_away=-100", "target=100")
                .set("study", "risk_weight=0.5", "risk_level=0.5")
                .scenario("cheap", 0.5, "maker-plant.price=1", "load.price=7", "sale.index=20")
                .scenario("dear", 0.5, "maker-plant.price=5", "load.price=11", "sale.index=100");
    }

    @Test
    void anIndexLeavesTwoCautiousActorsBothBetterOffThanAFixedPrice() throws NoPlan {
        var fixed = uncertainGas("price=6", "index_factor=0").solve();
        var indexed = uncertainGas("price=3", "index_factor=0.05").solve();

        assertThat(fixed.standings())
                .allSatisfy(standing -> assertThat(standing.outcome()).isCloseTo(20, within(1e-3)));
        assertThat(indexed.standings())
                .allSatisfy(standing -> assertThat(standing.outcome()).isCloseTo(30, within(1e-3)));
    }

    @Test
    void cautiousActorsNegotiateOnePriceForAllScenariosInTurns() throws NoPlan {
        var result = uncertainGas("price=4", "price_min=3", "price_max=9", "index_factor=0")
                .solve();

        assertThat(result.plan().negotiatedPrice(contract(result.plan()))).isCloseTo(6, within(0.01));
        assertThat(result.proof().kind()).isEqualTo(Proof.Kind.UNPROVEN);
        assertThat(Text.each(result.notes())).anyMatch(note -> note.contains("in turns"));
        assertThat(Audit.of(result.plan())).isEmpty();
    }

    @Test
    void aBuyerWhoseOwnCustomerLeavesStillPaysForTheWind() throws NoPlan {
        var result = Markets.supplyChainWithTerms("least-cost").solve(Request.PLAIN.asking(Inquiry.DEPARTURES));

        var losses = Departures.in(result).orElseThrow().each().stream()
                .filter(departure -> departure.leaver().equals("works"))
                .findFirst()
                .orElseThrow()
                .losses();

        // The pipe earned 0.50 on each of 40 kg.
        assertThat(losses.get("wind")).isCloseTo(0, within(1e-4));
        assertThat(losses.get("net")).isCloseTo(20, within(1e-4));
    }
}
