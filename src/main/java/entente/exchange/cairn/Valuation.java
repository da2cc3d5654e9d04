package entente.exchange.cairn;

import entente.exchange.draft.DraftElement;
import entente.exchange.draft.ProjectDraft;
import entente.exchange.draft.Varying;
import entente.project.StudySettings;
import entente.project.check.BadInput;
import entente.project.component.Size;
import entente.project.economics.Economics;
import entente.project.time.Horizon;
import entente.text.Phrases;
import entente.text.Text;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** How a study counts money and CO₂, from its box TecEcoAnalysis, and what each component's size costs under those rules. */
final class Valuation {
    private static final String CLIMATE = "Climate change#Global Warming Potential 100";

    private final ProjectDraft draft;
    private final Box box;
    private final int years;
    private final double annuity;

    /** The share of a year's upkeep that Cairn charges. It is 1 unless the horizon is not extrapolated. */
    private final double yearShare;

    private final boolean countsCo2;
    private final double co2Price;

    /** Cairn's CO₂ limit discounts the emissions of operation. This factor undoes that, since Entente never discounts CO₂. */
    private final double co2Stretch;

    private final boolean hasCo2Cap;

    Valuation(ProjectDraft draft, Box box, Box control) throws BadInput {
        this.draft = draft;
        this.box = box;
        double rate = box.number("DiscountRate", 0.07);
        double offset = box.number("NbYearOffset", 0);
        years = (int) box.number("NbYear", 20);
        if (!Economics.YEARS.range().contains(years)) {
            throw box.error(Text.of("exchange.cairn.range", "NbYear", years));
        }
        annuity = annuity(rate, offset);
        boolean isSingleYear = box.number("NbYearInput", 1) <= 1;
        double hours = draft.horizon().hours();
        double repeats = control.flag("UseExtrapolationFactor", true)
                ? (box.number("LeapYearPos", 0) == 1 ? 8784 : 8760) / hours
                : 1;
        yearShare = repeats * hours / Horizon.HOURS_IN_A_YEAR;
        draft.economics
                .set(Economics.BASIS, Economics.Basis.PRESENT_VALUE)
                .set(Economics.INTEREST_RATE, rate)
                .set(Economics.YEARS, years)
                .set(Economics.DISCOUNTS_FIRST_YEAR, offset > 0);
        if (Math.abs(yearShare - 1) > 1e-12) {
            draft.economics.set(Economics.REPEATS, repeats);
        }
        String currency = box.text("Currency").toUpperCase(Locale.ROOT);
        if (currency.matches("[A-Z]{3}")) {
            draft.economics.set(Economics.CURRENCY, currency);
        } else if (!currency.isEmpty()) {
            draft.remarks.restated(box.name, "cairn.currency", currency);
        }
        if (offset != 0 && offset != 1) {
            draft.remarks.approximated(box.name, "outOfRange", "NbYearOffset");
        }
        if (!isSingleYear) {
            draft.remarks.approximated(box.name, "cairn.severalYears");
        }
        if (!Set.of("", "OptimNPV").contains(box.text("Model"))) {
            draft.remarks.approximated(box.name, "cairn.objective", box.text("Model"));
        }
        draft.remarks.took(box.name, "cairn.economics", years, Phrases.percent(rate));

        var impacts = box.texts("ConsideredEnvironmentalImpacts");
        countsCo2 = impacts.contains(CLIMATE);
        co2Price = countsCo2 ? box.number(CLIMATE + " Cost", 0) : 0;
        co2Stretch = years / annuity(box.number("ImpactDiscountRate", 0), offset);
        hasCo2Cap = countsCo2 && box.flag(CLIMATE + " MaxConstraint", false);
        if (hasCo2Cap) {
            draft.study.set(
                    StudySettings.CO2_CAP,
                    Math.min(1e12, co2Stretch * box.number(CLIMATE + " MaxConstraintValue", 1e12)));
        }
        if (countsCo2 && co2Stretch != 1) {
            draft.remarks.restated(box.name, hasCo2Cap ? "cairn.capRaised" : "cairn.co2Undiscounted");
        }
        if (co2Price != 0) {
            draft.remarks.restated(box.name, "cairn.co2Price");
        }
        for (String impact :
                impacts.stream().filter(other -> !other.equals(CLIMATE)).toList()) {
            if (box.number(impact + " Cost", 0) != 0 || box.flag(impact + " MaxConstraint", false)) {
                draft.remarks.leftOut(impact, "cairn.decisiveImpact");
            } else {
                draft.remarks.passedOver(impact, "cairn.impact");
            }
        }
    }

    private double annuity(double rate, double offset) {
        return IntStream.range(0, years)
                .mapToDouble(year -> Math.pow(1 + rate, -(year + Math.min(1, offset))))
                .sum();
    }

    String currency() {
        return box.text("Currency").isEmpty() ? "EUR" : box.text("Currency");
    }

    /** What each kilogram of CO₂ costs. */
    double co2Price() {
        return co2Price;
    }

    private boolean emits(Box component) throws BadInput {
        return countsCo2 && component.flag("EnvironmentModel", false);
    }

    /** The CO₂ for each unit of the port's variable. */
    Varying co2At(Box component, Box.Port port, SeriesFiles series) throws BadInput {
        if (!emits(component)) {
            return Varying.ZERO;
        }
        String key = port.name() + "." + CLIMATE + " ";
        if (component.number(key + "EnvContentOffset_B", 0) != 0) {
            draft.remarks.leftOut(component.name, "noCounterpart", key + "EnvContentOffset_B");
        }
        var fixed = Varying.of(component.number(key + "EnvContentCoefficient_A", 0));
        return component.flag(key + "UseEnvContentTS_A", false)
                ? series.named(component, key + "EnvContentTS_A", "", draft.horizon())
                        .orElse(fixed)
                : fixed;
    }

