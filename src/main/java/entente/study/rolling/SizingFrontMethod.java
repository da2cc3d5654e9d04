package entente.study.rolling;

import entente.project.Project;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.study.FindingFormat;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.study.StudyContext;
import entente.study.StudyMethod;
import java.util.List;

/** Searches for the sizes that trade life-cycle cost against income best, and judges each on a rolling horizon. */
public final class SizingFrontMethod implements StudyMethod {
    private static final Parameter.Group GROUP = new Parameter.Group("study");

    public static final Parameter MAX_PAYBACK =
            GROUP.number("max_payback", "years", new Range(0, false, 1000), 20).byDefault(Parameter.NONE);

    public static final Parameter SIMULATIONS = GROUP.wholeNumber("simulations", "", Range.between(1, 100_000), 300);

    public static final Parameter SEED = GROUP.wholeNumber("seed", "", Range.between(0, 1e9), 1);

    @Override
    public String key() {
        return "sizing-front";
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
    public boolean usesWholeProgram() {
        return false;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(RollingMethod.LOOK_AHEAD, RollingMethod.KEEP, MAX_PAYBACK, SIMULATIONS, SEED);
    }

    @Override
    public void check(Project project, Refusals refusals) {
        new RollingChecks(project, refusals).run(true);
    }

    @Override
    public List<FindingFormat<?, ?>> findings() {
        return List.of(Designs.FORMAT);
    }

    @Override
    public Result solve(StudyContext study, ProgressSpan progress) throws NoPlan {
        var result = new SizingFront(study, progress.watcher()).answer();
        study.notes().addAll(result.notes());
        return result;
    }
}
