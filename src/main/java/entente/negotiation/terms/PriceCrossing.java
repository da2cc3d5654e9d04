package entente.negotiation.terms;

import entente.project.parameter.Range;
import java.util.OptionalDouble;

/**
 * The crossing rule of Daniel (2025, 7.1.2). Over a share from 0 to 1, the seller's line rises through its range and the
 * buyer's falls through its own. They cross at the contract's price.
 */
public record PriceCrossing(Range seller, Range buyer) {
    /** Beyond 1 where the whole of the buyer's range lies above the seller's. Empty where the two do not trade. */
    public OptionalDouble share() {
        double gap = buyer.highest() - seller.lowest();
        double closing = width(seller) + width(buyer);
        return gap < 0 ? OptionalDouble.empty() : OptionalDouble.of(closing == 0 ? 0.5 : gap / closing);
    }

    /** Two level lines never cross, and meet halfway. */
    public OptionalDouble price() {
        return share().stream().map(share -> (asked(share) + bid(share)) / 2).findFirst();
    }

    public double asked(double share) {
        return seller.lowest() + share * width(seller);
    }

    public double bid(double share) {
        return buyer.highest() - share * width(buyer);
    }

    private static double width(Range range) {
        return range.highest() - range.lowest();
    }
}
