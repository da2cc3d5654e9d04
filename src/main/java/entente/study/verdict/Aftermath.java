package entente.study.verdict;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.ProgramBuilder;
import entente.lp.search.Solvers;
import entente.model.Trace;
import entente.model.accounts.Ledger;
import entente.model.formulation.Model;
import entente.model.plan.Payments;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.ContractRules;
import entente.project.Project;
import entente.project.QuantitySpan;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.project.contract.Terms;
import entente.project.economics.Programme;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.alone.GroupProject;
import entente.text.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Operates a deal's network again without one actor. The sizes and the prices stay, and the red lines no longer hold. */
record Aftermath(Plan deal, Actor leaver) {
    /** A demand without a fallback may go short at this multiple of the deal's highest price, so that it does so only where it must. */
    private static final double SHORTAGE_PRICE = 1000;

    /** A shortage below this share of a demand is rounding. */
    private static final double UNSEEN = 1e-5;

    private static final List<Parameter> DUTIES = List.of(Terms.MIN_QUANTITY, Terms.SHARE_OF_OUTPUT);

    /** Each period is operated on its own, since its sizes are given. */
    Departures.Departure solve(Solvers solvers, Monitor monitor) throws NoPlan {
        var losses = new LinkedHashMap<String, Double>();
        var lacks = new LinkedHashMap<String, Double>();
        for (var period : deal.project().periods()) {
            var then = new Aftermath(deal.in(period), leaver).solveOnePeriod(solvers, monitor);
            if (!then.operable()) {
                return then;
            }
            then.losses().forEach((id, loss) -> losses.merge(id, loss, Double::sum));
            then.lacks().forEach((id, lack) -> lacks.merge(id, deal.project().shareOf(period) * lack, Double::sum));
        }
        return new Departures.Departure(leaver.id(), true, losses, lacks);
    }

    private Departures.Departure solveOnePeriod(Solvers solvers, Monitor monitor) throws NoPlan {
        var whole = deal.project();
        var stayers = whole.actors().stream()
                .map(Actor::id)
                .filter(id -> !id.equals(leaver.id()))
                .collect(Collectors.toSet());
        // The support has been granted, so no budget limits it any more.
        var rest = GroupProject.among(
                whole.withSizes(deal.sizes())
                        .withPricesFixed(deal::negotiatedPrice)
                        .withAll(whole.all(Programme.class).stream()
                                .map(programme -> programme.resetting(Programme.BUDGET::equals))
                                .toList()),
                stayers);
        var exposed = rest.all(Demand.class).stream()
                .filter(demand -> !demand.hasFallback())
                .toList();
        double highest = whole.contracts().stream().mapToDouble(deal::price).reduce(1, Math::max);
        var project = rest.withAll(exposed.stream()
                .map(demand -> demand.with(Demand.FALLBACK_PRICE, new Value.Amount(SHORTAGE_PRICE * highest)))
                .toList());
        var after = project.components().isEmpty()
                ? Optional.<Plan>empty()
                : NoPlan.ifAny(() -> operated(project, solvers, monitor));
        if (after.isEmpty() && new ContractRules(project).anyHas(terms -> terms.hasAny(DUTIES))) {
            after = NoPlan.ifAny(() -> operated(paidInsteadOfTaken(project), solvers, monitor));
        }
        if (after.isEmpty() && !project.components().isEmpty()) {
            return new Departures.Departure(leaver.id(), false, Map.of(), Map.of());
        }

        var lacks = new LinkedHashMap<String, Double>();
        for (var demand : exposed) {
            double lack = after.orElseThrow().fallback(project.get(demand.id(), Demand.class));
            if (lack
                    > UNSEEN
                            * rest.timeline(demand, Demand.DEMAND).sum()
                            * rest.horizon().stepHours()) {
                lacks.put(demand.id(), lack);
            }
        }
        var shortages = exposed.stream().map(Demand::id).collect(Collectors.toSet());
        var losses = new LinkedHashMap<String, Double>();
        for (var actor : project.actors()) {
            double now = after.map(plan -> runningCost(plan, actor, shortages)).orElse(0.0);
            losses.put(actor.id(), now - runningCost(deal, actor, shortages) + lostSidePayment(actor));
        }
        return new Departures.Departure(leaver.id(), true, losses, lacks);
    }

