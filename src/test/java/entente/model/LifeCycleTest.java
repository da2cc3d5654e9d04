package entente.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.model.accounts.Ledger;
import entente.model.appraisal.Appraisal;
import entente.model.plan.Plan;
import entente.present.Summary;
import entente.project.economics.Co2Scope;
import entente.study.NoPlan;
import entente.tools.samples.Sketch;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifeCycleTest {
    /** Two hours stand for a year. 10 kg/h need 1 MW, bought at 50 and then at 100. */
    private static Sketch twoSteps() {
        return Sketch.ofSteps(2)
                .set(
                        "economics",
                        "basis=present-value",
                        "years=3",
                        "interest_rate=0.25",
                        "repeats=100",
                        "replacement=in-full")
                .series("price", "EUR/MWh", 50, 100)
                .source("grid", "power", "price=price", "price_trend=0.25", "co2=400", "co2_trend=-0.5")
                .converter(
                        "stack",
                        "power",
                        "h2",
                        "yield=10",
                        "capex=10000",
                        "upkeep=0.1",
                        "lifetime=2",
                        "embodied_co2=3000",
                        "co2=1")
                .demand("buses", "h2", "demand=10", "price=15", "avoided_co2=40")
                .chain("grid", "stack", "buses");
    }

    private static double booked(Plan plan, Ledger.Category category) {
        return plan.ledger().sum(heading -> heading.category() == category);
    }

    @Test
    void twoStepsWithATrendAndAReplacementCostWhatPaperSays() throws NoPlan {
        var plan = twoSteps().solve().plan();
        // The years count 0.8, 0.64 and 0.512. Power costs 15,000, 18,750 and 23,437.50, so each year is worth 12,000.
        assertThat(booked(plan, Ledger.Category.PURCHASES)).isCloseTo(36_000, within(1e-3));
        assertThat(booked(plan, Ledger.Category.INVESTMENT)).isCloseTo(10_000, within(1e-3));
        assertThat(booked(plan, Ledger.Category.REPLACEMENT)).isCloseTo(6400, within(1e-3));
        assertThat(booked(plan, Ledger.Category.UPKEEP)).isCloseTo(1952, within(1e-3));
        assertThat(plan.ledger().totalCost()).isCloseTo(54_352 - 30_000 * 1.952, within(1e-3));
        // 200 MWh a year at 400, 300 and 200 kg; 2,000 kg of hydrogen a year; the stack is built twice.
        assertThat(Stream.of(Co2Scope.values())
                        .mapToDouble(plan.ledger()::co2In)
                        .toArray())
                .containsExactly(new double[] {6000, 180_000, 6000, -240_000}, within(1e-3));
        assertThat(plan.ledger().co2()).isCloseTo(-48_000, within(1e-3));
    }

    @Test
    void itsIndicatorsAreThoseOnPaper() throws NoPlan {
        var life = Appraisal.of(twoSteps().solve().plan());
        assertThat(life.cashFlows()).containsExactly(new double[] {-10_000, 14_000, 250, 5562.5}, within(1e-3));
        assertThat(life.netPresentValue()).isCloseTo(4208, within(1e-3));
        assertThat(life.levelisedCost().value()).hasValueCloseTo(54_352 / (2000 * 1.952), within(1e-6));
        assertThat(life.levelisedCo2().value()).hasValueCloseTo(32.0, within(1e-6));
        assertThat(life.costPerTonneAvoided().value()).hasValueCloseTo(-4208 / 48.0, within(1e-4));
        assertThat(life.payback().value()).hasValueCloseTo(10.0 / 14, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"none, 0, 3000", "in-full, 6400, 6000", "with-residual-value, 3840, 6000"})
    void replacementIsTheUsersChoice(String choice, double cost, double embodied) throws NoPlan {
        var sketch = twoSteps().set("economics", "replacement=" + choice);
        var plan = sketch.solve().plan();
        assertThat(booked(plan, Ledger.Category.REPLACEMENT)).isCloseTo(cost, within(1e-3));
        assertThat(plan.ledger().co2In(Co2Scope.EMBODIED)).isCloseTo(embodied, within(1e-3));
        assertThat(sketch.warnings())
                .filteredOn(warning -> warning.contains("never built again"))
                .hasSize(cost == 0 ? 1 : 0);
    }

    @Test
    void whatIsNotCountedStaysInTheLedgerAndIsNamed() throws NoPlan {
        var result = twoSteps()
                .set("economics", "counts_avoided=false", "counts_embodied=false")
                .solve();
        assertThat(result.plan().ledger().co2()).isCloseTo(186_000, within(1e-3));
        assertThat(result.plan().ledger().co2In(Co2Scope.AVOIDED)).isCloseTo(-240_000, within(1e-3));
        assertThat(new Summary(result).notes()).contains("The CO₂ figures leave out what is embodied and avoided.");
    }

    @Test
    void aQuotaCountsWhatItsActorChooses() throws NoPlan {
        // 41 kg for each kg, and 3,000 kg over two years of 87,600 kg.
        var sketch = twoSteps().actor("maker", "quota=41.01", "walk_away=-1e9").set("stack", "owner=maker");
        assertThat(sketch.solve().isOptimal()).isTrue();
        assertThatThrownBy(sketch.set("maker", "quota_counts_embodied=true")::solve)
                .hasMessageContaining("maker.quota");
        assertThat(sketch.set("maker", "quota_counts_avoided=true", "quota=1.02")
                        .solve()
                        .isOptimal())
                .isTrue();
    }

    @Test
    void actorsShareTheWholeAndAContractFollowsItsTrend() throws NoPlan {
        var plan = twoSteps()
                .actor("maker")
                .actor("city")
                .set("stack", "owner=maker")
                .set("buses", "owner=city")
                .set("stack-buses", "price=12", "price_trend=0.25")
                .solve()
                .plan();
        var maker = new Appraisal(plan, Optional.of("maker"));
        var city = new Appraisal(plan, Optional.of("city"));
        assertThat(maker.netPresentValue()).isCloseTo(3 * 0.8 * 24_000 - 54_352, within(1e-3));
        assertThat(maker.netPresentValue() + city.netPresentValue()).isCloseTo(4208, within(1e-3));
        assertThat(maker.levelisedCost().value()).hasValueCloseTo(54_352 / 3904.0, within(1e-6));
        assertThat(city.levelisedCost().value()).hasValueCloseTo(57_600 / 3904.0, within(1e-6));
        assertThat(city.payback().reason().text()).contains("nothing is invested");
        assertThat(plan.payment(plan.project().contract("stack-buses").orElseThrow()))
                .isCloseTo(240, within(1e-6));
    }

    @Test
    void withNothingDeliveredLevelisedFiguresAreUndefined() throws NoPlan {
        var life = Appraisal.of(twoSteps()
                .set("buses", "demand=0")
                .set("stack", "size=1")
                .solve()
                .plan());
        assertThat(life.levelisedCost().value()).isEmpty();
        assertThat(life.levelisedCo2().reason().text()).contains("no hydrogen is delivered");
        assertThat(life.payback().reason().text()).contains("still negative after 3 years");
    }

    @Test
    void anAnnualisedProjectBearsTheHorizonsShareAndHasNoTrend() throws NoPlan {
        var sketch = twoSteps().set("economics", "basis=annualised");
        var plan = sketch.solve().plan();
        assertThat(booked(plan, Ledger.Category.PURCHASES)).isCloseTo(150, within(1e-6));
        assertThat(booked(plan, Ledger.Category.UPKEEP)).isCloseTo(1000 * 2 / 8760.0, within(1e-6));
        assertThat(plan.ledger().co2In(Co2Scope.EMBODIED)).isCloseTo(1500 * 2 / 8760.0, within(1e-6));
        assertThat(sketch.warnings()).hasSize(2).allMatch(warning -> warning.contains("a trend has no effect"));
    }

    @Test
    void aFleetGrowsByWholeTrailersAndPaysForEachKilometre() throws NoPlan {
        // A trailer brings 100 kg every four hours, over 100 km.
        var plan = Sketch.ofSteps(2)
                .source("plant", "h2")
                .demand("town", "h2", "demand=60")
                .trucks(
                        "fleet",
                        "h2",
                        "capacity=125",
                        "usable_share=0.8",
                        "distance=50",
                        "speed=50",
                        "standing_time=2",
                        "cost_per_km=2",
                        "co2_per_km=0.5",
                        "capex=1000")
                .chain("plant", "fleet", "town")
                .solve()
                .plan();
        assertThat(plan.size("fleet")).isCloseTo(3, within(1e-9));
        assertThat(booked(plan, Ledger.Category.RUNNING)).isCloseTo(240, within(1e-6));
        assertThat(plan.ledger().co2()).isCloseTo(60, within(1e-6));
    }

    @Test
    void aCompressorDrawsTheWorkOfItsPressures() throws NoPlan {
        var sketch = Sketch.ofSteps(1)
                .source("plant", "h2")
                .demand("town", "h2", "demand=100")
                .compressor(
                        "pump",
                        "h2",
                        "power",
                        "inlet_pressure=30",
                        "outlet_pressure=300",
                        "stages=1",
                        "efficiency=0.5",
                        "capex=1")
                .chain("plant", "pump", "town");
        assertThat(sketch.errors()).singleElement().asString().contains("it has no electricity");
        double kwhPerKg = 3.5 * 8.314462618 * 293.15 / 0.002 * (Math.pow(10, 1 / 3.5) - 1) / 3.6e6 / 0.5;
        assertThat(sketch.source("grid", "power")
                        .link("grid", "pump")
                        .solve()
                        .plan()
                        .size("pump"))
                .isCloseTo(kwhPerKg / 10, within(1e-7));
        assertThat(sketch.set("pump", "outlet_pressure=20").errors())
                .singleElement()
                .asString()
                .contains("20 bar, is not above the inlet pressure");
    }
}
