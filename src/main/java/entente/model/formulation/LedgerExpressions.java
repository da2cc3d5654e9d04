package entente.model.formulation;

import entente.lp.Label;
import entente.lp.Linear;
import entente.lp.ProgramBuilder;
import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger;
import entente.model.accounts.Ledger.Category;
import entente.model.accounts.Ledger.Heading;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.project.time.Horizon;
import entente.project.time.OperatingCase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The ledger before the solve, with an expression for each entry. Objectives, quotas and the plan's ledger all read it. */
final class LedgerExpressions {
    /** How far all negotiated payments lie from what the listed prices would give, discounted and weighted. */
    final Linear.Sum priceShifts = new Linear.Sum();

    /** The columns of what each actor pays aside. */
    final List<Integer> sidePayments = new ArrayList<>();

    private final Project project;
    private final Map<Heading, Map<OperatingCase, Linear.Sum>> entries = new LinkedHashMap<>();
    private final Map<Heading, List<Rate>> hourlyCo2 = new LinkedHashMap<>();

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

    /** Books the price of building something, with its replacements and its upkeep. */
    void bookInvestment(Component component, Linear amount) {
        bookBuilding(component, Category.INVESTMENT, amount);
        bookBuilding(component, Category.REPLACEMENT, amount);
        bookUpkeep(component, amount.times(component.size().orElseThrow().upkeep()));
    }

    void bookUpkeep(Component component, Linear eachYear) {
        bookBuilding(component, Category.UPKEEP, eachYear);
    }

    /** Books the CO₂ of building once. A quota sees it spread evenly over the lifetime. */
    void bookEmbodied(Component component, Linear kilograms) {
        bookBuilding(component, Category.CO2_EMBODIED, kilograms);
        var perHour = kilograms.times(1 / (component.size().orElseThrow().lifetime() * Horizon.HOURS_IN_A_YEAR));
        countForQuota(new Heading(component.owner(), component.id(), Category.CO2_EMBODIED), step -> perHour);
    }

    private void bookBuilding(Component component, Category category, Linear amount) {
        book(new Heading(component.owner(), component.id(), category), OperatingCase.OVERALL, amount);
    }

    /** Takes in the entries of one operating case. Its CO₂ in each step stays with it, as each case meets its own quotas. */
    void add(LedgerExpressions other) {
        other.entries.forEach((heading, cases) ->
                cases.forEach((operatingCase, amount) -> book(heading, operatingCase, amount.total())));
        priceShifts.add(other.priceShifts.total());
    }

    void countForQuota(Heading heading, Rate kilogramsPerHour) {
        hourlyCo2.computeIfAbsent(heading, absent -> new ArrayList<>()).add(kilogramsPerHour);
    }

    /** What the actor's quota counts in each step. */
    Rate co2InQuotaOf(Actor actor) {
        return Rate.sum(hourlyCo2.entrySet().stream()
                .filter(entry -> entry.getKey().account().equals(actor.id())
                        && actor.quotaCounts(entry.getKey().category().scope().orElseThrow()))
                .flatMap(entry -> entry.getValue().stream())
                .toList());
    }

    /** The total of these headings: discounted, and expected over any scenarios. */
    Linear sum(Predicate<Heading> wanted) {
        var sum = new Linear.Sum();
        entries.forEach((heading, cases) -> {
            if (wanted.test(heading)) {
                cases.forEach((operatingCase, amount) -> sum.add(
                        amount.total(),
                        project.weightOf(operatingCase)
                                * Discounting.factor(project, heading, operatingCase.period())));
            }
        });
        return sum.total();
    }

    Ledger ledgerAt(double[] values) {
        var booked = new ArrayList<Ledger.Entry>();
        entries.forEach((heading, cases) -> cases.forEach((operatingCase, amount) -> booked.add(
                new Ledger.Entry(heading, operatingCase, amount.total().valueAt(values)))));
        return new Ledger(project, booked);
    }
}
