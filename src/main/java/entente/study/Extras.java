package entente.study;

import entente.model.Plan;
import entente.model.ShadowPrice;
import java.util.List;

/**
 * What only some methods find.
 *
 * @param front the efficient plans, from the cheapest to the cleanest
 * @param prices of a plan of least cost
 */
public record Extras(List<Plan> front, List<ShadowPrice> prices) {
    public static final Extras NONE = new Extras(List.of(), List.of());

    public Extras {
        front = List.copyOf(front);
        prices = List.copyOf(prices);
    }

    Extras withFront(List<Plan> points) {
        return new Extras(points, prices);
    }

    Extras withPrices(List<ShadowPrice> all) {
        return new Extras(front, all);
    }
}
