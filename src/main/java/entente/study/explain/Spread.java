package entente.study.explain;

import entente.model.plan.Plan;
import entente.project.Scenario;
import entente.project.component.Carrier;
import entente.project.component.Demand;
import entente.study.Result;
import entente.study.Standing;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How a result's plan turns out from scenario to scenario. It is empty for a project without any. */
public final class Spread {
    /** One actor's range. */
    public record Stakes(
            Standing expected, Scenario worstScenario, Standing worst, Scenario bestScenario, Standing best) {}

    private final Result result;
    private final Map<Scenario, Plan> plans = new LinkedHashMap<>();

    public Spread(Result result) {
        this.result = result;
        result.project()
                .scenarios()
                .forEach(scenario -> plans.put(scenario, result.plan().in(scenario)));
    }

    public Result result() {
        return result;
    }

    public Map<Scenario, Plan> plans() {
        return Collections.unmodifiableMap(plans);
    }

    /** Those of which any may go unserved. */
    public List<Carrier> lackingCarriers() {
        var project = result.project();
        return result.plan().unserved().keySet().stream()
                .map(id -> project.get(project.get(id, Demand.class).carrier(), Carrier.class))
                .distinct()
                .toList();
    }

    public List<Stakes> stakes() {
        return plans.isEmpty()
                ? List.of()
                : result.standings().stream()
                        .map(expected -> {
                            var actor = expected.actor();
                            var ranked = plans.entrySet().stream()
                                    .map(each -> Map.entry(
                                            each.getKey(),
                                            new Standing(actor, each.getValue().outcome(actor), expected.scale())))
                                    .sorted(Comparator.comparing(
                                            each -> actor.objective().sign()
                                                    * each.getValue().outcome()))
                                    .toList();
                            var best = ranked.get(ranked.size() - 1);
                            return new Stakes(
                                    expected,
                                    ranked.get(0).getKey(),
                                    ranked.get(0).getValue(),
                                    best.getKey(),
                                    best.getValue());
                        })
                        .toList();
    }
}
