package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.model.Trace;
import entente.model.accounts.Ledger;
import entente.model.appraisal.Certificates;
import entente.model.appraisal.Co2Mixing;
import entente.model.appraisal.Footprints;
import entente.model.audit.Audit;
import entente.project.component.Converter;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.edit.CertificationPreset;
import entente.project.time.OperatingCase;
import entente.testing.Plants;
import entente.text.Text;
import entente.tools.samples.Sketch;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Claims, certificates and the CO₂ that follows a product, on cases that can be worked out on paper. */
class CertificatesTest {
    private static Footprints.Footprint sold(Sketch sketch) throws NoPlan {
        var plan = sketch.solve().plan();
        return new Footprints(plan).of(plan.project().get("sale", Link.class)).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "month, co2=0, 40",
        "hour, co2=0, 20",
        "hour, cheap_below=20, 40",
        "hour, renewable_share=0.4, 28",
        "step, co2=0, 20",
        "year, co2=0, 40",
        "none, co2=0, 0"
    })
    void matchingDecidesHowMuchIsCertified(String matching, String ofGrid, double certified) throws NoPlan {
        for (String method : List.of("least-cost", "leximin", "goal", "nash", "market")) {
            assertThat(sold(Plants.windAndElectrolyser(matching)
                                    .set("study", "method=" + method)
                                    .set("power-sale", "share_of_output=1")
                                    .set("grid", ofGrid))
                            .certified())
                    .as(method)
                    .isCloseTo(certified, within(1e-3));
        }
    }

    @Test
    void cheapHoursNeverClaimMoreThanTheYearsEligiblePower() throws NoPlan {
        assertThat(sold(Plants.windAndElectrolyser("hour")
                                .set("turbines", "size=1.5")
                                .set("grid", "cheap_below=20"))
                        .certified())
                .isCloseTo(30, within(1e-3));
    }

    @Test
    void anHourOfQuarterHoursIsMatchedAsAWhole() throws NoPlan {
        var sketch = Plants.windAndElectrolyser("hour")
                .set("horizon", "step_minutes=30")
                .series("breeze", "", 1, 0)
                .series("spot", "EUR/MWh", 50, 15);

        assertThat(sold(sketch).certified()).isCloseTo(20, within(1e-3));
        assertThat(sold(sketch.set("stack", "matching=step")).certified()).isCloseTo(10, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"0.170, 1", "0.172, 0"})
    void aMonthFailsAsAWholeOnceTooMuchOfItsPowerIsUnclaimed(double unclaimed, int passes) throws NoPlan {
        var sketch = Plants.windAndElectrolyser("month")
                .set("stack", "yield=" + 1000 / 55.5, "certified_co2_limit=3.384")
                .set("load", "demand=" + 1000 / 55.5)
                .set("grid", "co2=357.5")
                .set("turbines", "size=" + 2 * (1 - unclaimed));
        var plan = sketch.solve().plan();
        var month = new Certificates(plan, plan.project().get("stack", Converter.class))
                .byMonth()
                .get(0);

        double covered = 2 * (1 - unclaimed) * 1000 / 55.5;
        assertThat(month.get(Certificates.Fate.CERTIFIED)).isCloseTo(passes * covered, within(1e-3));
        assertThat(month.get(Certificates.Fate.ABOVE_LIMIT)).isCloseTo((1 - passes) * covered, within(1e-3));
        assertThat(month.get(Certificates.Fate.NO_POWER)).isCloseTo(2 * unclaimed * 1000 / 55.5, within(1e-3));
    }

    @Test
    void aPlantMakesLessToKeepItsMonthCertified() throws NoPlan {
        // One MWh is eligible, and 20 % of the power may be unclaimed. The premium on 20 kg beats the fallback's
        // further cost.
        var sketch = Plants.windAndElectrolyser("month")
                .set("turbines", "size=1")
                .set("grid", "co2=300")
                .set("stack", "certified_co2_limit=3", "premium=5", "premium_certified_only=true")
                .set("load", "fallback_price=2");

        assertThat(sold(sketch).quantity()).isCloseTo(25, within(1e-3));
        assertThat(sketch.solve().plan().ledger().publicSupport()).isCloseTo(100, within(1e-3));
    }

    @Test
    void powerThatIsResoldUnderAContractTakesItsClaimAlong() throws NoPlan {
        var sketch = Plants.windAndElectrolyser("month")
                .actor("rival", "walk_away=0")
                .converter("other", "power", "h2", "owner=rival", "yield=20", "size=1", "matching=month")
                .series("early", "kg/h", 20, 0)
                .demand("own", "h2", "owner=rival", "demand=early")
                .namedLink("resale", "bus", "other", "price=40")
                .link("other", "own");
        var plan = sketch.solve().plan();

        assertThat(plan.timeline("stack", Trace.Measure.CERTIFIED).sum()).isCloseTo(20, within(1e-3));
        assertThat(plan.timeline("other", Trace.Measure.CERTIFIED).sum()).isCloseTo(20, within(1e-3));
    }

    @Test
    void aBuyerPaysAPremiumOnWhatIsCertifiedAndAPenaltyOnWhatIsMissing() throws NoPlan {
        var plan = Plants.windAndElectrolyser("hour")
                .set("sale", "certified_premium=2")
                .set("load", "certified_share=0.8", "certified_penalty=3")
                .solve()
                .plan();

        assertThat(plan.outcome(plan.project().get("works", Actor.class)))
                .isCloseTo(40 * 5 + 20 * 2 + 12 * 3, within(1e-3));
    }

    @Test
    void aDutyThatCannotBeMetIsNamed() {
        assertThatThrownBy(Plants.windAndElectrolyser("hour").set("load", "certified_share=0.8")::solve)
                .isInstanceOfSatisfying(
                        NoPlan.class,
                        noPlan -> assertThat(Text.each(noPlan.explanation()))
                                .singleElement()
                                .asString()
                                .contains("must get 80 % of its demand certified", "12 kg", "load.certified_share"));
    }

    @Test
    void lowCarbonHydrogenMeetsNoDutyForRenewable() throws NoPlan {
        var sketch = Plants.windAndElectrolyser("none")
                .set("stack", "certified_co2_limit=3.384")
                .set("load", "certified_share=0.5", "certified_penalty=3");
        DoubleSupplier penalty = () -> sketch.solveIfPossible()
                .orElseThrow()
                .plan()
                .ledger()
                .sum(heading -> heading.category() == Ledger.Category.DUTY_PENALTY);

        assertThat(sold(sketch).lowCarbon()).isCloseTo(40, within(1e-3));
        assertThat(penalty.getAsDouble()).isCloseTo(60, within(1e-3));
        sketch.set("load", "certified_grade=low-carbon");
        assertThat(penalty.getAsDouble()).isZero();
    }

    @Test
    void thePresetsChangeTheRulesInTheirYears() throws NoPlan {
        var drawn = Plants.windAndElectrolyser("none")
                .set("economics", "basis=present-value", "first_year=2028", "years=10")
                .series("spot", "EUR/MWh", 50, 45)
                .set("load", "certified_penalty=1")
                .project();
        var plan = new Sketch(CertificationPreset.EU_INDUSTRY_TARGET.applyTo(
                        CertificationPreset.EU_RENEWABLE.applyTo(drawn, "stack"), "load"))
                .solve()
                .plan();
        var periods = plan.project().periods().stream().map(plan::in).toList();

        assertThat(periods.stream()
                        .mapToDouble(then ->
                                then.timeline("sale", Trace.Measure.CERTIFIED).sum())
                        .toArray())
                .containsExactly(new double[] {40, 20, 20}, within(1e-3));
        assertThat(periods.stream()
                        .mapToDouble(then ->
                                then.timeline("load", Trace.Measure.UNCERTIFIED).sum())
                        .toArray())
                .containsExactly(new double[] {0, 0, 4}, within(1e-3));
    }

    @Test
    void rollingRefusesCertificatesByName() {
        assertThat(Plants.windAndElectrolyser("hour")
                        .set("study", "method=rolling")
                        .errors())
                .singleElement()
                .asString()
                .contains("stack.matching");
    }

    @ParameterizedTest
    @CsvSource({
        "stack, matching=hour, 'stack, matching'",
        "turbines, eligible=false, 'stack, matching'",
        "stack, matching=none, 'stack, certified output'",
        "sale, certified_premium=1, 'sale, certified-premium'"
    })
    void theAuditFindsCertificatesThatTheRulesDoNotGive(String element, String setting, String finding) throws NoPlan {
        var plan = Plants.windAndElectrolyser("month").solve().plan();

        assertThat(Audit.of(plan.of(Plants.windAndElectrolyser("month")
                        .set(element, setting)
                        .project())))
                .anyMatch(found -> found.startsWith(finding));
    }

    @Test
    void theAuditFindsACertifiedPeriodAboveItsLimit() throws NoPlan {
        var sketch =
                Plants.windAndElectrolyser("month").set("turbines", "size=1").set("grid", "co2=300");
        var plan = sketch.solve().plan();

        assertThat(Audit.of(plan.of(sketch.set("stack", "certified_co2_limit=3").project())))
                .singleElement()
                .asString()
                .startsWith("stack, CO2 of certified output");
    }

    @Test
    void co2MixesInAStorageAndArrivesLater() throws NoPlan {
        // The tank holds 10 kg at all times, and gets 10 kg with 6 kg of CO₂ each, and then 10 kg with 2. Over many
        // cycles its stock comes to 4.
        var plan = Sketch.ofSteps(4)
                .set("study", "method=least-cost")
                .series("content", "kg/kg", 6, 2, 0, 0)
                .series("supply", "kg/h", 10, 10, 0, 0)
                .series("need", "kg/h", 0, 0, 5, 15)
                .source("plant", "h2", "co2=content", "limit=supply")
                .storage("tank", "h2", "size=30", "min_level=0.33")
                .demand("load", "h2", "demand=need")
                .chain("plant", "tank", "load")
                .solve()
                .plan();

        assertThat(new Co2Mixing(plan, OperatingCase.OVERALL, false)
                        .along(plan.project().get("tank-load", Link.class))
                        .toArray())
                .containsExactly(new double[] {0, 0, 20, 60}, within(1e-4));
    }

    /** A trader buys grid power with 400 kg/MWh, and sells it to "maker", whose quota is 3 kg/kg. */
    private static Sketch throughATrader() {
        return Sketch.ofSteps(1)
                .set("study", "method=least-cost")
                .actor("trader", "walk_away=0")
                .actor("maker", "walk_away=0", "quota=3")
                .actor("works", "objective=cost", "target=0", "walk_away=1000")
                .source("grid", "power", "price=10", "co2=400")
                .source("green", "power", "price=80")
                .junction("desk", "power", "owner=trader")
                .converter("stack", "power", "h2", "owner=maker", "yield=20", "size=1")
                .demand("load", "h2", "owner=works", "demand=20")
                .link("grid", "desk")
                .namedLink("resale", "desk", "stack", "price=20")
                .link("green", "stack")
                .namedLink("sale", "stack", "load", "price=5");
    }

    @Test
    void aQuotaThatLeavesContractsOutIsShownToBeBroken() throws NoPlan {
        var result = throughATrader().solve();

        assertThat(sold(throughATrader()).co2PerUnit()).isCloseTo(20, within(1e-6));
        assertThat(Text.each(result.notes()))
                .anyMatch(note -> note.contains("maker reaches 20 kg/kg, above its quota of 3 kg/kg"));
    }

    @Test
    void aQuotaCountsTheSellersDirtiestSupplyUnlessTheContractSaysOtherwise() throws NoPlan {
        var sketch = throughATrader().set("maker", "quota_counts_contracts=true");

        assertThat(sold(sketch).co2PerUnit()).isCloseTo(3, within(1e-6));
        assertThat(Text.each(sketch.solve().notes())).noneMatch(note -> note.contains("quota"));
        assertThat(Text.each(sketch.set("resale", "co2=100").solve().notes()))
                .anyMatch(note -> note.contains("really comes in") && note.contains("12 kg/kg"));
    }
}
