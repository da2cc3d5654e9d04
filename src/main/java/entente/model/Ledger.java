package entente.model;

import entente.project.Actor;
import entente.project.Project;
import java.util.List;
import java.util.function.Predicate;

/** Every sum of money and every kilogram of CO₂ of a plan, booked once. Money counts as a cost: income is negative. */
public record Ledger(List<Entry> entries) {
    public Ledger {
        entries = List.copyOf(entries);
    }

    /** What one unit of the horizon's flows counts for in this category. */
    public static double factor(Project project, Category category) {
        return category.isMoney()
                ? project.economics().moneyFactor(project.horizon())
                : project.economics().co2Factor(project.horizon());
    }

    public enum Category {
        INVESTMENT(true),
        PURCHASES(true),
        RUNNING(true),
        OUTSIDE_SALES(true),
        CONTRACT_PAYMENTS(true),
        CONTRACT_INCOME(true),
        CO2_PURCHASED(false),
        CO2_DIRECT(false),
        CO2_CAPTURED(false);

        private final boolean money;

        Category(boolean money) {
            this.money = money;
        }

        public boolean isMoney() {
            return money;
        }

        public boolean isBetweenActors() {
            return this == CONTRACT_PAYMENTS || this == CONTRACT_INCOME;
        }
    }

    /**
     * Where a sum is booked.
     *
     * @param account an actor's id, or the market's
     * @param element the id of the component or the contract
     */
    public record Heading(String account, String element, Category category) {}

    public record Entry(Heading heading, double amount) {}

    public double sum(Predicate<Heading> wanted) {
        return entries.stream()
                .filter(entry -> wanted.test(entry.heading()))
                .mapToDouble(Entry::amount)
                .sum();
    }

    public double totalCost() {
        return sum(
                heading -> heading.category().isMoney() && !heading.category().isBetweenActors());
    }

    public double co2() {
        return sum(heading -> !heading.category().isMoney());
    }

    public double netCostOf(String account) {
        return sum(heading -> heading.category().isMoney() && heading.account().equals(account));
    }

    public double co2Of(String account) {
        return sum(heading -> !heading.category().isMoney() && heading.account().equals(account));
    }

    public double paymentFor(String contract) {
        return sum(heading -> heading.category() == Category.CONTRACT_PAYMENTS
                && heading.element().equals(contract));
    }

    /** What turns an actor's net cost into its outcome: its profit, its cost or its average price. */
    public static double outcomePerCost(Project project, Actor actor) {
        return switch (actor.objective()) {
            case PROFIT -> -1;
            case COST -> 1;
            case AVERAGE_PRICE ->
                1 / (project.demandOf(actor) * project.economics().moneyFactor(project.horizon()));
        };
    }
}