    /** A buyer who can no longer use what it has to take still pays for it. */
    private Project paidInsteadOfTaken(Project project) {
        return project.withAll(project.contracts().stream()
                .filter(contract -> contract.terms().hasAny(DUTIES))
                .map(contract -> {
                    var terms = contract.terms();
                    double periods = QuantitySpan.of(project, terms.period()).stream()
                            .mapToDouble(QuantitySpan::share)
                            .sum();
                    double owed = terms.has(Terms.SHARE_OF_OUTPUT)
                            ? deal.quantity(contract) / periods
                            : terms.number(Terms.MIN_QUANTITY);
                    return contract.link()
                            .resetting(DUTIES::contains)
                            .with(Terms.TAKE_OR_PAY, new Value.Amount(Math.max(owed, terms.number(Terms.TAKE_OR_PAY))));
                })
                .toList());
    }

    private Plan operated(Project project, Solvers solvers, Monitor monitor) throws NoPlan {
        var model = Model.of(project);
        var programs = new ProgramSolver(model, solvers);
        var program = model.network();
        // Among many switches the plan has a gap anyway, and the long rows would only trouble the search.
        var tieBreak = model.switches().areMany()
                ? model.waste()
                : unevenness(model, program).times(Tolerances.TIE_BREAK).plus(model.waste());
        var plan = programs.auditedPlan(
                programs.solve(program.minimise(model.totalCost().plus(tieBreak)), null, Message.NONE, monitor));
        return project.contracts().stream()
                        .noneMatch(contract -> deal.settledPrices(contract).isPresent())
                ? plan
                : Payments.settledAt(
                        plan, (contract, each) -> deal.timeline(new Trace(contract.id(), Trace.Measure.PRICE, each)));
    }

    /** The sum of the differences between any two actors' losses. Among equally cheap operations, it picks one that treats equals alike. */
    private Linear unevenness(Model model, ProgramBuilder program) {
        var losses = new ArrayList<Linear>();
        var sum = new Linear.Sum();
        for (var actor : model.project().actorsById()) {
            var loss = program.addColumn(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            program.requireEqual(
                    loss, model.runningCost(actor).minus(Linear.constant(runningCost(deal, actor, Set.of()))));
            for (var other : losses) {
                var more = program.addColumn(0, Double.POSITIVE_INFINITY);
                var less = program.addColumn(0, Double.POSITIVE_INFINITY);
                program.requireEqual(more.minus(less), loss.minus(other));
                sum.add(more.plus(less));
            }
            losses.add(loss);
        }
        return sum.total();
    }

    /** What is built is paid for either way. The price of a shortage only steers the program, and nobody pays it. */
    private static double runningCost(Plan plan, Actor actor, Set<String> shortages) {
        return plan.ledger()
                .borne(heading -> heading.account().equals(actor.id())
                        && heading.category().isMoney()
                        && !heading.category().isLump()
                        && !(heading.category() == Ledger.Category.FALLBACK && shortages.contains(heading.element())));
    }

    /** Each payer pays each receiver in proportion to their side payments. So the leaver's end for those on the other side. */
    private double lostSidePayment(Actor stayer) {
        var ledger = deal.ledger();
        double own = ledger.sidePaymentTo(stayer.id());
        double leavers = ledger.sidePaymentTo(leaver.id());
        double all = deal.project().actors().stream()
                .mapToDouble(actor -> Math.max(0, ledger.sidePaymentTo(actor.id())))
                .sum();
        return own * leavers < 0 ? own * Math.abs(leavers) / all : 0;
    }
}
