package entente.model.appraisal;

import entente.model.accounts.Ledger.Heading;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.component.Carrier;
import entente.project.component.Demand;
import entente.project.component.Outlet;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.time.Period;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The links on which one product reaches its users, for the whole network or for one account. Levelised figures are
 * counted for each unit on these links.
 *
 * <p>Demands always count, with what their fallbacks serve, and so does what the account sells under contracts. An outlet counts if it avoids CO₂ or pays a
 * real price. Any other outlet only takes a surplus, whose income lowers the levelised cost.
 */
record Deliveries(Plan plan, Optional<String> account, List<Link> links, List<Demand> fallingBack) {
    /** A real price is at least this share of what each unit costs, or where there are only outlets, of the best price. */
    private static final double REAL_PRICE = 0.5;

    /** The function tells the levelised cost, if some given links were the deliveries. */
    static Deliveries of(
            Plan plan, Optional<String> account, Carrier product, ToDoubleFunction<Deliveries> costOfEach) {
        var project = plan.project();
        var firm = new ArrayList<Link>();
        var toOutlets = new ArrayList<Link>();
        for (var link : account.map(project.wiring()::linksOf).orElseGet(project::links)) {
            var to = project.destination(link);
            boolean isSold = account.isPresent()
                    && project.contractOn(link).map(Contract::seller).equals(account);
            boolean isTaken = to.isSink()
                    && account.map((to.isOutside() ? project.origin(link) : to).holder()::equals)
                            .orElse(true);
            if ((isSold || isTaken) && project.carrierOf(link).equals(Optional.of(product))) {
                (isSold || to instanceof Demand ? firm : toOutlets).add(link);
            }
        }
        var fallingBack = project.all(Demand.class).stream()
                .filter(demand -> demand.hasFallback()
                        && demand.carrier().equals(product.id())
                        && account.map(demand.owner()::equals).orElse(true))
                .toList();
        var certain = new Deliveries(plan, account, firm, fallingBack);
        var widest = certain.withOutlets(toOutlets, 0);
        if (widest.isEmpty()) {
            return widest;
        }
        double measure = certain.isEmpty()
                ? toOutlets.stream().mapToDouble(certain::meanPrice).max().orElse(0)
                : costOfEach.applyAsDouble(widest);
        return certain.withOutlets(toOutlets, REAL_PRICE * measure);
    }

    private Deliveries withOutlets(List<Link> toOutlets, double leastPrice) {
        var project = plan.project();
        var valued = toOutlets.stream()
                .filter(link -> (meanPrice(link) > 0 && meanPrice(link) >= leastPrice)
                        || project.timeline(project.destination(link), Outlet.AVOIDED_CO2)
                                        .peak()
                                > 0);
        return new Deliveries(
                plan, account, Stream.concat(links.stream(), valued).toList(), fallingBack);
    }

    private double meanPrice(Link toOutlet) {
        var project = plan.project();
        return project.timeline(project.destination(toOutlet), Outlet.PRICE).stream()
                .map(price -> Math.max(0, price))
                .average()
                .orElse(0);
    }

    /** Over one horizon. */
    double quantity() {
        return links.stream().mapToDouble(plan::quantity).sum()
                + fallingBack.stream().mapToDouble(plan::fallback).sum();
    }

    double quantity(Period period) {
        return links.stream().mapToDouble(link -> plan.quantity(link, period)).sum()
                + fallingBack.stream()
                        .mapToDouble(demand -> plan.fallback(demand, period))
                        .sum();
    }

    /** Whether they carry no more than the solvers' rounding. */
    boolean isEmpty() {
        return quantity() <= Tolerances.DUST * plan.project().horizon().steps();
    }

    /** Tells the income that these deliveries bring, which a levelised cost takes the place of. */
    Predicate<Heading> income() {
        var project = plan.project();
        var payers = links.stream()
                .map(link -> account.isPresent()
                                && project.contractOn(link)
                                        .map(Contract::seller)
                                        .equals(account)
                        ? link.id()
                        : link.to())
                .collect(Collectors.toCollection(HashSet::new));
        fallingBack.forEach(demand -> payers.add(demand.id()));
        return heading -> heading.category().isIncome() && payers.contains(heading.element());
    }
}
