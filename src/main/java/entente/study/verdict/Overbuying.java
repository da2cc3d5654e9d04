package entente.study.verdict;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.search.Solvers;
import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger;
import entente.model.accounts.TimeBasis;
import entente.model.formulation.Model;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Certification;
import entente.project.component.Component;
import entente.project.component.ComponentKind;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Outlet;
import entente.project.component.Storage;
import entente.project.component.Toll;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.project.time.OperatingCase;
import entente.study.Floors;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.study.alone.GroupProject;
import entente.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the actors who pay for more than they need, as a buyer does who is sold gas only for its tank to leak it. Such an actor could
 * serve its demands and its buyers just as well for less, with its sizes as they are, by taking less under its contracts and more from nobody.
 */
public final class Overbuying {
    /** A saving below this share of what the actor pays under its contracts is not worth a word. */
    private static final double UNSEEN = 0.01;

    /** The plan's flows are loosened by this share, since they keep their balances only within the solver's tolerance. */
    private static final double LEEWAY = 1e-4;

    private Overbuying() {}

    /** A note on each such actor. */
    public static List<Message> in(Plan plan, Solvers solvers, ProgressSpan progress) throws NoPlan {
        var project = plan.project();
        var suspects = project.actors().stream()
                .filter(actor -> paid(plan, actor) > 0 && canWaste(plan, actor) && !isBound(project, actor))
                .toList();
        var savings = progress.runAll(
                Message.of("deal.stage.needs"),
                suspects.stream()
                        .<ProgressSpan.Task<Double>>map(actor -> monitor -> saving(plan, actor, solvers, monitor))
                        .toList());
        return IntStream.range(0, suspects.size())
                .filter(i -> savings.get(i) > UNSEEN * paid(plan, suspects.get(i)) + Floors.sameMoney(0))
                .mapToObj(i -> Message.of(
                        "deal.overbuys",
                        Names.of(project, suspects.get(i)),
                        TimeBasis.of(project).sum(savings.get(i))))
                .toList();
    }

    private static double paid(Plan plan, Actor actor) {
        return plan.ledger()
                .sum(heading -> heading.account().equals(actor.id())
                        && heading.category() == Ledger.Category.CONTRACT_PAYMENTS);
    }

    /** Without a storage that loses or keeps stock, and without an outlet, all that it takes ends in a demand or with a buyer. */
    private static boolean canWaste(Plan plan, Actor actor) {
        var project = plan.project();
        return project.stocks().stream()
                        .anyMatch(stock -> stock.owner().equals(actor.id())
                                && plan.size(stock.id()) > 0
                                && (stock.selfDischarge() > 0
                                        || stock.losesOnRoundTrip()
                                        || stock.cycle() == Storage.Cycle.NONE))
                || project.wiring().linksOf(actor.id()).stream()
                        .anyMatch(link -> project.destination(link) instanceof Outlet && plan.quantity(link) > 0);
    }

    private static double saving(Plan plan, Actor actor, Solvers solvers, Monitor monitor) throws NoPlan {
        var project = plan.project();
        double saving = 0;
        for (var period : project.periods()) {
            var then = plan.in(period);
            for (var scenario : then.project().scenariosOrBase()) {
                saving += scenario.weight()
                        * savingIn(project.scenarios().isEmpty() ? then : then.in(scenario), actor, solvers, monitor);
            }
        }
        return saving;
    }

    private static double savingIn(Plan plan, Actor actor, Solvers solvers, Monitor monitor) throws NoPlan {
        var whole = plan.project();
        var model = Model.of(onItsOwn(plan, actor));
        var program = model.network();
        var cost = new Linear.Sum();
        cost.add(model.operatingCost());
        for (var link : whole.wiring().linksOf(actor.id())) {
            var contract = whole.contractOn(link);
            boolean isBought =
                    contract.filter(own -> own.buyer().equals(actor.id())).isPresent();
            boolean isOwed = contract.isPresent() ? !isBought : whole.destination(link) instanceof Demand;
            var flow = model.flow(link, OperatingCase.OVERALL);
            var planned = plan.flow(link.id());
            for (int step = 0; step < planned.length(); step++) {
                if (isBought || whole.origin(link).isSupply()) {
                    program.requireAtMost(
                            flow.apply(step),
                            Linear.constant((1 + LEEWAY) * planned.at(step) + Tolerances.NEGLIGIBLE_AMOUNT));
                }
                if (isOwed && planned.at(step) > Tolerances.NEGLIGIBLE_AMOUNT) {
                    program.requireAtLeast(flow.apply(step), Linear.constant((1 - LEEWAY) * planned.at(step)));
                }
            }
            if (isBought) {
                var prices = plan.prices(contract.orElseThrow());
                double factor =
                        whole.horizon().stepHours() * Discounting.of(whole).moneyFactor(link);
                IntStream.range(0, planned.length())
                        .forEach(step -> cost.add(flow.apply(step), factor * prices.at(step)));
            }
        }
        var solution = new ProgramSolver(model, solvers).attempted(program.minimise(cost.total()), monitor);
        double now = plan.ledger()
                .sum(heading -> heading.account().equals(actor.id())
                        && heading.category().isMoney()
                        && !heading.category().isOfBuilding()
                        && heading.category() != Ledger.Category.CONTRACT_INCOME
                        && heading.category() != Ledger.Category.SIDE_PAYMENTS);
        return solution.isFound() ? now - solution.objective() : 0;
    }

    /** The actor's part of the network at the plan's sizes. The far end of each contract becomes a free source or outlet. */
    private static Project onItsOwn(Plan plan, Actor actor) {
        var whole = plan.project();
        var parts = new ArrayList<Element>();
        for (var contract : whole.contracts()) {
            var link = contract.link();
            boolean isBought = contract.buyer().equals(actor.id());
            if (isBought || contract.seller().equals(actor.id())) {
                var carrier = new Value.Word(whole.carrierOf(link).orElseThrow().id());
                // No user's id can be this one.
                var end = new Value.Word(link.id() + "~end");
                parts.add((isBought ? ComponentKind.SOURCE : ComponentKind.OUTLET)
                        .withDefaults(end.text())
                        .with(Component.CARRIER, carrier));
                parts.add(link.with(isBought ? Link.FROM : Link.TO, end).with(Link.CARRIER, carrier));
            }
        }
        return GroupProject.among(whole.withSizes(plan.sizes()).withAll(parts), Set.of(actor.id()));
    }

    /** Under a volume or a toll, an actor may have good reason to take more than it needs. */
    private static boolean isBound(Project project, Actor actor) {
        return project.wiring().linksOf(actor.id()).stream()
                        .anyMatch(link -> Terms.PARAMETERS.stream().anyMatch(term -> project.isEverSet(link, term)))
                || project.ownedBy(actor, Component.class).stream()
                        .anyMatch(part -> (part instanceof Converter converter
                                        && (converter.running().hasKink() || new Certification(converter).applies()))
                                || project.isEverSet(part, Certification.DUTY))
                || (actor.values().flag(Actor.QUOTA_COUNTS_CONTRACTS)
                        && actor.quota().isPresent())
                || project.components().stream()
                        .anyMatch(part -> Toll.isOn(part)
                                && List.of(part.owner(), part.holder()).contains(actor.id()));
    }
}
