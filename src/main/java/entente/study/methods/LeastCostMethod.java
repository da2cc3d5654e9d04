package entente.study.methods;

import entente.model.audit.Audit;
import entente.study.FindingFormat;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.study.SidePayments;
import entente.study.StudyContext;
import entente.study.StudyMethod;
import entente.study.alone.LeastCosts;
import entente.study.explain.ShadowPrices;
import entente.study.scales.ActorScales;
import entente.text.Message;
import java.util.List;

/** The plan of least total cost, whoever bears it. Where side payments are allowed, the least of them make everyone sign. */
public final class LeastCostMethod implements StudyMethod {
    @Override
    public String key() {
        return "least-cost";
    }

    @Override
    public Question question() {
        return Question.CHEAPEST;
    }

    @Override
    public boolean givesDeal() {
        return true;
    }

    @Override
    public List<FindingFormat<?, ?>> findings() {
        return List.of(ShadowPrices.FORMAT);
    }

    @Override
    public Result solve(StudyContext study, ProgressSpan progress) throws NoPlan {
        double share = study.project().actors().isEmpty() ? 1 : 0.4;
        var cheapest = progress.part(0, share).run(Message.of("study.stage.leastCost"), study.programs()::cheapest);
        var result = study.resultOf(cheapest.plan()).with(new ShadowPrices(cheapest.prices()));
        LeastCosts.of(study).note(cheapest.plan());
        var scaled = ActorScales.added(result, study, progress.part(share, 1));
        return scaled.withPlan(
                Audit.passedIfChanged(scaled.plan(), SidePayments.forAllToSign(scaled.plan(), scaled.scales())));
    }
}
