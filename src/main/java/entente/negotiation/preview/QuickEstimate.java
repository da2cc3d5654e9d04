package entente.negotiation.preview;

import entente.model.accounts.Ledger;
import entente.model.formulation.Blends;
import entente.model.plan.Plan;
import entente.model.plan.Proof;
import entente.project.ContractRules;
import entente.project.Project;
import entente.project.component.Ageing;
import entente.project.component.Certification;
import entente.project.component.Converter;
import entente.project.component.Running;
import entente.project.contract.Actor;
import entente.project.contract.Terms;
import entente.project.economics.Economics;
import entente.project.parameter.Parameter;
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
import java.util.List;

/** An estimate of a long horizon's result, from a few representative weeks solved one after the other. */
public final class QuickEstimate {

    private QuickEstimate() {}

    /** Only plants that switch make a solve so much longer than its estimate that the estimate is worth waiting for. */
    public static boolean isWorthItBeforeSolving(Project project) {
        return FewWeeks.count(project.horizon()) > 0
                && project.study().method().givesDeal()
                && Blends.hasKinkedPlant(project);
    }

    /**
     * The plan is audited on its weeks. Its steps are then stretched to the horizon's length, so that its totals stand
     * for the whole. Its times mean nothing.
     */
    public static Result of(Project project, Watcher watcher) throws NoPlan {
        var weeks = FewWeeks.of(project);
        var brief = withoutSwitches(weeks.project());
        var horizon = brief.horizon();
        int minutes = weeks.stretchedMinutes();
        double stretch = (double) minutes / horizon.stepMinutes();
        var economics = project.economics();
        var result = Study.attempt(brief, Request.PLAIN, watcher);

        var stretched = result.project()
                .with(horizon.with(Horizon.STEP_MINUTES, new Value.Amount(minutes)))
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

    /** Each plant is switched by stacks, with no start cost and at the mean yield of its curve, no CO₂ limit bars a certificate, and nobody pays for a shortfall. That leaves a linear program. */
    private static Project withoutSwitches(Project whole) {
        return !Blends.hasKinkedPlant(whole)
                ? whole
                : new ContractRules(whole)
                        .without(List.of(Terms.TAKE_OR_PAY, Terms.FIRM_QUANTITY))
                        .chronology()
                        .inEveryStage(project -> project.withAll(project.all(Converter.class).stream()
                                .map(converter -> {
                                    var running = converter.running();
                                    var linear = converter.resetting(
                                            parameter -> List.of(Running.LOAD_CURVE, Running.START_COST)
                                                            .contains(parameter)
                                                    || (parameter.equals(Certification.CO2_LIMIT)
                                                            && converter.isSet(Certification.MATCHING)));
                                    if (running.curve().isPresent()) {
                                        var points = running.points();
                                        double mean = points.stream()
                                                        .mapToDouble(Running.Point::output)
                                                        .sum()
                                                / points.stream()
                                                        .mapToDouble(Running.Point::input)
                                                        .sum();
                                        linear = linear.with(
                                                Converter.YIELD,
                                                new Value.Amount(mean
                                                        / converter.values().number(Ageing.YIELD_LEFT)));
                                    }
                                    return running.commitment() == Running.Commitment.ALWAYS_ON
                                            ? linear.with(Running.MIN_LOAD, new Value.Amount(running.minLoad()))
                                            : linear.resetting(Running.MIN_LOAD::equals)
                                                    .with(
                                                            Running.COMMITMENT,
                                                            new Value.Word(
                                                                    Parameter.keyword(Running.Commitment.STACKS)));
                                })
                                .toList()));
    }
}
