package entente.study;

import entente.model.plan.Plan;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Something that a study finds besides its plan, such as a front or a payoff table. A result has at most one of each type. */
public interface Finding {
    /** The plans in it that can be shown in place of the result's own. */
    default List<Plan> plans() {
        return List.of();
    }

    /** The same with each of those plans replaced, as by what happens in one scenario. */
    default Finding mapping(UnaryOperator<Plan> change) {
        return this;
    }

    /** Whether it is true of the result's own plan alone, and is dropped when another is shown. */
    default boolean isTiedToPlan() {
        return false;
    }

    /** Whether it is true only of the mean over the scenarios, and is dropped when one of them is shown. */
    default boolean isOfTheMean() {
        return isTiedToPlan();
    }

    /** What it adds to the JSON of a result, as numbers, texts, lists and maps. These keys are promised to scripts. */
    default Map<String, Object> resultKeys() {
        return Map.of();
    }
}
