package entente.present;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.model.appraisal.Appraisal;
import entente.model.appraisal.Purchases;
import entente.model.appraisal.Wear;
import entente.negotiation.sliders.TermSliders;
import entente.present.table.Accounts;
import entente.present.table.ContractTable;
import entente.present.table.DealTables;
import entente.present.table.DisplayTable;
import entente.present.table.FrontTables;
import entente.present.table.Inputs;
import entente.present.table.LifeTables;
import entente.project.contract.Actor;
import entente.project.parameter.Value;
import entente.study.NoPlan;
import entente.text.Numbers;
import entente.tools.samples.Sketch;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Each figure on a network that is small enough to work out on paper. */
class FiguresTest {
    /** Hydrogen at 2 €/kg from the site's own source, for ten years without interest. */
    private static Sketch site() {
        return Sketch.ofSteps(2)
                .set("economics", "years=10", "interest_rate=0")
                .carrier("h2", "unit=kg")
                .actor("site", "objective=cost")
                .source("supply", "h2", "owner=site", "price=2", "co2=10");
    }

    private static String cell(DisplayTable table, String row) {
        return table.rows().stream()
                .filter(cells -> cells.get(0).text().startsWith(row))
                .map(cells -> cells.get(1).text())
                .findFirst()
                .orElse("absent");
    }

    private static double levelisedCost(Sketch sketch) throws NoPlan {
        return Appraisal.of(sketch.solve().plan()).levelisedCost().value().orElseThrow();
    }

    @Test
    void anOutletsOwnInvestmentIsPartOfTheLevelisedCost() throws NoPlan {
        assertThat(levelisedCost(
                        site().outlet("buyer", "h2", "owner=site", "price=5", "size=1", "capex=87600", "lifetime=10")
                                .link("supply", "buyer")))
                .isCloseTo(3, within(1e-9));
    }

    @Test
    void aDumpIsNoDeliveryButARealBuyerIs() throws NoPlan {
        var sketch = site().set("supply", "limit=4", "may_spill=false")
                .demand("load", "h2", "owner=site", "demand=1")
                .outlet("dump", "h2", "price=0.01")
                .link("supply", "load")
                .link("supply", "dump");
        assertThat(levelisedCost(sketch)).isCloseTo(4 * 2 - 3 * 0.01, within(1e-9));
        assertThat(levelisedCost(sketch.set("dump", "price=3"))).isCloseTo(2, within(1e-9));
    }

    @Test
    void aDumpBesideAPayingOutletIsNoDeliveryEither() throws NoPlan {
        assertThat(levelisedCost(site().set("supply", "limit=4", "may_spill=false")
                        .outlet("buyer", "h2", "price=9", "limit=1")
                        .outlet("dump", "h2", "price=0.01")
                        .link("supply", "buyer")
                        .link("supply", "dump")))
                .isCloseTo(4 * 2 - 3 * 0.01, within(1e-9));
    }

    private static Sketch trade() {
        return site().set("site", "objective=profit", "name=Seller")
                .actor("town", "objective=average-price", "name=Buyer", "walk_away=20")
                .demand("load", "h2", "owner=town", "demand=1")
                .namedLink("deal", "supply", "load", "price=6", "name=Offtake");
    }

    @Test
    void aContractIsPaidByTheYearUnderAPresentValueAndNamesBothSides() throws NoPlan {
        var table = ContractTable.of(
                trade().set("economics", "basis=present-value", "interest_rate=0.07")
                        .solve()
                        .plan(),
                contract -> true);
        assertThat(table.headings()).containsSubsequence("Quantity a year", "Payment a year", "Payment over 2 hours");
        assertThat(table.rows().get(0))
                .extracting(DisplayTable.Cell::text)
                .containsSubsequence("Offtake (Seller → Buyer)", "8,760 kg", "€52,560", "€12.00");
    }

    @Test
    void emissionsSayWhichTimeTheyCover() throws NoPlan {
        var table = DealTables.emissions(
                trade().set("economics", "basis=present-value").solve().plan());
        assertThat(table.title()).isEqualTo("CO₂ a year");
        assertThat(cell(table, "All together")).isEqualTo(Numbers.co2(87_600));
    }

    @Test
    void purchasesIncludeContractsButNotAnActorsOwnWind() throws NoPlan {
        var plan = Sketch.ofSteps(2)
                .carrier("power", "unit=MWh")
                .actor("farm")
                .actor("works", "objective=cost")
                .source("wind", "power", "owner=farm", "size=1", "capex=1000")
                .demand("load", "power", "owner=works", "demand=1")
                .link("wind", "load", "price=70")
                .solve()
                .plan();
        assertThat(Purchases.of(plan, "farm").energy()).isZero();
        assertThat(cell(new Accounts(plan).of("works"), "Share of purchases")).isEqualTo(Numbers.percent(1, 0));
        assertThat(cell(new Accounts(plan).of("works"), "Energy purchased")).isEqualTo("8,760 MWh");
    }

