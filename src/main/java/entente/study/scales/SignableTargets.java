package entente.study.scales;

import entente.lp.Monitor;
import entente.model.accounts.Ledger;
import entente.model.formulation.PlanSpace;
import entente.project.Names;
import entente.project.contract.Actor;
import entente.study.Floors;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.text.Message;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Each actor's best outcome among the plans that leave every actor at its walk-away value or better. Like any target, it ignores the red lines. */
public final class SignableTargets {
    /** The others' slack is taken out of a target by the duals. This share of it is allowed for what the duals miss. */
    private static final double SLACK_LEFT = 0.05;

    private final ActorBounds bounds;
    private final ProgramSolver programs;
    private final PlanSpace model;
    private final Collection<Message> notes;

    public SignableTargets(ActorBounds bounds, Collection<Message> notes) {
        this.bounds = bounds;
        this.notes = notes;
        programs = bounds.programs;
        model = programs.model();
    }

    /** For the actors that aim at it. If no plan suits all, each gets its best outcome of any plan, and a note says so. */
    Map<String, Double> find(Map<String, Double> walkAways, ProgressSpan progress) throws NoPlan {
        var aiming =
                model.project().actors().stream().filter(Actor::aimsAtSignable).toList();
        var found = of(aiming, walkAways, progress);
        if (found.isPresent()) {
            return found.get();
        }
        notes.add(Message.of("deal.signable.none"));
        return each(aiming, bounds::bestOutcome, progress.part(1, 1));
    }

    /** By actor, where the target has a limit. Empty if no plan suits all. */
    public Optional<Map<String, Double>> of(List<Actor> actors, Map<String, Double> walkAways, ProgressSpan progress)
            throws NoPlan {
        var incomes = Floors.incomesAt(model.project(), walkAways);
        if (model.project().study().allowsSidePayments()
                && incomes.size() == model.project().actors().size()) {
            return withSidePayments(actors, incomes, progress);
        }
        var floors = progress.part(0, 0.15)
                .run(
                        Message.of("deal.stage.signable"),
                        monitor -> Floors.within(model.network(), programs, incomes, monitor));
        return floors.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        each(actors, (actor, monitor) -> best(actor, floors.get(), monitor), progress.part(0.15, 1)));
    }

    /** Any one actor could be paid all that the cheapest plan saves. */
    private Optional<Map<String, Double>> withSidePayments(
            List<Actor> actors, Map<Actor, Double> incomes, ProgressSpan progress) throws NoPlan {
        double least = progress.run(
                        Message.of("deal.stage.signable"),
                        monitor -> programs.solve(model.costOfActors(), Message.of("study.noLeastCost"), monitor))
                .objective();
        double surplus = -least
                - incomes.values().stream().mapToDouble(Double::doubleValue).sum();
        double same = Floors.sameMoney(least) / 4;
        if (surplus < -same) {
            return Optional.empty();
        }
        var targets = new HashMap<String, Double>();
        actors.forEach(actor -> targets.put(
                actor.id(),
                outcome(actor, Objects.requireNonNull(incomes.get(actor)) + (surplus > same ? surplus : 0))));
        return Optional.of(targets);
    }

    private OptionalDouble best(Actor actor, Floors floors, Monitor monitor) throws NoPlan {
        var program = model.network();
        var rows = floors.writeTo(program);
        try {
            var solution = programs.solve(
                    program.minimise(model.netCost(actor)),
                    floors.start(),
                    Message.of("study.noBest", Names.of(model.project(), actor), actor.id()),
                    monitor);
            double[] duals = solution.duals();
            double borrowed = rows.entrySet().stream()
                    .filter(row -> row.getValue() < duals.length)
                    .mapToDouble(row -> duals[row.getValue()] * floors.slack(row.getKey()))
                    .sum();
            double income = -solution.value(model.netCost(actor)) - borrowed;
            double own = floors.incomes().getOrDefault(actor, Double.NEGATIVE_INFINITY);
            double dust = SLACK_LEFT
                    * rows.keySet().stream().mapToDouble(floors::slack).sum();
            return OptionalDouble.of(outcome(actor, income <= own + dust ? own : income));
        } catch (NoPlan noPlan) {
            bounds.noteIfUnbounded(noPlan);
            return OptionalDouble.empty();
        }
    }

    private double outcome(Actor actor, double income) {
        return -income * Ledger.outcomePerCost(model.project(), actor) + 0.0;
    }

    private interface Solve {
        OptionalDouble target(Actor actor, Monitor monitor) throws NoPlan;
    }

    private static Map<String, Double> each(List<Actor> actors, Solve solve, ProgressSpan progress) throws NoPlan {
        var solved = progress.runAll(
                Message.of("deal.stage.signable"),
                actors.stream()
                        .<ProgressSpan.Task<OptionalDouble>>map(actor -> monitor -> solve.target(actor, monitor))
                        .toList());
        var targets = new HashMap<String, Double>();
        IntStream.range(0, actors.size())
                .forEach(i -> solved.get(i)
                        .ifPresent(target -> targets.put(actors.get(i).id(), target)));
        return targets;
    }
}
