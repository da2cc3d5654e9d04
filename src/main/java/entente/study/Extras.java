package entente.study;

import entente.model.Plan;
import java.util.List;

/**
 * What only some methods find.
 *
 * @param front the efficient plans, from the cheapest to the cleanest
 */
public record Extras(List<Plan> front) {
    public static final Extras NONE = new Extras(List.of());

    public Extras {
        front = List.copyOf(front);
    }

    Extras withFront(List<Plan> points) {
        return new Extras(points);
    }
}