    @Test
    void aFurtherTonneCostsTheSameOnEitherBasis() throws NoPlan {
        for (String basis : List.of("annualised", "present-value")) {
            var result = site().set("economics", "basis=" + basis, "interest_rate=0.07")
                    .set("study", "method=pareto", "points=2")
                    .source("clean", "h2", "owner=site", "price=2.5")
                    .demand("load", "h2", "owner=site", "demand=1")
                    .link("supply", "load")
                    .link("clean", "load")
                    .solve();
            var first = FrontTables.points(result).rows().get(0);
            assertThat(first.get(first.size() - 1).number().orElseThrow())
                    .as(basis)
                    .isCloseTo(50, within(1e-3));
        }
    }

    @Test
    void aDemandWithoutAPriceGivesACostThatIsCalledACost() throws NoPlan {
        var table = LifeTables.indicators(Appraisal.of(trade().solve().plan()));
        assertThat(cell(table, "Present value of the costs")).isEqualTo("€175,200");
        assertThat(cell(table, "Net present value")).isEqualTo("absent");
        assertThat(table.toString()).doesNotContain("undefined");
    }

    @Test
    void anAnnualisedInvestmentHasTheSameCostInTheLedgerAndInTheCashFlows() throws NoPlan {
        var result = trade().set("economics", "interest_rate=0.07")
                .set("town", "walk_away=200")
                .storage("tank", "h2", "owner=town", "size=10", "capex=9000", "lifetime=7")
                .link("supply", "tank", "price=7")
                .link("tank", "load")
                .solve();
        assertThat(Appraisal.byOwnProduct(result.plan(), "town")
                        .levelisedCost()
                        .value()
                        .orElseThrow())
                .isGreaterThan(7)
                .isCloseTo(result.plan().outcome(result.project().get("town", Actor.class)), within(1e-9));
    }

    @Test
    void wearAtPartLoadGivesNoSecondPresentValue() throws NoPlan {
        var result = trade().set("economics", "basis=present-value")
                .carrier("raw", "unit=kg")
                .source("well", "raw", "owner=site")
                .set("supply", "limit=0")
                .converter("stack", "raw", "h2", "owner=site", "size=4", "capex=1000", "lifetime_hours=20000")
                .link("well", "stack")
                .link("stack", "load", "price=6")
                .solve();
        assertThat(Wear.of(result.plan()).get(0).hoursOn()).isCloseTo(2, within(1e-6));
        assertThat(Wear.of(result.plan()).get(0).partLoadCost()).isZero();
        assertThat(new Appraisal(result.plan(), Optional.of("site")).netPresentValue())
                .isCloseTo(result.plan().outcome(result.project().get("site", Actor.class)), within(1e-6));
        assertThat(new Summary(result).notes()).noneMatch(note -> note.contains("part load"));

        var ownerless = Sketch.ofSteps(2)
                .set("economics", "basis=present-value")
                .source("grid", "power")
                .converter("stack", "power", "h2", "size=4", "capex=1000", "lifetime_hours=20000")
                .demand("load", "h2", "demand=1")
                .chain("grid", "stack", "load")
                .solve();
        assertThat(Wear.of(ownerless.plan()).get(0).partLoadCost()).isPositive();
        assertThat(new Summary(ownerless).notes()).anyMatch(note -> note.contains("part load"));
    }

    @Test
    void aResultSaysWhenRedLinesHoldItsPlanInPlace() throws NoPlan {
        var sketch = trade().source("clean", "h2", "owner=site", "price=3").link("clean", "load", "price=6");
        assertThat(new Summary(sketch.solve()).notes()).noneMatch(note -> note.contains("held in place"));
        assertThat(new Summary(sketch.set("study", "co2_cap=5").solve()).notes())
                .anyMatch(note -> note.contains("held in place by the CO₂ cap"));
    }

    @Test
    void theWholeStudyCanBeShownInsteadOfAYear() throws NoPlan {
        var plan = trade().set("economics", "basis=present-value", "shown_per=study")
                .solve()
                .plan();
        var accounts = new Accounts(plan).of("site");
        assertThat(cell(accounts, "Profit over 10 years")).isEqualTo("€350,400");
        assertThat(cell(accounts, "h2 produced")).isEqualTo("87,600 kg");
    }

    @Test
    void aRedLinesSliderShowsAYearAndStoresTheHorizon() throws NoPlan {
        var result = trade().solve();
        var slider = new TermSliders(result.project(), result.project(), Optional.of(result))
                .redLines()
                .get(0);
        assertThat(slider.stored(new Value.Amount(21_900))).isEqualTo(new Value.Amount(5));
        assertThat(slider.shown(new Value.Amount(5))).isEqualTo(new Value.Amount(21_900));
        assertThat(slider.position(result.project().with("site", Actor.MUST_HAVE, slider.valueAt(0.5))))
                .isCloseTo(0.5, within(0.01));
    }

    @Test
    void aTypedRedLineIsListedForAYearAndAsAPresentValue() {
        var project = trade().set("economics", "basis=present-value", "years=1", "interest_rate=0.25")
                .set("site", "must_have=800")
                .project();
        assertThat(new Inputs(project).inBrief().toString())
                .contains("€1,000 a year (€800 over one year, as a present value)");
    }
}
