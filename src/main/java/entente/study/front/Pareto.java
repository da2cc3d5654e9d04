package entente.study.front;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Solution;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.study.TieBreak;
import entente.text.Message;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The front of total cost against CO₂, by the ε-constraint method: both ends, then the cheapest plan under each of some
 * evenly spaced limits. Every program settles its ties by the other aim, so that no point is dominated.
 */
final class Pareto {

    private final ProgramSolver programs;
    private final Consumer<List<Plan>> grown;
    private final Linear co2;

    /** A typical number of kilograms for each unit of money. */
    private final double exchange;

    private final List<Plan> solved = new ArrayList<>();
    private boolean hasCheapest;

    /** The listener hears of the front each time that it has grown. */
    Pareto(ProgramSolver programs, Consumer<List<Plan>> grown) {
        this.programs = programs;
        this.grown = grown;
        co2 = programs.model().co2();

        exchange = co2.typicalWeight() / programs.model().totalCost().typicalWeight();
    }

    /** The cheapest first. A stop keeps the points that are solved, once the cheapest is among them. */
    List<Plan> trace(ProgressSpan progress, Collection<Message> notes) throws NoPlan {
        int wanted = (int) programs.model().project().study().values().number(ParetoMethod.POINTS);
        try {
            var ends = progress.part(0, 2.0 / wanted)
                    .runAll(
                            Message.of("study.stage.ends"),
                            List.<ProgressSpan.Task<Solution>>of(this::cheapest, this::cleanest));
            double most = ends.get(0).value(co2);
            double range = most - ends.get(1).value(co2);
            progress.part(2.0 / wanted, 1)
                    .runAll(
                            Message.of("study.stage.front"),
                            IntStream.range(
                                            1,
                                            range
                                                            > Tolerances.FEASIBILITY
                                                                    * (1
                                                                            + ends.get(0)
                                                                                    .magnitude(co2))
                                                    ? wanted - 1
                                                    : 0)
                                    .<ProgressSpan.Task<Solution>>mapToObj(point -> monitor ->
                                            within(most - range * point / (wanted - 1), ends.get(1), monitor))
                                    .toList());
        } catch (NoPlan noPlan) {
            if (noPlan.reason() != NoPlan.Reason.STOPPED || !hasCheapest) {
                throw noPlan;
            }
            notes.add(Message.of("study.stoppedFront", solved.size(), wanted));
            return efficient();
        }
        var front = efficient();
        if (front.size() < wanted) {
            notes.add(
                    front.size() == 1
                            ? Message.of("study.onePoint")
                            : Message.of("study.fewerPoints", front.size(), wanted));
        }
        return front;
    }

    private Solution cheapest(Monitor monitor) throws NoPlan {
        return kept(
                leastCost(Double.POSITIVE_INFINITY)
                        .minimise(
                                programs.withinRedLines(),
                                programs.knownSolution(),
                                Message.of("study.noLeastCost"),
                                monitor),
                true);
    }

    private Solution cleanest(Monitor monitor) throws NoPlan {
        var aim = co2.isZero()
                ? leastCost(0)
                : new TieBreak(programs, co2, programs.model().costAndWaste().times(Tolerances.TIE_BREAK * exchange));
        return kept(
                aim.minimise(
                        programs.withinRedLines(), programs.knownSolution(), Message.of("study.noLeastCo2"), monitor),
                false);
    }

    private Solution within(double limit, Solution cleanest, Monitor monitor) throws NoPlan {
        var program = programs.withinRedLines();
        program.requireAtMost(co2, Linear.constant(limit));
        return kept(leastCost(limit).minimise(program, cleanest, Message.of("study.noLeastCost"), monitor), false);
    }

    /** The least cost and then the least CO₂, for a program whose CO₂ cannot exceed the limit. */
    private TieBreak leastCost(double limit) {
        var model = programs.model();
        double weight = Tolerances.TIE_BREAK / exchange;
        return new TieBreak(
                programs,
                model.totalCost(),
                model.waste().plus(co2.times(weight)),
                found -> model.mostFurtherWaste(found) + (co2.isZero() ? 0 : weight * (limit - found.value(co2))));
    }

    private Solution kept(Solution solution, boolean isCheapest) {
        var plan = programs.auditedPlan(solution);
        synchronized (solved) {
            solved.add(plan);
            hasCheapest |= isCheapest;
            if (hasCheapest) {
                grown.accept(efficient());
            }
        }
        return solution;
    }

    /** Whole numbers can give several limits one plan, and a search that ends within a gap can give a dominated one. */
    private List<Plan> efficient() {
        var front = new ArrayList<Plan>();
        for (var plan : solved.stream()
                .sorted(Comparator.comparing((Plan each) -> each.ledger().totalCost())
                        .thenComparing(each -> each.ledger().co2()))
                .toList()) {
            if (front.isEmpty()
                    || plan.ledger().co2()
                            < front.get(front.size() - 1).ledger().co2()
                                    - Tolerances.FEASIBILITY
                                            * (1 + plan.ledger().grossCo2())) {
                front.add(plan);
            }
        }
        return List.copyOf(front);
    }
}
