package entente.study.front;

import entente.model.plan.Plan;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Role;
import entente.project.parameter.Range;
import entente.study.FindingFormat;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.study.StudyContext;
import entente.study.StudyMethod;
import entente.study.scales.ActorScales;
import java.util.List;

/** The front of total cost against CO₂. Its cheapest plan is the result's own. */
public final class ParetoMethod implements StudyMethod {
    private static final Parameter.Group GROUP = new Parameter.Group("study");

    public static final Parameter POINTS = GROUP.wholeNumber("points", "", Range.between(2, 100), 12);

    public static final Parameter COST_THRESHOLD = GROUP.number("cost_threshold", "{money}/{product}", Range.ANY, 0)
            .byDefault(Parameter.NONE)
            .as(Role.COSMETIC);

    public static final Parameter CO2_THRESHOLD = GROUP.number("co2_threshold", "kg/{product}", Range.ANY, 0)
            .byDefault(Parameter.NONE)
            .as(Role.COSMETIC);

    public static final Parameter BUDGET = GROUP.number("total_cost_threshold", "{money}", Range.ANY, 0)
            .byDefault(Parameter.NONE)
            .as(Role.COSMETIC);

    public static final Parameter CO2_BUDGET = GROUP.number("total_co2_threshold", "kg", Range.ANY, 0)
            .byDefault(Parameter.NONE)
            .as(Role.COSMETIC);

    /** They are only drawn, and change no plan. */
    public static final List<Parameter> THRESHOLDS = List.of(BUDGET, CO2_BUDGET, COST_THRESHOLD, CO2_THRESHOLD);

    @Override
    public String key() {
        return "pareto";
    }

    @Override
    public Question question() {
        return Question.CHEAPEST;
    }

    @Override
    public boolean givesDeal() {
        return false;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(POINTS, BUDGET, CO2_BUDGET, COST_THRESHOLD, CO2_THRESHOLD);
    }

    @Override
    public List<FindingFormat<?, ?>> findings() {
        return List.of(CostFront.FORMAT);
    }

    @Override
    public Result solve(StudyContext study, ProgressSpan progress) throws NoPlan {
        double share = study.project().actors().isEmpty() ? 1 : 0.8;
        var pareto = new Pareto(study.programs(), points -> progress.watcher().growing(resultOf(study, points)));
        var front = pareto.trace(progress.part(0, share), study.notes());
        return ActorScales.added(resultOf(study, front), study, progress.part(share, 1));
    }

    private static Result resultOf(StudyContext study, List<Plan> front) {
        return study.resultOf(front.get(0)).with(new CostFront(front));
    }
}
