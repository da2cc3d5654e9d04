package entente.study.front;

import entente.model.plan.Plan;
import entente.study.Finding;
import entente.study.FindingFormat;
import entente.study.Result;
import java.util.List;
import java.util.function.UnaryOperator;

/** The efficient plans in total cost and CO₂, from the cheapest to the cleanest. */
public record CostFront(List<Plan> plans) implements Finding {
    public static final FindingFormat<CostFront, Saved> FORMAT = new FindingFormat<>(
            "front",
            CostFront.class,
            Saved.class,
            (found, place) ->
                    new Saved(found.plans.stream().map(place::applyAsInt).toList()),
            (saved, plans) ->
                    new CostFront(saved.rows().stream().map(plans::get).toList()));

    public record Saved(List<Integer> rows) {}

    /** Empty for a result without a front. */
    public static List<Plan> in(Result result) {
        return result.find(CostFront.class).map(CostFront::plans).orElse(List.of());
    }

    @Override
    public Finding mapping(UnaryOperator<Plan> change) {
        return new CostFront(plans.stream().map(change).toList());
    }
}
