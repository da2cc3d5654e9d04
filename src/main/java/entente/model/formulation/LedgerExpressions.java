package entente.model.formulation;

import entente.lp.Label;
import entente.lp.Linear;
import entente.lp.ProgramBuilder;
import entente.model.accounts.CashFlows;
import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger;
import entente.model.accounts.Ledger.Category;
import entente.model.accounts.Ledger.Heading;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.StudySettings;
import entente.project.component.Component;
import entente.project.component.Size;
import entente.project.contract.Actor;
import entente.project.time.Horizon;
import entente.project.time.OperatingCase;
import entente.project.time.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The ledger before the solve, with an expression for each entry. Objectives, quotas and the plan's ledger all read it. */
final class LedgerExpressions {
    /** How far all negotiated payments lie from what the listed prices would give, discounted and weighted. */
    final Linear.Sum priceShifts = new Linear.Sum();

    /** The columns of what each actor pays aside. */
    final List<Integer> sidePayments = new ArrayList<>();

    private final Project project;
    private final Map<Heading, Map<OperatingCase, Linear.Sum>> entries = new LinkedHashMap<>();
    private final List<HourlyCo2> hourlyCo2 = new ArrayList<>();

    /** What is added to an account's expected cost for its caution, or with the study's id to the total cost. */
    final Map<String, Linear> riskPremiums = new HashMap<>();

    private record HourlyCo2(Heading heading, Period years, Rate kilogramsPerHour) {}

    /** What one unit of an entry counts for. */
    interface Factor {
        double of(Heading heading, Period period);
    }

    LedgerExpressions(Project project) {
        this.project = project;
    }

    /** Books an amount that is not discounted. See {@link Ledger.Entry}. */
    void book(Heading heading, OperatingCase operatingCase, Linear amount) {
        if (!amount.isZero() && Discounting.factor(project, heading, operatingCase.period()) != 0) {
            entries.computeIfAbsent(heading, absent -> new LinkedHashMap<>())
                    .computeIfAbsent(operatingCase, absent -> new Linear.Sum())
                    .add(amount);
        }
    }

    /** Where the study allows side payments, gives each actor a column for its own. They are held at zero until a program frees them. */
    void bookSidePayments(ProgramBuilder program) {
        if (!project.study().allowsSidePayments() || project.actors().size() < 2) {
            return;
        }
        program.write(new Label(project.study().id(), StudySettings.SIDE_PAYMENTS.key(), Label.SHARED), () -> {
            var all = new Linear.Sum();
            for (var actor : project.actorsById()) {
                sidePayments.add(program.columns());
                var paid = program.addColumn(0, 0);
                book(new Heading(actor.id(), actor.id(), Category.SIDE_PAYMENTS), OperatingCase.OVERALL, paid);
                all.add(paid);
            }
            program.requireEqual(all.total(), Linear.ZERO);
        });
    }

    /** Books the price of building something, with its replacements, its grant and its upkeep. */
    void bookInvestment(Component component, Period vintage, Linear amount) {
        bookBuilding(component, vintage, Category.INVESTMENT, amount);
        bookBuilding(component, vintage, Category.REPLACEMENT, amount);
        bookBuilding(
                component,
                vintage,
                Category.GRANT,
                amount.times(-component.values().number(Size.GRANT)));
        bookUpkeep(
                component, vintage, amount.times(component.size().orElseThrow().upkeep()));
    }

    void bookUpkeep(Component component, Period vintage, Linear eachYear) {
        bookBuilding(component, vintage, Category.UPKEEP, eachYear);
    }

    /** Books the CO₂ of building once. A quota sees it spread evenly over the lifetime. */
    void bookEmbodied(Component component, Period vintage, Linear kilograms) {
        bookBuilding(component, vintage, Category.CO2_EMBODIED, kilograms);
        var perHour = kilograms.times(1 / (component.size().orElseThrow().lifetime() * Horizon.HOURS_IN_A_YEAR));
        hourlyCo2.add(new HourlyCo2(
                new Heading(component.owner(), component.id(), Category.CO2_EMBODIED),
                vintage.within(project.chronology().serviceOf(component)),
                step -> perHour));
    }

    private void bookBuilding(Component component, Period vintage, Category category, Linear amount) {
        book(
                new Heading(component.owner(), component.id(), category),
                new OperatingCase(vintage, OperatingCase.EXPECTED),
                amount);
    }

    /** Takes in the entries of one operating case. Its CO₂ in each step stays with it, as each case meets its own quotas. */
    void add(LedgerExpressions other) {
        other.entries.forEach((heading, cases) ->
                cases.forEach((operatingCase, amount) -> book(heading, operatingCase, amount.total())));
        priceShifts.add(other.priceShifts.total());
    }

    void countForQuota(Heading heading, Rate kilogramsPerHour) {
        hourlyCo2.add(new HourlyCo2(heading, Period.WHOLE_LIFE, kilogramsPerHour));
    }

    /** What the actor's quota counts in each step of this period. */
    Rate co2InQuotaOf(Actor actor, Period period) {
        return Rate.sum(hourlyCo2.stream()
                .filter(co2 -> co2.heading().account().equals(actor.id())
                        && actor.quotaCounts(co2.heading().category().scope().orElseThrow())
                        && co2.years().contains(period.firstYear()))
                .map(HourlyCo2::kilogramsPerHour)
                .toList());
    }

    /** The total of these headings: discounted, and expected over any scenarios. */
    Linear sum(Predicate<Heading> wanted) {
        return sum(wanted, this::discounted);
    }

    double discounted(Heading heading, Period period) {
        return Discounting.factor(project, heading, period);
    }

    double borne(Heading heading, Period period) {
        return CashFlows.borneFactor(project, heading, period);
    }

    /** As {@link #sum(Predicate)}, with another factor in place of the discounting. */
    Linear sum(Predicate<Heading> wanted, Factor factor) {
        return sum(wanted, factor, project::weightOf);
    }

    /** Only the entries that differ from scenario to scenario, as they are in this one. */
    Linear sumIn(Scenario scenario, Predicate<Heading> wanted, Factor factor) {
        return sum(wanted, factor, operatingCase -> operatingCase.scenario().equals(scenario.id()) ? 1 : 0);
    }

    private Linear sum(Predicate<Heading> wanted, Factor factor, ToDoubleFunction<OperatingCase> weight) {
        var sum = new Linear.Sum();
        entries.forEach((heading, cases) -> {
            if (wanted.test(heading)) {
                cases.forEach((operatingCase, amount) -> {
                    if (weight.applyAsDouble(operatingCase) != 0) {
                        sum.add(
                                amount.total(),
                                weight.applyAsDouble(operatingCase) * factor.of(heading, operatingCase.period()));
                    }
                });
            }
        });
        return sum.total();
    }

    /** The periods in which anything is booked under this heading. */
    List<Period> periodsOf(Heading heading) {
        return entries.getOrDefault(heading, Map.of()).keySet().stream()
                .map(OperatingCase::period)
                .distinct()
                .toList();
    }

    Ledger ledgerAt(double[] values) {
        var booked = new ArrayList<Ledger.Entry>();
        entries.forEach((heading, cases) -> cases.forEach((operatingCase, amount) -> booked.add(
                new Ledger.Entry(heading, operatingCase, amount.total().valueAt(values)))));
        return new Ledger(project, booked);
    }
}
