package entente.model.accounts;

import entente.project.Project;
import entente.project.Scenario;
import entente.project.contract.Actor;
import entente.project.economics.Co2Scope;
import entente.project.economics.Economics;
import entente.project.parameter.Element;
import entente.project.time.OperatingCase;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every sum of money and every kilogram of CO₂ of a plan, booked once. Money counts as a cost: income is negative.
 *
 * <p>An entry is booked as it is paid, for one period and scenario. A total adds up a heading's entries, each
 * discounted and weighted by its scenario. All the sums below are sums of totals.
 */
public final class Ledger {
    /** What a contract's buyer books. A penalty that it receives lowers its payment. */
    public static final List<Category> PARTS_OF_A_PAYMENT = List.of(
            Category.CONTRACT_PAYMENTS,
            Category.TAKE_OR_PAY,
            Category.FIXED_FEE,
            Category.CAPACITY_CHARGE,
            Category.CERTIFIED_PREMIUM,
            Category.PENALTY_INCOME);

    private final Project project;
    private final Economics economics;
    private final List<Entry> entries;
    private final List<Total> totals;

    // The same totals, filed so that a question about one account or one contract does not go through all of them.
    private final Map<String, List<Total>> totalsByAccount;
    private final Map<String, List<Total>> paymentsByContract;

    public Ledger(Project project, List<Entry> entries) {
        this.project = project;
        this.entries = List.copyOf(entries);
        economics = project.economics();
        var sums = new LinkedHashMap<Heading, Total>();
        for (var entry : expected(project, entries)) {
            var heading = entry.heading();
            var period = entry.operatingCase().period();
            double amount = entry.amount();
            double share = heading.category().isOfBuilding() ? 1 : project.shareOf(period);
            double counted = Discounting.factor(project, heading, period) * amount;
            double borne = CashFlows.investorOf(project, heading).isPresent()
                    ? CashFlows.borneFactor(project, heading, period) * amount
                    : counted;
            sums.merge(heading, new Total(heading, counted, borne, share * amount), Total::plus);
        }
        totals = List.copyOf(sums.values());
        totalsByAccount = totals.stream()
                .collect(Collectors.groupingBy(total -> total.heading().account()));
        paymentsByContract = totals.stream()
                .filter(total -> PARTS_OF_A_PAYMENT.contains(total.heading().category()))
                .collect(Collectors.groupingBy(total -> total.heading().element()));
    }

    private static List<Entry> expected(Project project, List<Entry> entries) {
        var means = new LinkedHashMap<List<Object>, Entry>();
        for (var entry : entries) {
            var mean = new Entry(
                    entry.heading(),
                    entry.operatingCase().expected(),
                    project.weightOf(entry.operatingCase()) * entry.amount());
            means.merge(
                    List.of(mean.heading(), mean.operatingCase()),
                    mean,
                    (one, other) -> one.withAmount(one.amount() + other.amount()));
        }
        return List.copyOf(means.values());
    }

    public enum Category {
        INVESTMENT,
        REPLACEMENT,
        UPKEEP,
        PURCHASES,
        /** A source's fee and its peak charge. */
        TARIFFS,
        FALLBACK,
        RUNNING,
        WEAR,
        CARBON_PRICE,
        /** What a demand pays for the certified product that it lacks. */
        DUTY_PENALTY,
        OUTSIDE_SALES,
        GRANT,
        PREMIUM,
        /** The part of a grant that its programme's budget cannot pay. */
        GRANT_WITHHELD,
        /** Likewise for a premium. */
        PREMIUM_WITHHELD,
        CONTRACT_PAYMENTS,
        CONTRACT_INCOME,
        /** What a buyer pays for a quantity that it has not taken. */
        TAKE_OR_PAY,
        TAKE_OR_PAY_INCOME,
        FIXED_FEE,
        FIXED_FEE_INCOME,
        CAPACITY_CHARGE,
        CAPACITY_CHARGE_INCOME,
        /** What a seller pays for a firm quantity that it has not delivered. */
        PENALTY,
        PENALTY_INCOME,
        TOLL,
        TOLL_INCOME,
        /** What a buyer pays on top for each certified unit. */
        CERTIFIED_PREMIUM,
        CERTIFIED_PREMIUM_INCOME,
        /** What an actor pays to the others as a lump sum, or if negative, receives. Its element is the actor itself. */
        SIDE_PAYMENTS,
        CO2_PURCHASED,
        CO2_DIRECT,
        CO2_CAPTURED,
        CO2_EMBODIED,
        CO2_AVOIDED;

