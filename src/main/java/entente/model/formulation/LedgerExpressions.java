package entente.model.formulation;

import entente.lp.Linear;
import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger;
import entente.model.accounts.Ledger.Category;
import entente.model.accounts.Ledger.Heading;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.project.time.Horizon;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The ledger before the solve: each entry as an expression. Objectives, quotas and the plan's ledger all read it. */
final class LedgerExpressions {
    /** How far the payments lie from what the listed prices would give, in all. */
    final Linear.Sum priceShifts = new Linear.Sum();

    private final Project project;
    private final Horizon horizon;
    private final Map<Heading, Linear.Sum> entries = new LinkedHashMap<>();
    private final Map<Heading, List<Rate>> hourlyCo2 = new LinkedHashMap<>();

    LedgerExpressions(Project project) {
        this.project = project;
        horizon = project.horizon();
    }

    /** Books what flows over one horizon, at what that counts for. */
    void bookRunning(String account, String element, Category category, Linear amount) {
        book(account, element, category, amount.times(Ledger.factor(project, element, category)));
    }

    /** Books a whole investment with its replacements and its upkeep, at what each counts for. */
    void bookInvestment(Component component, Linear amount) {
        var size = component.size().orElseThrow();
        var discounting = Discounting.of(project);
        book(
                component.owner(),
                component.id(),
                Category.INVESTMENT,
                amount.times(discounting.investmentFactor(size.lifetime())));
        book(
                component.owner(),
                component.id(),
                Category.REPLACEMENT,
                amount.times(discounting.replacementFactor(size.lifetime())));
        book(
                component.owner(),
                component.id(),
                Category.UPKEEP,
                amount.times(size.upkeep() * discounting.yearlyFactor()));
    }

    /** Books the CO₂ of building once. A quota sees it spread evenly over the lifetime. */
    void bookEmbodied(Component component, Linear kilograms) {
        double lifetime = component.size().orElseThrow().lifetime();
        book(
                component.owner(),
                component.id(),
                Category.CO2_EMBODIED,
                kilograms.times(Discounting.of(project).embodiedFactor(lifetime)));
        var perHour = kilograms.times(1 / (lifetime * Horizon.HOURS_IN_A_YEAR));
        noteCo2(new Heading(component.owner(), component.id(), Category.CO2_EMBODIED), step -> perHour);
    }

    void book(String account, String element, Category category, Linear amount) {
        if (!amount.isZero()) {
            entries.computeIfAbsent(new Heading(account, element, category), absent -> new Linear.Sum())
                    .add(amount);
        }
    }

    /** Takes in a scenario's books, at its weight. */
    void add(LedgerExpressions scenario, double weight) {
        scenario.entries.forEach((heading, amount) ->
                entries.computeIfAbsent(heading, absent -> new Linear.Sum()).add(amount.total(), weight));
        priceShifts.add(scenario.priceShifts.total(), weight);
    }

    void bookHourly(String account, String element, Category category, Rate perHour) {
        bookRunning(
                account, element, category, perHour.summed(0, horizon.steps()).times(horizon.stepHours()));
        if (!category.isMoney()) {
            noteCo2(new Heading(account, element, category), perHour);
        }
    }

    private void noteCo2(Heading heading, Rate perHour) {
        hourlyCo2.computeIfAbsent(heading, absent -> new ArrayList<>()).add(perHour);
    }

    /** What the actor's quota counts in each step. */
    Rate co2InQuotaOf(Actor actor) {
        return Rate.sum(hourlyCo2.entrySet().stream()
                .filter(entry -> entry.getKey().account().equals(actor.id())
                        && actor.quotaCounts(entry.getKey().category().scope().orElseThrow()))
                .flatMap(entry -> entry.getValue().stream())
                .toList());
    }

    Linear sum(Predicate<Heading> wanted) {
        var sum = new Linear.Sum();
        entries.forEach((heading, amount) -> {
            if (wanted.test(heading)) {
                sum.add(amount.total());
            }
        });
        return sum.total();
    }

    Ledger ledgerAt(double[] values) {
        return new Ledger(
                entries.entrySet().stream()
                        .map(entry -> new Ledger.Entry(
                                entry.getKey(), entry.getValue().total().valueAt(values)))
                        .toList(),
                project.economics());
    }
}
