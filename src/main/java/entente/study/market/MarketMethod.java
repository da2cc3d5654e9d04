package entente.study.market;

import entente.lp.search.Solvers;
import entente.model.audit.Audit;
import entente.model.plan.Payments;
import entente.model.plan.Plan;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.GasStorage;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Terms;
import entente.project.economics.Risk;
import entente.project.parameter.Parameter;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.study.SidePayments;
import entente.study.StudyContext;
import entente.study.StudyMethod;
import entente.study.alone.LeastCosts;
import entente.study.scales.ActorScales;
import entente.text.Message;
import entente.text.Phrases;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;

/** The competitive outcome: the plan of least cost, with each contract settled at the marginal value at its buyer's end, in each step. */
public final class MarketMethod implements StudyMethod {
    /** Terms that take the place of a market: with them, a marginal value is not what a party pays for one more unit. */
    private static final List<Parameter> OF_FIXED_PRICES =
            List.of(Terms.TAKE_OR_PAY, Terms.FIRM_QUANTITY, Terms.CAPACITY_CHARGE);

    @Override
    public String key() {
        return "market";
    }

    @Override
    public Question question() {
        return Question.STABLE;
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
    public boolean keepsRedLines() {
        return false;
    }

    @Override
    public void check(Project project, Refusals refusals) {
        if (project.study().isSet(Risk.WEIGHT)) {
            refusals.error(
                    project.study(), Risk.WEIGHT, Message.of("check.risk.notForMethod", Phrases.quoted(label())));
        }
        project.actors()
                .forEach(actor -> Actor.RED_LINES.stream()
                        .filter(actor::isSet)
                        .forEach(redLine -> refusals.error(
                                actor, redLine, Message.of("check.market.redLine", Phrases.quoted(label())))));
        for (var contract : project.contracts()) {
            OF_FIXED_PRICES.stream()
                    .filter(term -> project.isEverSet(contract.link(), term))
                    .forEach(term -> refusals.error(
                            contract.link(), term, Message.of("contract.check.market", Phrases.quoted(label()))));
        }
        project.all(GasStorage.class).stream()
                .filter(vessel -> !refusals.concern(vessel) && vessel.isNonlinear())
                .forEach(vessel -> refusals.error(
                        vessel, GasStorage.MODEL, Message.of("check.market.pressure", Phrases.quoted(label()))));
    }

    /** Whether {@link #check} would let the project pass. */
    public static boolean suits(Project project) {
        return !project.study().isSet(Risk.WEIGHT)
                && project.contracts().stream()
                        .noneMatch(contract ->
                                OF_FIXED_PRICES.stream().anyMatch(term -> project.isEverSet(contract.link(), term)))
                && project.actors().stream().noneMatch(Actor::hasRedLine)
                && project.all(GasStorage.class).stream().noneMatch(GasStorage::isNonlinear);
    }

    @Override
    public Result solve(StudyContext study, ProgressSpan progress) throws NoPlan {
        study.ifStopped(Message.of("deal.market.stopped"), UnaryOperator.identity());
        var cheapest = progress.part(0, 0.2).run(Message.of("study.stage.leastCost"), study.programs()::leastCost);
        LeastCosts.of(study).note(cheapest);
        var settled = settle(cheapest, study.solvers(), study.notes(), progress.part(0.2, 0.6));
        var result = ActorScales.added(study.resultOf(settled), study, progress.part(0.6, 1));
        return result.withPlan(Audit.passedIfChanged(settled, SidePayments.forAllToSign(settled, result.scales())));
    }

    /** A plan of least cost, at its marginal values. */
    public static Plan settle(Plan cheapest, Solvers solvers, Collection<Message> notes, ProgressSpan progress)
            throws NoPlan {
        var project = cheapest.project();
        if (project.contracts().isEmpty()) {
            return cheapest;
        }
        var values = new MarginalValues(cheapest, solvers);
        values.solve(progress);
        notes.add(Message.of("deal.market.prices"));
        if (!values.ambiguous().isEmpty()) {
            notes.add(Message.of(
                    values.hasBothEnds() ? "deal.market.notUnique" : "deal.market.oneSided",
                    Names.all(
                            project,
                            values.ambiguous().stream().map(Contract::link).toList())));
        }
        if (project.optimised().stream()
                .anyMatch(part -> part.size().orElseThrow().isDiscrete())) {
            notes.add(Message.of("deal.market.wholeNumbers"));
        }
        return Audit.passed(Payments.settledAt(cheapest, values::prices));
    }
}
