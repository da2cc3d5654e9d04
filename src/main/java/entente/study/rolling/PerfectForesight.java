package entente.study.rolling;

import entente.model.plan.Plan;
import entente.study.Finding;
import entente.study.FindingFormat;
import entente.study.Result;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Beside a plan of a rolling horizon, the cheapest plan that knows the whole horizon from the start. */
public record PerfectForesight(Plan plan) implements Finding {
    public static final FindingFormat<PerfectForesight, Saved> FORMAT = new FindingFormat<>(
            "foresight",
            PerfectForesight.class,
            Saved.class,
            (found, place) -> new Saved(place.applyAsInt(found.plan)),
            (saved, plans) -> new PerfectForesight(plans.get(saved.plan())));

    public record Saved(int plan) {}

    public static Optional<Plan> in(Result result) {
        return result.find(PerfectForesight.class).map(PerfectForesight::plan);
    }

    @Override
    public List<Plan> plans() {
        return List.of(plan);
    }

    @Override
    public Finding mapping(UnaryOperator<Plan> change) {
        return new PerfectForesight(change.apply(plan));
    }
}
