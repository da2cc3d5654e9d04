package entente.study.alone;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.model.plan.Plan;
import entente.project.StudySettings;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.StudyContext;
import entente.text.Message;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;

/** The least that the whole network can cost, with its red lines and without. Each is solved once in a study, when it is first asked for. */
public final class LeastCosts {
    /** The total cost of a cheapest plan, and the part of it that the actors bear. */
    public record Least(double total, double ofActors, boolean isProven) {
        public static Least of(Plan cheapest) {
            var ledger = cheapest.ledger();
            return new Least(
                    ledger.totalCost(), ledger.costOfActors(), cheapest.proof().gap() == 0);
        }
    }

    private record Limits(boolean keepsRedLines, OptionalDouble co2) {}

    private final ProgramSolver programs;
    private final OptionalDouble cap;
    private final boolean hasRedLines;
    private final Map<Limits, Least> solved = new ConcurrentHashMap<>();

    private LeastCosts(ProgramSolver programs) {
        this.programs = programs;
        var project = programs.model().project();
        cap = project.study().values().typedNumber(StudySettings.CO2_CAP);
        hasRedLines = project.actors().stream().anyMatch(Actor::hasRedLine);
    }

    public static LeastCosts of(StudyContext study) {
        var costs = study.recall(LeastCosts.class).orElseGet(() -> new LeastCosts(study.programs()));
        study.remember(LeastCosts.class, costs);
        return costs;
    }

    /** Takes note of the cheapest plan within all red lines, which a method has found anyway. */
    public void note(Plan cheapest) {
        if (isPlain()) {
            solved.put(new Limits(hasRedLines, cap), Least.of(cheapest));
        }
    }

    /** Whether one plan is both the cheapest and the best for the actors. */
    private boolean isPlain() {
        var project = programs.model().project();
        return project.paymentsCancel() && project.riskOf(project.study()).isNeutral();
    }

    public Least withinRedLines(Monitor monitor) throws NoPlan {
        return solve(new Limits(hasRedLines, cap), monitor);
    }

    /** Side payments could meet the actors' red lines, but never the CO₂ cap. */
    public Least underCap(Monitor monitor) throws NoPlan {
        return solve(new Limits(false, cap), monitor);
    }

    public Least emittingAtMost(double kilograms, Monitor monitor) throws NoPlan {
        return solve(new Limits(false, OptionalDouble.of(kilograms)), monitor);
    }

    public Least free(Monitor monitor) throws NoPlan {
        return solve(new Limits(false, OptionalDouble.empty()), monitor);
    }

    private Least solve(Limits limits, Monitor monitor) throws NoPlan {
        var known = solved.get(limits);
        if (known != null) {
            return known;
        }
        var model = programs.model();
        var program = limits.keepsRedLines() ? programs.withinRedLines() : model.network();
        if (!limits.keepsRedLines()) {
            var start = programs.knownSolution();
            // The check of the red lines accepts a cap that is missed by a hair.
            limits.co2()
                    .ifPresent(most -> program.requireAtMost(
                            model.co2(),
                            Linear.constant(
                                    start != null && limits.co2().equals(cap)
                                            ? Math.max(most, start.value(model.co2()))
                                            : most)));
        }
        var solution = programs.aside()
                .solve(program.minimise(model.totalCost()), null, Message.of("study.noLeastCost"), monitor);
        var forActors = model.project().paymentsCancel()
                ? solution
                : programs.aside()
                        .solve(
                                program.minimise(model.costOfActors().plus(model.costOfMarket())),
                                null,
                                Message.of("study.noLeastCost"),
                                monitor);
        var least = new Least(
                solution.value(model.totalCost()),
                forActors.value(model.costOfActors()),
                solution.gap() + forActors.gap() == 0);
        solved.put(limits, least);
        return least;
    }
}