        /** The CO₂ scope of the category, or empty if the category is money. */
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

        /** Whether it belongs to building something. */
        public boolean isOfBuilding() {
            return this == INVESTMENT
                    || this == REPLACEMENT
                    || this == UPKEEP
                    || this == GRANT
                    || this == GRANT_WITHHELD
                    || this == CO2_EMBODIED;
        }

        /** Whether it cannot be worked out from the flows. */
        public boolean isLump() {
            return isOfBuilding() || this == SIDE_PAYMENTS || this == PREMIUM_WITHHELD;
        }

        public boolean isSupport() {
            return this == GRANT || this == PREMIUM || this == GRANT_WITHHELD || this == PREMIUM_WITHHELD;
        }

        public boolean isIncome() {
            return this == OUTSIDE_SALES || (isUnderContract() && received() == this);
        }

        public boolean isBetweenActors() {
            return isUnderContract() || this == SIDE_PAYMENTS;
        }

        /** Whether it is paid or received under a contract or a toll. */
        public boolean isUnderContract() {
            return switch (received()) {
                case CONTRACT_INCOME,
                        TAKE_OR_PAY_INCOME,
                        FIXED_FEE_INCOME,
                        CAPACITY_CHARGE_INCOME,
                        PENALTY_INCOME,
                        CERTIFIED_PREMIUM_INCOME,
                        TOLL_INCOME -> true;
                default -> false;
            };
        }

        /** The category under which a payment of this one is booked for its receiver. */
        public Category received() {
            return switch (this) {
                case CONTRACT_PAYMENTS -> CONTRACT_INCOME;
                case TAKE_OR_PAY -> TAKE_OR_PAY_INCOME;
                case FIXED_FEE -> FIXED_FEE_INCOME;
                case CAPACITY_CHARGE -> CAPACITY_CHARGE_INCOME;
                case PENALTY -> PENALTY_INCOME;
                case TOLL -> TOLL_INCOME;
                case CERTIFIED_PREMIUM -> CERTIFIED_PREMIUM_INCOME;
                default -> this;
            };
        }
    }

    /**
     * Where a sum is booked.
     *
     * @param account an actor's id, or the market's
     * @param element the id of the component or the contract
     */
    public record Heading(String account, String element, Category category) {}

    /**
     * One booking, for one period and scenario.
     *
     * @param amount not discounted. For what follows from the flows, it is the sum over one horizon. For an investment and
     *     for its replacement it is the whole price of building once, for upkeep that of a year, and for embodied CO₂
     *     that of building once.
     */
    public record Entry(Heading heading, OperatingCase operatingCase, double amount) {
        public Entry withAmount(double other) {
            return new Entry(heading, operatingCase, other);
        }
    }

    /**
     * All entries of one heading, added up.
     *
     * @param amount discounted, and expected over any scenarios
     * @param borne the same as its account's owner values it; see {@link CashFlows#borneFactor}
     * @param undiscounted expected too, in the terms of an {@link Entry}: for a mean year's horizon, or for all that is built
     */
    public record Total(Heading heading, double amount, double borne, double undiscounted) {
        private Total plus(Total other) {
            return new Total(heading, amount + other.amount, borne + other.borne, undiscounted + other.undiscounted);
        }
    }

    public List<Entry> entries() {
        return entries;
    }

    /** One for each heading, in the order of booking. */
    public List<Total> totals() {
        return totals;
    }

    public Stream<Total> totalsOf(String account) {
        return totalsByAccount.getOrDefault(account, List.of()).stream();
    }

    /** Each part of what the contract's buyer pays. */
    public Stream<Total> paymentsFor(String contract) {
        return paymentsByContract.getOrDefault(contract, List.of()).stream();
    }

    /** The same totals from fewer entries: the scenarios' are merged into their expected value. */
    public Ledger expected() {
        return new Ledger(project, expected(project, entries));
    }

    public Ledger only(Predicate<Entry> wanted) {
        return new Ledger(project, entries.stream().filter(wanted).toList());
    }

    /** The entries that no flow changes: those of building, the side payments, and what a budget withholds. */
    public List<Entry> lumpEntries() {
        return entries.stream()
                .filter(entry -> entry.heading().category().isLump())
                .toList();
    }

    public double sum(Predicate<Heading> wanted) {
        return totals.stream()
                .filter(total -> wanted.test(total.heading()))
                .mapToDouble(Total::amount)
                .sum();
    }

    /** As {@link #sum}, with each total as its account's owner values it. */
    public double borne(Predicate<Heading> wanted) {
        return totals.stream()
                .filter(total -> wanted.test(total.heading()))
                .mapToDouble(Total::borne)
                .sum();
    }

