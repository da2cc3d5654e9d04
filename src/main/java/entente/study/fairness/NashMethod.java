package entente.study.fairness;

import entente.lp.Monitor;
import entente.model.audit.Audit;
import entente.model.plan.Plan;
import entente.project.Names;
import entente.project.contract.Actor;
import entente.study.Floors;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.study.SidePayments;
import entente.study.StudyContext;
import entente.study.StudyMethod;
import entente.study.alone.LeastCosts;
import entente.study.scales.ActorScales;
import entente.text.Message;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The Nash bargain: the plan with the highest product of the actors' gains over their walk-away values. It needs no targets. */
public final class NashMethod implements StudyMethod {
    @Override
    public String key() {
        return "nash";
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
        var ends = ActorScales.of(study, progress.part(0, 0.4));
        if (ends.walkAways().size() < study.project().actors().size()) {
            throw ends.lacks();
        }
        study.ifStopped(Message.of("deal.nash.stopped"), result -> result.withScales(ends.scales()));
        var plan = progress.part(0.4, 1)
                .run(
                        Message.of("deal.stage.nash"),
                        monitor -> bargain(
                                study.programs(), LeastCosts.of(study), ends.walkAways(), study.notes(), monitor));
        return study.resultOf(plan).withScales(ends.scales());
    }

    /** The walk-away values go by the actors' ids, and none is missing. */
    public static Plan bargain(
            ProgramSolver programs,
            LeastCosts least,
            Map<String, Double> walkAways,
            Collection<Message> notes,
            Monitor monitor)
            throws NoPlan {
        var project = programs.model().project();
        var incomes = Floors.incomesAt(project, walkAways);
        double owed = incomes.values().stream().mapToDouble(Double::doubleValue).sum();
        // With no weight at all, nothing would be left to maximise.
        boolean hasWeights = project.actors().stream().anyMatch(actor -> actor.weight() > 0);
        ToDoubleFunction<Actor> weight = actor -> hasWeights ? actor.weight() : 1;
        if (project.study().allowsSidePayments() && incomes.size() > 1) {
            return withSidePayments(programs, least, incomes, weight, monitor);
        }
        var floors = Floors.within(programs.withinRedLines(), programs, incomes, monitor)
                .orElseThrow(NashMethod::nobodySigns);
        var bargain = new NashProduct(
                        programs, floors, weight, -least.withinRedLines(monitor).ofActors() - owed)
                .maximise(monitor);
        if (!bargain.leftOut().isEmpty()) {
            notes.add(Message.of("deal.nash.leftOut", Names.all(project, bargain.leftOut())));
        }
        return programs.auditedDeal(bargain.solution(), 0);
    }

    /** The product is then highest where the cheapest plan's gains are shared in proportion to the weights. */
    private static Plan withSidePayments(
            ProgramSolver programs,
            LeastCosts least,
            Map<Actor, Double> incomes,
            ToDoubleFunction<Actor> weight,
            Monitor monitor)
            throws NoPlan {
        var cheapest = programs.bestForActors(monitor);
        least.note(cheapest);
        var claims = new HashMap<String, SidePayments.Claim>();
        incomes.forEach(
                (actor, income) -> claims.put(actor.id(), new SidePayments.Claim(income, weight.applyAsDouble(actor))));
        var plan = Audit.passed(SidePayments.sharing(cheapest, claims, Double.POSITIVE_INFINITY));
        if (incomes.entrySet().stream()
                .anyMatch(floor -> floor.getValue()
                                + plan.ledger().netCostOf(floor.getKey().id())
                        > Floors.sameMoney(floor.getValue()))) {
            throw nobodySigns();
        }
        return plan;
    }

    private static NoPlan nobodySigns() {
        return new NoPlan(
                NoPlan.Reason.INFEASIBLE, List.of(Message.of("study.noDealForAll"), Message.of("deal.nash.none")));
    }
}
