package entente.model.appraisal;

import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger.Category;
import entente.model.accounts.Ledger.Heading;
import entente.model.accounts.Schedule;
import entente.model.plan.Plan;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.project.economics.Investor;
import entente.project.parameter.Element;
import entente.project.time.Period;
import entente.text.Message;
import entente.text.Phrases;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A plan over the project's life, for the whole network or for one account: its cash flows and the figures that an
 * investor asks for. An actor's are after its tax and at its own rate. It follows the ledger, but for {@link #countsPartLoadWear}.
 */
public final class Appraisal {
    /** Less than this share of all that flows is the solvers' rounding. */
    private static final double DUST = 1e-9;

    /** A figure, or the reason why there is none. */
    public record Indicator(OptionalDouble value, Message reason) {
        static Indicator of(double value) {
            return new Indicator(OptionalDouble.of(value + 0.0), Message.NONE);
        }

        static Indicator undefined(String key, Object... arguments) {
            return new Indicator(OptionalDouble.empty(), Message.of("result.undefined." + key, arguments));
        }
    }

    private final Plan plan;
    private final Project project;
    private final Discounting discounting;
    private final Optional<String> account;
    private final Optional<Carrier> product;
    private final Optional<Deliveries> deliveries;
    /** What is paid at the end of each year, from year 0. Income is negative. */
    private final Map<Heading, double[]> payments = new LinkedHashMap<>();

    /** What those payments save in tax in each year. */
    private final Map<Heading, double[]> taxSaved = new LinkedHashMap<>();

    private final Optional<Investor> investor;
    private final Map<Heading, Double> co2 = new LinkedHashMap<>();

    public static Appraisal of(Plan plan) {
        return new Appraisal(plan, Optional.empty());
    }

    /** By the project's product. An empty account stands for the whole network. */
    public Appraisal(Plan plan, Optional<String> account) {
        this(plan, account, plan.project().product());
    }

    private Appraisal(Plan plan, Optional<String> account, Optional<Carrier> product) {
        this.product = product;
        this.plan = plan;
        this.account = account;
        project = plan.project();
        investor = account.flatMap(id -> project.find(id, Actor.class)).map(project::investor);
        discounting = Discounting.of(project)
                .at(investor.map(Investor::hurdleRate)
                        .orElse(project.economics().interestRate()));
        plan.ledger().entries().stream()
                .filter(entry -> account.map(entry.heading().account()::equals)
                        .orElse(!entry.heading().category().isBetweenActors()))
                .forEach(entry -> enter(
                        entry.heading(),
                        entry.operatingCase().period(),
                        project.weightOf(entry.operatingCase()) * entry.amount()));
        for (var wear : countsPartLoadWear(project) ? Wear.of(plan) : List.<Wear>of()) {
            var heading = new Heading(wear.converter().owner(), wear.converter().id(), Category.WEAR);
            double yearly = discounting.repeats() * wear.partLoadCost();
            if (account.map(heading.account()::equals).orElse(true)) {
                add(payments, heading, year -> year == 0 ? 0 : yearly);
            }
        }
        deliveries = product.map(carrier -> Deliveries.of(plan, account, carrier, this::costOfEach));
    }

    /** An account's appraisal by what it deals in: the project's product if it delivers that, and otherwise its own carrier. */
    public static Appraisal byOwnProduct(Plan plan, String account) {
        var common = new Appraisal(plan, Optional.of(account));
        var project = plan.project();
        var own = project.find(account, Actor.class).flatMap(project::carrierOf);
        boolean isPricedByOwn = project.find(account, Actor.class)
                .filter(actor -> actor.objective() == Actor.Objective.AVERAGE_PRICE)
                .isPresent();
        return own.isPresent()
                        && !own.equals(common.product)
                        && (isPricedByOwn
                                || common.deliveries
                                        .filter(some -> !some.isEmpty())
                                        .isEmpty())
                ? new Appraisal(plan, Optional.of(account), own)
                : common;
    }