    /** What grants and premiums pay. */
    public double publicSupport() {
        return 0 - sum(heading -> heading.category().isSupport());
    }

    /** The total cost as the study judges it, with the bad scenarios weighed more. */
    public double riskAdjustedCost() {
        return totalCost()
                + riskPremium(project.study(), heading -> !heading.category().isBetweenActors(), false);
    }

    /** What an actor adds to its expected net cost, because it minds the bad scenarios. */
    public double riskPremiumOf(String account) {
        return project.find(account, Actor.class)
                .map(actor -> riskPremium(actor, heading -> heading.account().equals(account), true))
                .orElse(0.0);
    }

    private double riskPremium(Element holder, Predicate<Heading> wanted, boolean isBorne) {
        var risk = project.riskOf(holder);
        if (risk.isNeutral()) {
            return 0;
        }
        var ids = project.scenarios().stream().map(Scenario::id).toList();
        double[] costs = new double[ids.size()];
        for (var entry : entries) {
            var heading = entry.heading();
            var period = entry.operatingCase().period();
            int scenario = ids.indexOf(entry.operatingCase().scenario());
            if (scenario >= 0 && heading.category().isMoney() && wanted.test(heading)) {
                costs[scenario] += entry.amount()
                        * (isBorne
                                ? CashFlows.borneFactor(project, heading, period)
                                : Discounting.factor(project, heading, period));
            }
        }
        return risk.premium(
                costs,
                project.scenarios().stream().mapToDouble(Scenario::weight).toArray());
    }

    /** The sum of the actors' net costs. */
    public double costOfActors() {
        return project.actors().stream()
                .mapToDouble(actor -> netCostOf(actor.id()))
                .sum();
    }

    public double totalCost() {
        return sum(
                heading -> heading.category().isMoney() && !heading.category().isBetweenActors());
    }

    /** The total cost without investments, replacements and upkeep. */
    public double operatingCost() {
        return sum(heading -> heading.category().isMoney()
                && !heading.category().isBetweenActors()
                && !heading.category().isOfBuilding());
    }

    /** The net CO₂ in the scopes that the project counts. */
    public double co2() {
        return sum(heading -> heading.category().isCountedCo2(economics));
    }

    /** The counted CO₂ with every sum taken as positive. Rounding errors in the net CO₂ are judged against it. */
    public double grossCo2() {
        return totals.stream()
                .filter(total -> total.heading().category().isCountedCo2(economics))
                .mapToDouble(total -> Math.abs(total.amount()))
                .sum();
    }

    /** The CO₂ in one scope, whether or not the project counts that scope. */
    public double co2In(Co2Scope scope) {
        return sum(heading -> heading.category().scope().equals(Optional.of(scope)));
    }

    /** All the account's money as its owner judges it: at its own rate, after its tax, and with its caution. */
    public double netCostOf(String account) {
        return totalsOf(account)
                        .filter(total -> total.heading().category().isMoney())
                        .mapToDouble(Total::borne)
                        .sum()
                + riskPremiumOf(account);
    }

    public double co2Of(String account) {
        return totalsOf(account)
                .filter(total -> total.heading().category().isCountedCo2(economics))
                .mapToDouble(Total::amount)
                .sum();
    }

    /** What the actor receives in side payments. It is negative for one who pays. */
    public double sidePaymentTo(String actor) {
        return 0
                - totalsOf(actor)
                        .filter(total -> total.heading().category() == Category.SIDE_PAYMENTS)
                        .mapToDouble(Total::amount)
                        .sum();
    }

    public double paymentFor(String contract) {
        return paymentsFor(contract).mapToDouble(Total::amount).sum();
    }

    /** What turns an actor's net cost into its outcome: its profit, its cost or its average price. */
    public static double outcomePerCost(Project project, Actor actor) {
        return switch (actor.objective()) {
            case PROFIT -> -CashFlows.ownMoneyPerBorne(project, actor);
            case COST -> CashFlows.ownMoneyPerBorne(project, actor);
            case AVERAGE_PRICE -> {
                double demand = project.periods().stream()
                        .mapToDouble(period -> project.in(period).demandOf(actor)
                                * CashFlows.borneFactor(
                                        project, new Heading(actor.id(), actor.id(), Category.SIDE_PAYMENTS), period))
                        .sum();
                // A scenario may ask for nothing.
                yield demand == 0 ? 0 : 1 / demand;
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ledger ledger && entries.equals(ledger.entries) && totals.equals(ledger.totals);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }
}
