package entente.negotiation.preview;

import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.model.plan.Proof;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.economics.Economics;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.study.FewWeeks;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Scale;
import entente.study.Watcher;
import entente.study.fairness.FairnessLevels;
import entente.study.methods.Study;
import java.util.LinkedHashMap;

/** An estimate of a long horizon's result, from a few representative weeks solved one after the other. */
public final class QuickEstimate {

    private QuickEstimate() {}

    /**
     * The plan is audited on its weeks. Its steps are then stretched to the horizon's length, so that its totals stand
     * for the whole. Its times mean nothing.
     */
    public static Result of(Project project, Watcher watcher) throws NoPlan {
        var weeks = FewWeeks.of(project);
        var brief = weeks.project();
        var horizon = brief.horizon();
        int minutes = weeks.stretchedMinutes();
        double stretch = (double) minutes / horizon.stepMinutes();
        var economics = project.economics();
        var result = Study.attempt(brief, Request.PLAIN, watcher);

        var stretched = brief.with(horizon.with(Horizon.STEP_MINUTES, new Value.Amount(minutes)))
                .with(economics)
                .with(project.study())
                .withAll(project.actors());
        for (var one : brief.series().values()) {
            stretched = stretched.with(
                    new Series(one.id(), one.name(), one.unit(), one.source(), one.start(), minutes, one.values()));
        }
        var plan = result.plan();
        if (economics.isPresentValue()) {
            stretched = stretched.with(
                    economics.with(Economics.REPEATS, new Value.Amount(economics.repeats(project.horizon()))));
        }
        var ledger = new Ledger(
                stretched,
                plan.ledger().entries().stream()
                        .map(entry -> entry.heading().category().isOfBuilding()
                                ? entry
                                : entry.withAmount(stretch * entry.amount()))
                        .toList());
        var scales = new LinkedHashMap<String, Scale>();
        result.scales().forEach((id, scale) -> {
            double factor = FewWeeks.isSum(project.get(id, Actor.class)) ? weeks.growth() : 1;
            scales.put(
                    id,
                    new Scale(
                            factor * scale.walkAway(),
                            factor * scale.target(),
                            scale.stake(),
                            factor * scale.tolerance()));
        });
        return Result.of(
                        new Plan(
                                stretched,
                                plan.sizes(),
                                plan.timelines(),
                                ledger,
                                new Proof(Proof.Kind.ESTIMATE, plan.proof().gap())),
                        result.statistics())
                .withScales(scales)
                .with(new FairnessLevels(FairnessLevels.in(result)));
    }
}
