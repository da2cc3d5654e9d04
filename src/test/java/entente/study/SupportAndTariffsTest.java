package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.model.accounts.Ledger;
import entente.model.appraisal.Support;
import entente.project.economics.Programme;
import entente.study.verdict.PublicSupport;
import entente.testing.Investments;
import entente.tools.samples.Sketch;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SupportAndTariffsTest {
    private static double booked(Result result, Ledger.Category category) {
        return result.plan().ledger().sum(heading -> heading.category() == category);
    }

    @Test
    void grantsAndPremiumsAreEntriesOfTheLedger() throws NoPlan {
        var result = Investments.fiveYears()
                .set("plant", "grant=0.3", "premium=0.5", "premium_years=3")
                .solve();

        assertThat(booked(result, Ledger.Category.GRANT)).isCloseTo(-300, within(1e-4));
        assertThat(booked(result, Ledger.Category.PREMIUM)).isCloseTo(-150, within(1e-4));
        assertThat(result.plan().ledger().publicSupport()).isCloseTo(450, within(1e-4));
    }

    @Test
    void aProgrammePaysNoMoreThanItsBudget() throws NoPlan {
        var result = Investments.fiveYears()
                .programme("fund", "budget=400")
                .set("plant", "grant=0.3", "grant_programme=fund", "premium=0.5", "premium_programme=fund")
                .solve();

        assertThat(Support.paidBy(result.plan(), result.project().get("fund", Programme.class)))
                .isCloseTo(400, within(1e-3));
        assertThat(result.plan().outcome(result.project().actors().get(0))).isCloseTo(900, within(1e-3));
    }

    @Test
    void thePublicCostOfATonneIsMeasuredAgainstGoingAlone() throws NoPlan {
        var support = new PublicSupport(Investments.busDepot("leximin")
                .set("economics", "interest_rate=0")
                .set("stack", "premium=0.9")
                .solve());

        // Each kilogram gets 0.90, and emits 2 kg of CO₂ in place of 11.
        assertThat(support.perTonneAvoided().orElseThrow()).isCloseTo(100, within(0.01));
    }

    @Test
    void theCarbonPriceFallsOnDirectCo2LessWhatIsCaptured() throws NoPlan {
        Supplier<Sketch> emitting = () -> Investments.fiveYears()
                .set("plant", "co2=10")
                .set("grid", "co2=500")
                .set("economics", "carbon_price=100");

        assertThat(booked(emitting.get().solve(), Ledger.Category.CARBON_PRICE)).isCloseTo(500, within(1e-4));
        assertThat(booked(
                        emitting.get()
                                .capture("filter", "plant", "max_rate=0.9")
                                .solve(),
                        Ledger.Category.CARBON_PRICE))
                .isCloseTo(50, within(1e-3));
        assertThat(booked(
                        emitting.get()
                                .set("economics", "carbon_price_trend=0.1")
                                .solve(),
                        Ledger.Category.CARBON_PRICE))
                .isCloseTo(610.51, within(1e-3));
        assertThat(booked(emitting.get().set("maker", "carbon_exempt=true").solve(), Ledger.Category.CARBON_PRICE))
                .isZero();
    }

    /** January and February of 2022, day by day. The demand is 1 MW, and 3 MW on one day of January. */
    private static Sketch twoMonths(String... tariff) {
        return Sketch.ofSteps(59)
                .set("study", "method=least-cost")
                .set("horizon", "start=2022-01-01T00:00Z", "step_minutes=1440")
                .series(
                        "need",
                        "MW",
                        IntStream.range(0, 59)
                                .mapToDouble(day -> day == 9 ? 3 : 1)
                                .toArray())
                .actor("site", "objective=cost", "walk_away=1e9")
                .source("grid", "power", tariff)
                .junction("bus", "power", "owner=site")
                .demand("load", "power", "owner=site", "demand=need")
                .chain("grid", "bus", "load");
    }

    @Test
    void aFeeComesOnTopOfThePrice() throws NoPlan {
        var result = twoMonths("price=50", "fee=10").solve();

        assertThat(booked(result, Ledger.Category.TARIFFS)).isCloseTo(10 * 61 * 24, within(1e-3));
        assertThat(booked(result, Ledger.Category.PURCHASES)).isCloseTo(50 * 61 * 24, within(1e-3));
    }

    @Test
    void aPeakIsChargedInEachMonthOrYear() throws NoPlan {
        assertThat(booked(twoMonths("peak_charge=1000").solve(), Ledger.Category.TARIFFS))
                .isCloseTo(4000, within(1e-3));
        assertThat(booked(twoMonths("peak_charge=36500", "peak_period=year").solve(), Ledger.Category.TARIFFS))
                .isCloseTo(3 * 5900, within(1e-3));
    }

    @Test
    void aStorageShavesThePeak() throws NoPlan {
        var result = twoMonths("peak_charge=1000")
                .storage("battery", "power", "owner=site", "size=24")
                .chain("bus", "battery", "bus")
                .solve();

        // It takes 1 MW off January's peak, is filled again, and spreads that over February's 28 days.
        assertThat(booked(result, Ledger.Category.TARIFFS)).isCloseTo(2000 + 1000 * 27 / 28.0, within(1e-2));
    }
}
