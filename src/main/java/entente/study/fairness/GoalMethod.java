package entente.study.fairness;

import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.study.StudyContext;
import entente.study.StudyMethod;
import entente.text.Message;

/** Goal programming: the plan with the highest weighted sum of the actors' satisfactions. */
public final class GoalMethod implements StudyMethod {
    @Override
    public String key() {
        return "goal";
    }

    @Override
    public Question question() {
        return Question.FAIR;
    }

    @Override
    public boolean givesDeal() {
        return true;
    }

    @Override
    public boolean needsActors() {
        return true;
    }

    @Override
    public Result solve(StudyContext study, ProgressSpan progress) throws NoPlan {
        var satisfactions = SatisfactionModel.of(study, progress.part(0, 0.55));
        var goal = new GoalProgramming(satisfactions);
        study.programs().bestSoFar().prefer(goal.betterFirst());
        study.ifStopped(Message.of("study.stoppedGoal"), result -> result.withScales(satisfactions.scales));
        var plan = progress.part(0.55, 1).run(Message.of("study.stage.goal"), goal::solve);
        return study.resultOf(plan).withScales(satisfactions.scales);
    }
}
