package entente.study.fairness;

import entente.model.plan.Plan;
import entente.model.plan.Proof;
import entente.project.StudySettings;
import entente.project.parameter.Parameter;
import entente.study.FindingFormat;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.study.StudyContext;
import entente.study.StudyMethod;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The fair deal: it raises the least satisfied actor first, then the next, and then emits as little CO₂ as that allows. */
public final class LeximinMethod implements StudyMethod {
    @Override
    public String key() {
        return "leximin";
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
    public List<Parameter> parameters() {
        return List.of(StudySettings.DETERIORATION);
    }

    @Override
    public List<FindingFormat<?, ?>> findings() {
        return List.of(FairnessLevels.FORMAT, Co2Curve.FORMAT);
    }

    @Override
    public Result solve(StudyContext study, ProgressSpan progress) throws NoPlan {
        var deteriorations = study.request().deteriorations();
        double curveStart = deteriorations.isEmpty() ? 0.8 : 0.6;
        var fair = progress.part(0, curveStart);
        var satisfactions = SatisfactionModel.of(study, fair.part(0, 0.3));
        var deal = new Leximin(satisfactions);
        var leastCo2 = new LeastCo2(satisfactions, deal);
        study.programs().bestSoFar().prefer(satisfactions::fairerFirst);
        study.ifStopped(
                Message.of("study.stoppedDeal"),
                result -> result.withScales(satisfactions.scales).with(new FairnessLevels(deal.levels())));
        deal.raiseAll(fair.part(0.3, 1));
        var plans = leastCo2(study, leastCo2, progress.part(curveStart, 1));
        study.remember(LeastCo2.class, leastCo2);
        if (deal.gap() > 0 && satisfactions.model.proof(deal.gap()).kind() != Proof.Kind.PREVIEW) {
            study.notes().add(Message.of("study.unprovenLevels"));
        }
        var curve = new ArrayList<Co2Curve.CurvePoint>();
        for (double deterioration : deteriorations) {
            var plan = plans.get(deterioration);
            if (plan == null) {
                study.notes().add(Message.of("study.stoppedCurve", Phrases.percent(deterioration)));
            } else {
                curve.add(new Co2Curve.CurvePoint(deterioration, plan));
            }
        }
        return study.resultOf(
                        Objects.requireNonNull(plans.get(study.project().study().deterioration())))
                .withScales(satisfactions.scales)
                .with(new FairnessLevels(deal.levels()))
                .with(new Co2Curve(curve));
    }

    /** The plan at the project's own deterioration, and at those of the others that are solved before any stop. */
    private static Map<Double, Plan> leastCo2(StudyContext study, LeastCo2 leastCo2, ProgressSpan progress)
            throws NoPlan {
        var plans = new ConcurrentHashMap<Double, Plan>();
        double own = study.project().study().deterioration();
        var tasks = Stream.concat(Stream.of(own), study.request().deteriorations().stream())
                .distinct()
                .<ProgressSpan.Task<Boolean>>map(deterioration ->
                        monitor -> plans.put(deterioration, leastCo2.at(deterioration, monitor)) == null)
                .toList();
        try {
            progress.runAll(Message.of("study.stage.co2"), tasks);
        } catch (NoPlan noPlan) {
            if (noPlan.reason() != NoPlan.Reason.STOPPED || !plans.containsKey(own)) {
                throw noPlan;
            }
        }
        return plans;
    }
}
