package entente.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.lp.search.Solvers;
import entente.model.accounts.Ledger;
import entente.model.audit.Audit;
import entente.model.plan.Plan;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.study.scales.PayoffTable;
import entente.testing.Markets;
import entente.tools.samples.Sketch;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The audit checks all that the parties sign. */
class SignedTermsAuditTest {
    /** In two hours the town buys 2 MWh on each of two contracts, at 30 and at 50. Each MWh costs the seller 10, and emits 100 kg. */
    private static Sketch market() {
        return Sketch.ofSteps(2)
                .set("study", "method=least-cost")
                .actor("seller", "target=200", "walk_away=0")
                .actor("town", "objective=average-price", "target=0", "walk_away=100")
                .source("plant", "power", "owner=seller", "price=10", "co2=100")
                .demand("north", "power", "owner=town", "demand=1")
                .demand("south", "power", "owner=town", "demand=1")
                .link("plant", "north", "price=30")
                .link("plant", "south", "price=50");
    }

    private static Plan under(Sketch other, Plan plan) {
        return new Plan(other.project(), plan.sizes(), plan.timelines(), plan.ledger());
    }

    @ParameterizedTest
    @CsvSource({
        "study, co2_cap=400, co2_cap=399, 'study, CO2 cap'",
        "seller, must_have=120, must_have=121, 'seller, red line'",
        "town, must_have=40, must_have=39.9, 'town, red line'"
    })
    void aRedLineMayBeTouchedButNotCrossed(String holder, String touched, String crossed, String finding)
            throws NoPlan {
        var plan = market().solve().plan();
        assertThat(Audit.of(under(market().set(holder, touched), plan))).isEmpty();
        var beyond = under(market().set(holder, crossed), plan);
        assertThat(Audit.of(beyond)).singleElement().asString().startsWith(finding);
        assertThat(Audit.of(beyond.withoutRedLines())).isEmpty();
        assertThat(Audit.passedAsSaved(beyond)).isSameAs(beyond);
    }

    @Test
    void underAPresentValueRedLinesCoverTheWholeLife() throws NoPlan {
        var sketch = market().set("economics", "basis=present-value", "years=10", "repeats=1")
                .set("town", "objective=cost", "walk_away=1e4");
        var plan = sketch.set("study", "co2_cap=4000")
                .set("town", "must_have=1600")
                .solve()
                .plan();
        assertThat(Audit.of(under(sketch.set("study", "co2_cap=3990").set("town", "must_have=1590"), plan)))
                .hasSize(2);
    }

    @Test
    void underScenariosRedLinesHoldForTheExpectedValues() throws NoPlan {
        var sketch = market().scenario("clean", 0.5, "plant.co2=0", "plant.price=0")
                .scenario("dirty", 0.5, "plant.co2=200", "plant.price=20");
        var plan = sketch.set("study", "co2_cap=400")
                .set("seller", "must_have=120")
                .solve()
                .plan();
        assertThat(plan.in(plan.project().scenarios().get(1)).ledger().co2()).isCloseTo(800, within(1e-6));
        assertThat(Audit.of(under(sketch.set("study", "co2_cap=390").set("seller", "must_have=125"), plan)))
                .satisfiesExactly(
                        cap -> assertThat(cap).startsWith("study, CO2 cap"),
                        line -> assertThat(line).startsWith("seller, red line"));
    }

    @Test
    void thePayoffTableAndThePlansOnTheWayAreNotHeldToRedLines() throws NoPlan {
        var project = market().set("plant-north", "price_min=0", "price_max=60")
                .set("seller", "must_have=110")
                .project();
        var onTheWay = new CopyOnWriteArrayList<Plan>();
        var result = Study.run(project, new Request(List.of(), true, Solvers.Choice.AUTO), new Watcher() {
            @Override
            public boolean stopRequested() {
                return false;
            }

            @Override
            public void solved(Supplier<Plan> plan) {
                onTheWay.add(plan.get());
            }
        });
        assertThat(PayoffTable.in(result)).hasSize(2);
        assertThat(onTheWay)
                .anyMatch(plan -> plan.ledger().netCostOf("seller") > -61)
                .allMatch(plan -> Audit.of(plan).isEmpty());
    }

    @Test
    void twoWrongPaymentsDoNotCancel() throws NoPlan {
        var swapped = market().set("plant-north", "price=50").set("plant-south", "price=30");
        assertThat(Audit.of(under(swapped, market().solve().plan())))
                .satisfiesExactly(
                        north -> assertThat(north).startsWith("plant-north, payment"),
                        south -> assertThat(south).startsWith("plant-south, payment"));
    }

    @ParameterizedTest
    @CsvSource({"35, 40, lowest price", "20, 25, highest price"})
    void aPriceOutsideItsRangeIsFound(double listed, double highest, String rule) throws NoPlan {
        var ranged = market().set("plant-north", "price=" + listed, "price_max=" + highest);
        assertThat(Audit.of(under(ranged, market().solve().plan())))
                .singleElement()
                .asString()
                .startsWith("plant-north, " + rule);
    }

    @Test
    void aSellerMustGetWhatItsBuyerPays() throws NoPlan {
        var plan = market().solve().plan();
        var evened = plan.ledger().entries().stream()
                .map(entry ->
                        entry.heading().category() == Ledger.Category.CONTRACT_INCOME ? entry.withAmount(-80) : entry)
                .toList();
        assertThat(Audit.of(
                        new Plan(plan.project(), plan.sizes(), plan.timelines(), new Ledger(plan.project(), evened))))
                .hasSize(2)
                .allMatch(found -> found.contains("seller's income"));
    }

    @ParameterizedTest
    @CsvSource({
        "pipe-load, take_or_pay=50",
        "pipe-load, index_factor=0.04",
        "pipe-load, price_cap=4.8",
        "pipe-load, price_floor=4.2",
        "pipe-load, capacity_charge=900",
        "pipe-load, firm_quantity=44",
        "pipe-load, delivery_penalty=2",
        "pipe-load, min_quantity=41",
        "pipe-load, max_quantity=39",
        "turbines-stack, fixed_fee=9000",
        "turbines-stack, share_of_output=0.9"
    })
    void aPlanThatWasPaidUnderOtherTermsIsFound(String element, String term) throws NoPlan {
        var plan = Markets.supplyChainWithTerms("least-cost").solve().plan();

        assertThat(Audit.of(plan)).isEmpty();
        assertThat(Audit.of(under(Markets.supplyChainWithTerms("least-cost").set(element, term), plan)))
                .anyMatch(found -> found.startsWith(element + ", "));
    }

    @Test
    void aWrongTollIsFoundInBothAccounts() throws NoPlan {
        var plan = Markets.supplyChainWithTerms("least-cost").solve().plan();

        assertThat(Audit.of(under(Markets.supplyChainWithTerms("least-cost").set("pipe", "toll=0.6"), plan)))
                .map(found -> found.substring(0, found.indexOf(',')))
                .containsOnly("maker", "net");
    }
}
