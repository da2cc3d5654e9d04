package entente.negotiation.terms;

import entente.project.Project;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The price range that each seller and each buyer states, and the contract prices that follow by the crossing rule. */
public record OpeningOffer(Map<Party, Range> ranges) {
    private static final double FIRST_WIDTH = 0.2;

    /** An actor as the seller or the buyer of one carrier. */
    public record Party(String actor, String carrier, boolean sells) {
        public static Party of(Project project, Contract contract, boolean sells) {
            return new Party(
                    sells ? contract.seller() : contract.buyer(),
                    project.carrierOf(contract.link()).orElseThrow().id(),
                    sells);
        }
    }

    public static List<Contract> contracts(Project project) {
        return project.contracts().stream().filter(Contract::hasOnePrice).toList();
    }

    /** Sellers first. A party keeps the range that it has stated, or starts from a little beyond its listed prices. */
    public static OpeningOffer of(Project project, Map<Party, Range> stated) {
        var ranges = new LinkedHashMap<Party, Range>();
        for (boolean sells : List.of(true, false)) {
            for (var contract : contracts(project)) {
                double price = contract.listedPrice();
                var around = Range.between(
                        rounded(price - FIRST_WIDTH * Math.abs(price)), rounded(price + FIRST_WIDTH * Math.abs(price)));
                ranges.merge(
                        Party.of(project, contract, sells),
                        around,
                        (one, other) -> Range.between(
                                Math.min(one.lowest(), other.lowest()), Math.max(one.highest(), other.highest())));
            }
        }
        ranges.replaceAll(stated::getOrDefault);
        return new OpeningOffer(Collections.unmodifiableMap(ranges));
    }

    private static double rounded(double price) {
        return BigDecimal.valueOf(price).round(new MathContext(3)).doubleValue();
    }

    public PriceCrossing crossing(Project project, Contract contract) {
        return new PriceCrossing(
                Objects.requireNonNull(ranges.get(Party.of(project, contract, true))),
                Objects.requireNonNull(ranges.get(Party.of(project, contract, false))));
    }

    /** The table with each price fixed at its crossing. A pair that does not trade gets a limit of zero. */
    public Project applyTo(Project table, Project base) {
        return table.withAll(contracts(table).stream()
                .map(contract -> {
                    var price = crossing(table, contract).price();
                    return price.isEmpty()
                            ? contract.link().with(Link.LIMIT, new Value.Amount(0))
                            : contract.fixedAt(rounded(price.getAsDouble()))
                                    .with(
                                            Link.LIMIT,
                                            base.get(contract.id(), Link.class)
                                                    .values()
                                                    .get(Link.LIMIT));
                })
                .toList());
    }
}
