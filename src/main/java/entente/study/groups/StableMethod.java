package entente.study.groups;

import entente.model.audit.Audit;
import entente.model.plan.Payments;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.parameter.Parameter;
import entente.study.Floors;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.study.SidePayments;
import entente.study.StudyContext;
import entente.study.StudyMethod;
import entente.study.alone.Alone;
import entente.study.alone.LeastCosts;
import entente.study.scales.ActorScales;
import entente.text.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The plan of least cost, with its gains over going alone split by the nucleolus or the Shapley value. */
public final class StableMethod implements StudyMethod {
    public enum Sharing {
        NUCLEOLUS,
        SHAPLEY
    }

    public static final Parameter SHARING =
            new Parameter.Group("study").choice("sharing", Sharing.NUCLEOLUS).as(Parameter.Role.TERM);

    /** This share of the largest sum is rounding. */
    private static final double ROUNDING = 1e-9;

    @Override
    public String key() {
        return "stable";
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
    public boolean needsSidePayments() {
        return true;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(SHARING);
    }

    @Override
    public void check(Project project, Refusals refusals) {
        Groups.obstacles(project).stream()
                .findFirst()
                .ifPresent(obstacle -> refusals.error(project.study(), StudySettings.METHOD, obstacle));
    }

    @Override
    public Result solve(StudyContext study, ProgressSpan progress) throws NoPlan {
        var project = study.project();
        study.ifStopped(Message.of("deal.stable.stopped"), UnaryOperator.identity());
        var cheapest = progress.part(0, 0.1).run(Message.of("study.stage.leastCost"), study.programs()::bestForActors);
        LeastCosts.of(study).note(cheapest);
        var groups = Groups.of(study, progress.part(0.1, 0.5));
        var shares = groups.shares(progress.part(0.5, 0.7));
        var gains = project.study().values().choice(SHARING, Sharing.class) == Sharing.SHAPLEY
                ? shares.shapley()
                : shares.nucleolus();
        var plan = Audit.passed(split(cheapest, groups.alone(), gains));
        if (project.actors().stream()
                .anyMatch(actor -> groups.alone().gain(plan, actor).orElseThrow()
                                > gains.getOrDefault(actor.id(), 0.0)
                                        + Floors.sameMoney(plan.ledger().netCostOf(actor.id()))
                        && actor.hasRedLine())) {
            study.notes().add(Message.of("deal.stable.redLines"));
        }
        return ActorScales.added(study.resultOf(plan), study, progress.part(0.7, 1));
    }

    /** Where a share is below its actor's red line, the others make up for that in proportion to their shares. */
    private static Plan split(Plan cheapest, Alone alone, Map<String, Double> gains) {
        var actors = cheapest.project().actors();
        double all = gains.values().stream().mapToDouble(Math::abs).sum();
        var claims = new HashMap<String, SidePayments.Claim>();
        for (var actor : actors) {
            double gain = Objects.requireNonNull(gains.get(actor.id()));
            claims.put(
                    actor.id(),
                    new SidePayments.Claim(
                            gain - alone.cost(actor).orElseThrow(), Math.max(0, gain) + ROUNDING * (1 + all)));
        }
        var shared = SidePayments.sharing(cheapest, claims, Double.POSITIVE_INFINITY);
        // Where a payment is worth more to one party than to the other, the prices are part of the best plan, and must
        // stay.
        if (!cheapest.project().paymentsCancel()
                || cheapest.project().contracts().stream().noneMatch(Contract::isNegotiated)) {
            return shared;
        }
        var incomes = actors.stream()
                .collect(Collectors.toMap(Actor::id, actor -> -shared.ledger().netCostOf(actor.id())));
        var priced = PricesFirst.towards(shared, incomes);
        double largest = incomes.values().stream().mapToDouble(Math::abs).reduce(0, Math::max);
        var rest = new HashMap<String, Double>();
        incomes.forEach((id, income) -> rest.put(id, income + priced.ledger().netCostOf(id)));
        rest.values().removeIf(payment -> Math.abs(payment) <= ROUNDING * largest);
        return Payments.aside(priced, rest);
    }
}
