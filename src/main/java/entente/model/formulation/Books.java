package entente.model.formulation;

import entente.lp.Linear;
import entente.model.Ledger;
import entente.model.Ledger.Category;
import entente.model.Ledger.Heading;
import entente.project.Component;
import entente.project.Horizon;
import entente.project.Project;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The ledger before the solve: each entry as an expression. Objectives, quotas and the plan's ledger all read it. */
final class Books {
    /** How far the payments lie from what the listed prices would give, in all. */
    final Linear.Sum priceShifts = new Linear.Sum();

    private final Project project;
    private final Horizon horizon;
    private final Map<Heading, Linear> entries = new LinkedHashMap<>();
    private final Map<String, List<Rate>> co2ByAccount = new HashMap<>();

    Books(Project project) {
        this.project = project;
        horizon = project.horizon();
    }

    /** Books what flows over one horizon, at what that counts for. */
    void bookRunning(String account, String element, Category category, Linear amount) {
        book(account, element, category, amount.times(Ledger.factor(project, category)));
    }

    /** Books a whole investment, at the share of it that the ledger bears. */
    void bookInvestment(Component component, Linear amount) {
        double share = project.economics()
                .investmentFactor(horizon, component.size().orElseThrow().lifetime());
        book(component.owner(), component.id(), Category.INVESTMENT, amount.times(share));
    }

    void book(String account, String element, Category category, Linear amount) {
        if (!amount.isZero()) {
            entries.merge(new Heading(account, element, category), amount, Linear::plus);
        }
    }

    void bookHourly(String account, String element, Category category, Rate perHour) {
        bookRunning(
                account, element, category, perHour.summed(0, horizon.steps()).times(horizon.stepHours()));
        if (!category.isMoney()) {
            co2ByAccount.computeIfAbsent(account, id -> new ArrayList<>()).add(perHour);
        }
    }

    Rate co2Of(String account) {
        return Rate.sum(co2ByAccount.getOrDefault(account, List.of()));
    }

    Linear sum(Predicate<Heading> wanted) {
        var sum = new Linear.Sum();
        entries.forEach((heading, amount) -> sum.add(amount, wanted.test(heading) ? 1 : 0));
        return sum.total();
    }

    Ledger ledgerAt(double[] values) {
        return new Ledger(entries.entrySet().stream()
                .map(entry -> new Ledger.Entry(entry.getKey(), entry.getValue().valueAt(values)))
                .toList());
    }
}
