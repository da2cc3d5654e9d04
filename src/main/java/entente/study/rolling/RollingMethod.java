package entente.study.rolling;

import entente.lp.Solution;
import entente.model.audit.Audit;
import entente.model.plan.Plan;
import entente.model.plan.Proof;
import entente.project.Project;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.study.FindingFormat;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.study.StudyContext;
import entente.study.StudyMethod;
import entente.study.scales.ActorScales;
import entente.text.Message;
import java.util.List;
import java.util.Map;

/** Operates given sizes on a rolling horizon, and compares that with perfect foresight. */
public final class RollingMethod implements StudyMethod {
    private static final Parameter.Group GROUP = new Parameter.Group("study");

    public static final Parameter LOOK_AHEAD = GROUP.number("look_ahead", "h", new Range(0, false, 1e9), 48);

    public static final Parameter KEEP = GROUP.number("keep", "h", new Range(0, false, 1e9), 24);

    @Override
    public String key() {
        return "rolling";
    }

    @Override
    public Question question() {
        return Question.OPERATION;
    }

    @Override
    public boolean givesDeal() {
        return false;
    }

    @Override
    public boolean rolls() {
        return true;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(LOOK_AHEAD, KEEP);
    }

    @Override
    public void check(Project project, Refusals refusals) {
        new RollingChecks(project, refusals).run(false);
    }

    @Override
    public List<FindingFormat<?, ?>> findings() {
        return List.of(PerfectForesight.FORMAT);
    }

    @Override
    public Result solve(StudyContext study, ProgressSpan progress) throws NoPlan {
        var rolling = new RollingHorizon(study.project(), study.solvers(), false);
        var state =
                progress.part(0, 0.2).run(Message.of("study.stage.rolling"), monitor -> rolling.run(Map.of(), monitor));
        if (!rolling.isWhole(state)) {
            throw progress.part(0.2, 1)
                    .run(
                            Message.of("study.stage.explain"),
                            monitor ->
                                    new RollingInfeasibility(study.project(), study.solvers()).explain(state, monitor));
        }
        if (state.returnedEachWindow()) {
            study.notes().add(Message.of("study.returnsEachWindow"));
        }
        var plan = Audit.passed(rolling.plan(state.values()));
        var unproven = study.resultOf(plan);
        progress.watcher().growing(unproven);
        var result = study.unlessStopped(
                        Message.of("study.stoppedForesight"),
                        () -> progress.part(0.2, 0.7)
                                .run(Message.of("study.stage.foresight"), study.programs()::leastCost))
                .map(best -> study.resultOf(plan.with(proofBy(best, plan))).with(new PerfectForesight(best)))
                .orElse(unproven);
        return ActorScales.added(result, study, progress.part(0.7, 1));
    }

    /** No operation costs less than the one with perfect foresight, so that is a bound. */
    private static Proof proofBy(Plan foresight, Plan rolled) {
        return Proof.within(
                Solution.gap(rolled.ledger().totalCost(), foresight.ledger().totalCost()));
    }
}