    private void enter(Heading heading, Period period, double amount) {
        var category = heading.category();
        var schedule =
                new Schedule(project, heading, period, discounting.economics().interestRate());
        if (!category.isMoney()) {
            var element = project.get(heading.element(), Element.class);
            double counted = category.isOfBuilding()
                    ? schedule.buildsCharged()
                    : discounting.repeats()
                            * discounting
                                    .over(period.within(project.period()))
                                    .years()
                                    .mapToDouble(year -> discounting.co2Level(element, year))
                                    .sum();
            co2.merge(heading, amount * counted, Double::sum);
            return;
        }
        double[] due = schedule.payments();
        // An annualised investment stands for its replacements too.
        boolean hasReplacements =
                category == Category.INVESTMENT && !project.economics().isPresentValue();
        add(payments, heading, year -> hasReplacements && year > 0 ? 0 : amount * due[year]);
        if (category == Category.INVESTMENT) {
            add(
                    payments,
                    new Heading(heading.account(), heading.element(), Category.REPLACEMENT),
                    year -> hasReplacements && year > 0 ? amount * due[year] : 0);
        }
        investor.filter(owner -> owner.taxRate() > 0).ifPresent(owner -> {
            double[] deductions = schedule.deductions(owner);
            add(taxSaved, heading, year -> owner.taxRate() * amount * deductions[year]);
        });
    }

    private void add(Map<Heading, double[]> byHeading, Heading heading, IntToDoubleFunction inYear) {
        double[] paid = byHeading.computeIfAbsent(heading, absent -> new double[years() + 1]);
        Arrays.setAll(paid, year -> paid[year] + inYear.applyAsDouble(year));
    }

    public Project project() {
        return project;
    }

    /** The carrier that the levelised figures are counted by. */
    public Optional<Carrier> product() {
        return product;
    }

    public int years() {
        return project.economics().years();
    }

    /** The tax that these headings cause in this year. A loss makes it negative. */
    public double tax(int year, Predicate<Heading> wanted) {
        return sum(taxSaved, year, wanted);
    }

    /** What comes in, less what goes out, at the end of this year, before tax. Year 0 is the start. */
    public double cashFlow(int year, Predicate<Heading> wanted) {
        return sum(payments, year, wanted);
    }

    private static double sum(Map<Heading, double[]> byHeading, int year, Predicate<Heading> wanted) {
        return 0
                - byHeading.entrySet().stream()
                        .filter(entry -> wanted.test(entry.getKey()))
                        .mapToDouble(entry -> entry.getValue()[year])
                        .sum();
    }

    public double[] cashFlows() {
        return IntStream.rangeClosed(0, years())
                .mapToDouble(year -> cashFlow(year, heading -> true) - tax(year, heading -> true))
                .toArray();
    }

    /** The sum of the cash flows up to each year, not discounted. */
    public double[] balances() {
        double[] balances = cashFlows();
        Arrays.parallelPrefix(balances, Double::sum);
        return balances;
    }

    public double presentValue(Predicate<Heading> wanted) {
        return IntStream.rangeClosed(0, years())
                .mapToDouble(year -> (cashFlow(year, wanted) - tax(year, wanted)) * discounting.discount(year))
                .sum();
    }

    /** The investment and the life-cycle cost, beside the net income of the first year. That always counts the wear of part load. */
    public PaybackFigures paybackFigures() {
        double uncountedWear = countsPartLoadWear(project)
                ? 0
                : discounting.repeats()
                        * Wear.of(plan).stream()
                                .filter(wear -> account.map(wear.converter().owner()::equals)
                                        .orElse(true))
                                .mapToDouble(Wear::partLoadCost)
                                .sum();
        return new PaybackFigures(
                -cashFlow(0, heading -> true),
                -cashFlow(1, heading -> heading.category() == Category.UPKEEP),
                0 - presentValue(heading -> heading.category().isOfBuilding()),
                cashFlow(1, heading -> !heading.category().isOfBuilding()) - uncountedWear);
    }

    /**
     * Whether it serves a demand that has no price, and never gets its money back. What is delivered then has a worth that the project
     * does not state, so the cash flows are the cost of serving it and no verdict on an investment.
     */
    public boolean isOnlyCosts() {
        return balances()[years()] < 0
                && project.links().stream()
                        .anyMatch(link -> project.destination(link) instanceof Demand demand
                                && account.map((demand.isOutside() ? project.origin(link) : demand).holder()::equals)
                                        .orElse(true)
                                && plan.quantity(link) > 0
                                && project.timeline(demand, Demand.PRICE).peak() == 0);
    }