    /**
     * Sizes the part. A negative size or weight asks for an optimised size up to that number.
     *
     * @param nominal the size of one unit, as Cairn has it
     * @param scale the part's size for each unit of Cairn's
     */
    void size(DraftElement part, Box component, double nominal, double scale) throws BadInput {
        double weight = component.number("Weight", 1);
        double most = scale * Math.abs(nominal * weight);
        boolean isLinear = component.flag("LPModelONLY", false);
        boolean isWhole = !component.flag("LPWeightOptimization", false);
        double least = isLinear ? 0 : scale * component.number("MinSize", 0);
        if (nominal >= 0 && weight >= 0) {
            part.set(Size.SIZE, most);
        } else {
            part.optimisedBetween(least, most).set(Size.OPTIONAL, least > 0);
            if (weight < 0 && isWhole) {
                part.set(Size.UNIT_SIZE, scale * Math.abs(nominal));
            }
        }
        // Cairn never builds anything a second time. It charges a yearly share of the replacement instead.
        part.set(Size.LIFETIME, years);
        price(part, component, scale, isLinear && (nominal < 0 || weight < 0) ? most : 0);
    }

    /** Whether building the component costs anything, or emits anything. */
    boolean burdens(Box component, boolean investsByDefault) throws BadInput {
        var costs = costs(component, investsByDefault);
        return costs.perSize != 0 || costs.ifBuilt != 0 || costs.co2PerSize != 0 || costs.co2IfBuilt != 0;
    }

    /** The yearly sums of a fixed cost are included in it, at their present value. */
    private record Costs(double perSize, double yearlyPerSize, double ifBuilt, double co2PerSize, double co2IfBuilt) {}

    private Costs costs(Box component, boolean investsByDefault) throws BadInput {
        double lifetime = component.number("LifeTime", component.model.equals("Electrolyzer") ? 10 : 1);
        double renewals = lifetime > 0 ? yearShare / lifetime : 0;
        double co2PerSize = embodied(component, "EmbodiedCoefficient_A", "EnvGreyContentCoefficient_A");
        double co2IfBuilt = embodied(component, "EmbodiedOffset_B", "EnvGreyContentOffset_B");
        double renewedPerSize = years * renewals * embodied(component, "EmbodiedReplacement", "EnvGreyReplacement");
        double renewedIfBuilt =
                years * renewals * embodied(component, "EmbodiedReplacementConstant", "EnvGreyReplacementConstant");
        double invests = component.flag("EcoInvestModel", investsByDefault) ? 1 : 0;
        double capex = invests * component.number("Capex", 0);
        double yearlyShare = yearShare * component.number(component.either("FixedOpex", "Opex"), 0)
                + renewals * component.number("Replacement", 0);
        double yearlySum = yearShare * component.number(component.either("FixedOpexConstant", "OpexConstant"), 0)
                + renewals * component.number("ReplacementConstant", 0);
        if (invests * yearlySum != 0) {
            draft.remarks.restated(component.name, "cairn.yearlySum");
        }
        if (co2Price != 0 && renewedPerSize + renewedIfBuilt != 0) {
            draft.remarks.approximated(component.name, "cairn.renewedCo2");
        }
        if (hasCo2Cap && co2Stretch != 1 && co2PerSize + co2IfBuilt + renewedPerSize + renewedIfBuilt != 0) {
            draft.remarks.approximated(component.name, "cairn.embodiedUnderCap");
        }
        return new Costs(
                capex * component.number("TotalCapexCoefficient", 1) + co2Price * co2PerSize,
                capex * yearlyShare,
                invests * (component.number("TotalCapexOffset", 0) + annuity * yearlySum) + co2Price * co2IfBuilt,
                co2PerSize + renewedPerSize,
                co2IfBuilt + renewedIfBuilt);
    }

    private double embodied(Box component, String newer, String older) throws BadInput {
        return emits(component)
                ? component.number(component.either(CLIMATE + " " + newer, CLIMATE + " " + older), 0)
                : 0;
    }

    /** A linear model pays a fixed cost in proportion to the size, as a share of the largest. That size is 0 for any other. */
    private void price(DraftElement part, Box component, double scale, double sharedOver) throws BadInput {
        var costs = costs(component, !component.type.equals("Grid"));
        double upkeep = costs.yearlyPerSize > 0 && costs.yearlyPerSize <= costs.perSize
                ? costs.yearlyPerSize / costs.perSize
                : 0;
        // Entente charges the upkeep on the fixed cost too. Each sum is the one that gives Cairn's present value.
        double perSize = (upkeep > 0 ? costs.perSize : costs.perSize + annuity * costs.yearlyPerSize) / scale;
        double ifBuilt = costs.ifBuilt / (1 + annuity * upkeep);
        if (ifBuilt != costs.ifBuilt || (upkeep == 0 && costs.yearlyPerSize != 0)) {
            draft.remarks.restated(component.name, "cairn.yearlySum");
        }
        part.set(Size.UPKEEP, upkeep);
        if (sharedOver > 0) {
            part.set(Size.CAPEX, perSize + ifBuilt / sharedOver)
                    .set(Size.EMBODIED_CO2, costs.co2PerSize / scale + costs.co2IfBuilt / sharedOver);
        } else {
            part.set(Size.CAPEX, perSize)
                    .set(Size.FIXED_COST, ifBuilt)
                    .set(Size.EMBODIED_CO2, costs.co2PerSize / scale)
                    .set(Size.FIXED_CO2, costs.co2IfBuilt);
        }
    }
}
