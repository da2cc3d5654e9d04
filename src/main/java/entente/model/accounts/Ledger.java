package entente.model.accounts;

import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.economics.Co2Scope;
import entente.project.economics.Economics;
import entente.project.parameter.Element;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Every sum of money and every kilogram of CO₂ of a plan, booked once. Money counts as a cost: income is negative. */
public record Ledger(List<Entry> entries, Economics economics) {
    public Ledger {
        entries = List.copyOf(entries);
    }

    /** What one unit of the element's flows within the horizon counts for in this category. */
    public static double factor(Project project, String element, Category category) {
        var booked = project.get(element, Element.class);
        return category.isMoney()
                ? Discounting.of(project).moneyFactor(booked)
                : Discounting.of(project).co2Factor(booked);
    }

    public enum Category {
        INVESTMENT,
        REPLACEMENT,
        UPKEEP,
        PURCHASES,
        RUNNING,
        WEAR,
        OUTSIDE_SALES,
        CONTRACT_PAYMENTS,
        CONTRACT_INCOME,
        CO2_PURCHASED,
        CO2_DIRECT,
        CO2_CAPTURED,
        CO2_EMBODIED,
        CO2_AVOIDED;

        /** Empty for money. */
        public Optional<Co2Scope> scope() {
            return switch (this) {
                case CO2_PURCHASED -> Optional.of(Co2Scope.PURCHASED);
                case CO2_DIRECT, CO2_CAPTURED -> Optional.of(Co2Scope.DIRECT);
                case CO2_EMBODIED -> Optional.of(Co2Scope.EMBODIED);
                case CO2_AVOIDED -> Optional.of(Co2Scope.AVOIDED);
                default -> Optional.empty();
            };
        }

        public boolean isMoney() {
            return scope().isEmpty();
        }

        public boolean isCountedCo2(Economics economics) {
            return scope().filter(scope -> scope.countsIn(economics)).isPresent();
        }

        /** Whether it follows from the sizes alone. */
        public boolean isOfBuilding() {
            return this == INVESTMENT || this == REPLACEMENT || this == UPKEEP || this == CO2_EMBODIED;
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

    /** Without what follows from the sizes alone. */
    public double operatingCost() {
        return sum(heading -> heading.category().isMoney()
                && !heading.category().isBetweenActors()
                && !heading.category().isOfBuilding());
    }

    /** Of the sorts that the project counts. */
    public double co2() {
        return sum(heading -> heading.category().isCountedCo2(economics));
    }

    /** With all that is counted as positive: the scale against which its rounding is judged. */
    public double grossCo2() {
        return entries.stream()
                .filter(entry -> entry.heading().category().isCountedCo2(economics))
                .mapToDouble(entry -> Math.abs(entry.amount()))
                .sum();
    }

    /** Whether or not the project counts it. */
    public double co2In(Co2Scope scope) {
        return sum(heading -> heading.category().scope().equals(Optional.of(scope)));
    }

    public double netCostOf(String account) {
        return sum(heading -> heading.category().isMoney() && heading.account().equals(account));
    }

    public double co2Of(String account) {
        return sum(heading ->
                heading.category().isCountedCo2(economics) && heading.account().equals(account));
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
            // A scenario may ask for nothing.
            case AVERAGE_PRICE ->
                project.demandOf(actor) == 0
                        ? 0
                        : 1 / (project.demandOf(actor) * Discounting.of(project).moneyFactor());
        };
    }
}