    public double netPresentValue() {
        return presentValue(heading -> true);
    }

    /** In kg over the project's life, whether or not the project counts it. */
    public double co2(Predicate<Heading> wanted) {
        return co2.entrySet().stream()
                .filter(entry -> wanted.test(entry.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /** The CO₂ in the scopes that the project counts, without the credit for avoided CO₂. */
    private double emitted() {
        return co2(heading ->
                heading.category() != Category.CO2_AVOIDED && heading.category().isCountedCo2(project.economics()));
    }

    /** How much of the product is delivered in a year. */
    public double delivered() {
        return discounting.repeats() * deliveries.map(Deliveries::quantity).orElse(0.0);
    }

    /** The one price for the product at which the net present value would be zero. */
    public Indicator levelisedCost() {
        return levelised(deliveries.map(this::yearlyCostOf).orElse(0.0));
    }

    /** The equal yearly sum that these deliveries would have to earn. */
    private double yearlyCostOf(Deliveries some) {
        return -presentValue(some.income().negate())
                / (1 - investor.map(Investor::taxRate).orElse(0.0))
                / discounting.annuity()
                * undiscountedPerDiscounted(some);
    }

    /** Deliveries that come late are worth less than their mean year's. It is 1 where all years are alike. */
    private double undiscountedPerDiscounted(Deliveries some) {
        double discounted = project.periods().stream()
                .mapToDouble(period -> some.quantity(period)
                        * discounting.over(period.within(project.period())).annuity())
                .sum();
        return project.hasPeriods() && discounted > 0 ? some.quantity() * discounting.annuity() / discounted : 1;
    }

    private double costOfEach(Deliveries some) {
        return yearlyCostOf(some) / (discounting.repeats() * some.quantity());
    }

    /**
     * Whether the cash flows count the {@link Wear} of hours at part load, which the ledger lacks. A rolling horizon simulates
     * how a plant is really run, so it does. Any other plan was chosen by its ledger, and its figures keep to that.
     */
    public static boolean countsPartLoadWear(Project project) {
        return project.study().method().rolls();
    }

    public Indicator levelisedCo2() {
        return levelised(emitted() / years());
    }

    private Indicator levelised(double inAYear) {
        double delivered = delivered();
        return deliveries.filter(some -> !some.isEmpty()).isPresent()
                ? Indicator.of(inAYear / delivered)
                : product.map(carrier ->
                                Indicator.undefined("notDelivered", Phrases.inSentence(Names.of(project, carrier))))
                        .orElse(Indicator.undefined("noProduct"));
    }

    /** The yearly net cost for each tonne that is avoided in a year, beyond what is emitted. It is negative where the plan pays for itself. */
    public Indicator levelisedCostPerTonneAvoided() {
        var overLife = costPerTonneAvoided();
        return overLife.value().isPresent()
                ? Indicator.of(overLife.value().getAsDouble() * years() / discounting.annuity())
                : overLife;
    }

    /** The same as the literature often has it: the present value of the net cost, over tonnes that are not discounted. */
    public Indicator costPerTonneAvoided() {
        double avoided = -co2(heading -> heading.category() == Category.CO2_AVOIDED);
        return avoided > 0 && avoided - emitted() > DUST * avoided
                ? Indicator.of(-1000 * netPresentValue() / (avoided - emitted()))
                : Indicator.undefined(avoided > 0 ? "emitsMore" : "avoidsNothing");
    }

    /** The years after which the balance stays at or above zero, not discounted. Each year's flow counts as even. */
    public Indicator payback() {
        double[] balances = balances();
        int lastInDebt = IntStream.rangeClosed(0, years())
                .filter(year -> balances[year] < 0)
                .max()
                .orElse(-1);
        if (balances[0] == 0) {
            return Indicator.undefined("noInvestment");
        }
        return lastInDebt == years()
                ? Indicator.undefined("neverPaysBack", years())
                : Indicator.of(lastInDebt + balances[lastInDebt] / (balances[lastInDebt] - balances[lastInDebt + 1]));
    }
}
