package entente.project.contract;

import entente.project.component.Component;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A link between the components of two actors, seen as a trade: the buyer pays the seller for what flows. The project
 * file holds only the link, so a contract begins and ends with a change of owner.
 *
 * @param seller the id of the actor whose goods are at the link's origin
 * @param buyer the id of the actor whose goods they become
 * @param hasListedPrice whether its {@code price} is one number in all steps, stages and scenarios
 * @param hasOnePrice whether that number times the quantity is all that is paid
 */
public record Contract(Link link, String seller, String buyer, boolean hasListedPrice, boolean hasOnePrice) {
    /** Whether a link between these two components is a contract: they hold the goods of two different actors. */
    public static boolean arisesBetween(Component origin, Component destination) {
        return !origin.isOutside()
                && !destination.isOutside()
                && !origin.holder().equals(destination.holder());
    }

    public Terms terms() {
        return new Terms(link);
    }

    public String id() {
        return link.id();
    }

    /** The price that the user typed. Only for a contract whose price is not a series. */
    public double listedPrice() {
        return link.values().number(Link.PRICE);
    }

    /** The prices among which a solve chooses, or empty if the price is given. A missing end is the listed price. */
    public Optional<Range> priceRange() {
        var values = link.values();
        var listed = values.typedNumber(Link.PRICE);
        if (listed.isEmpty()) {
            return Optional.empty();
        }
        var range = Range.between(
                values.typedNumber(Link.PRICE_MIN).orElse(listed.getAsDouble()),
                values.typedNumber(Link.PRICE_MAX).orElse(listed.getAsDouble()));
        return Optional.of(range).filter(found -> found.lowest() < found.highest());
    }

    /** Whether a solve chooses the price, within {@link #priceRange}. */
    public boolean isNegotiated() {
        return priceRange().isPresent();
    }

    /** The contract's link with this price and without a price range. */
    public Link fixedAt(double price) {
        return new Link(
                id(),
                link.values()
                        .with(Link.PRICE, new Value.Amount(price))
                        .with(Link.PRICE_MIN, Link.PRICE_MIN.fallback())
                        .with(Link.PRICE_MAX, Link.PRICE_MAX.fallback()));
    }

    /** Whether its limit is zero, so that the two actors do not trade. */
    public boolean isClosed() {
        return link.values().typedNumber(Link.LIMIT).equals(OptionalDouble.of(0));
    }

    /** Whether the other contract runs the opposite way at the same fixed price, so that a round trip costs nobody anything. */
    public boolean cancelsOut(Contract other) {
        return link.from().equals(other.link.to())
                && link.to().equals(other.link.from())
                && !isNegotiated()
                && !other.isNegotiated()
                && !terms().hasAny(Terms.PARAMETERS)
                && !other.terms().hasAny(Terms.PARAMETERS)
                && link.values().get(Link.PRICE).equals(other.link.values().get(Link.PRICE));
    }
}
