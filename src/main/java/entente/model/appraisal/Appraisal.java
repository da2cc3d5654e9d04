package entente.model.appraisal;

import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger.Category;
import entente.model.accounts.Ledger.Heading;
import entente.model.plan.Plan;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.project.parameter.Element;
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
 * investor asks for. It follows the ledger, but for {@link #countsPartLoadWear}.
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
        discounting = Discounting.of(project);
        account.map(plan.ledger()::totalsOf)
                .orElseGet(() -> plan.ledger().totals().stream()
                        .filter(entry -> !entry.heading().category().isBetweenActors()))
                .forEach(entry -> enter(entry.heading(), entry.undiscounted()));
        for (var wear : countsPartLoadWear(project) ? Wear.of(plan) : List.<Wear>of()) {
            var heading = new Heading(wear.converter().owner(), wear.converter().id(), Category.WEAR);
            double yearly = discounting.repeats() * wear.partLoadCost();
            if (account.map(heading.account()::equals).orElse(true)) {
                pay(heading, Category.WEAR, year -> year == 0 ? 0 : yearly);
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

    private void enter(Heading heading, double amount) {
        var element = project.get(heading.element(), Element.class);
        var category = heading.category();
        if (category.isOfBuilding()) {
            enterBuilding(heading, (Component) element);
            return;
        }
        double firstYear = discounting.repeats() * amount;
        if (category.isMoney()) {
            pay(heading, category, year -> year == 0 ? 0 : firstYear * discounting.priceLevel(element, year));
        } else {
            co2.put(
                    heading,
                    firstYear
                            * discounting
                                    .years()
                                    .mapToDouble(year -> discounting.co2Level(element, year))
                                    .sum());
        }
    }

    private void enterBuilding(Heading heading, Component component) {
        var size = component.size().orElseThrow();
        if (heading.category() == Category.CO2_EMBODIED) {
            co2.put(heading, plan.embodied(component) * discounting.buildsCharged(size.lifetime()));
        } else if (heading.category() == Category.INVESTMENT) {
            double investment = plan.investment(component);
            double[] again = discounting.replacements(size.lifetime());
            pay(heading, Category.INVESTMENT, year -> year == 0 ? investment : 0);
            pay(heading, Category.REPLACEMENT, year -> again[year] * investment);
        } else if (heading.category() == Category.UPKEEP) {
            double upkeep = plan.upkeep(component);
            pay(heading, Category.UPKEEP, year -> year == 0 ? 0 : upkeep);
        }
    }

    private void pay(Heading whose, Category category, IntToDoubleFunction inYear) {
        double[] paid = payments.computeIfAbsent(
                new Heading(whose.account(), whose.element(), category), absent -> new double[years() + 1]);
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

    /** What comes in, less what goes out, at the end of this year. Year 0 is the start. */
    public double cashFlow(int year, Predicate<Heading> wanted) {
        return 0
                - payments.entrySet().stream()
                        .filter(entry -> wanted.test(entry.getKey()))
                        .mapToDouble(entry -> entry.getValue()[year])
                        .sum();
    }

    public double[] cashFlows() {
        return IntStream.rangeClosed(0, years())
                .mapToDouble(year -> cashFlow(year, heading -> true))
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
                .mapToDouble(year -> cashFlow(year, wanted) * discounting.discount(year))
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
                                && account.map((demand.isOutside() ? project.origin(link) : demand).owner()::equals)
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
        return -presentValue(some.income().negate()) / discounting.annuity();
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
