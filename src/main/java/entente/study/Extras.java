package entente.study;

import entente.model.plan.Plan;
import entente.model.plan.ShadowPrice;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What only some methods find.
 *
 * @param front the efficient plans, from the cheapest to the cleanest
 * @param prices of a plan of least cost
 * @param foresight beside a rolling plan, the cheapest that knows the whole horizon
 */
public record Extras(List<Plan> front, List<ShadowPrice> prices, Optional<Plan> foresight, Optional<Designs> designs) {
    public static final Extras NONE = new Extras(List.of(), List.of(), Optional.empty(), Optional.empty());

    public Extras {
        front = List.copyOf(front);
        prices = List.copyOf(prices);
    }

    Extras withFront(List<Plan> points) {
        return new Extras(points, prices, foresight, designs);
    }

    Extras withPrices(List<ShadowPrice> all) {
        return new Extras(front, all, foresight, designs);
    }

    Extras withForesight(Plan plan) {
        return new Extras(front, prices, Optional.of(plan), designs);
    }

    Extras withDesigns(Designs found) {
        return new Extras(front, prices, foresight, Optional.of(found));
    }

    /** Shadow prices are those of the plan as it was. */
    Extras mapping(UnaryOperator<Plan> change) {
        return new Extras(front.stream().map(change).toList(), List.of(), foresight.map(change), designs);
    }
}
