package entente.study.scales;

import entente.model.accounts.Ledger;
import entente.project.contract.Actor;
import entente.project.parameter.Parameter;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.text.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Each actor's worst outcome among the efficient plans. An estimate looks at some of them only, so the true nadir is no
 * better.
 *
 * @param outcomes by the actor's id
 */
public record Nadir(Map<String, Double> outcomes, Basis basis) {
    public enum Basis {
        EXACT,
        PAYOFF_TABLE,
        /** The two-actor subproblems have more corners than were visited, or their fronts are not convex. */
        SOME_CORNERS,
        SEARCH
    }

    public static Nadir find(ProgramSolver programs, boolean isQuick, ProgressSpan progress) throws NoPlan {
        var frontier = new Frontier(programs);
        boolean goesOn = frontier.actors > 2 && !isQuick;
        payoffTable(frontier, progress.part(0, goesOn ? 0.1 : 1));
        var basis = frontier.actors > 2 ? Basis.PAYOFF_TABLE : Basis.EXACT;
        if (goesOn && frontier.actors == 3) {
            boolean hasEveryCorner = new PairFronts(frontier).visitAll(progress.part(0.1, 1));
            // Weighted sums reach only the convex hull of a front, and the nadir may lie in a dent.
            basis = hasEveryCorner && programs.model().isConvex() ? Basis.EXACT : Basis.SOME_CORNERS;
        } else if (goesOn) {
            var unused = new WeightSearch(frontier, progress.part(0.1, 1)).run();
            basis = Basis.SEARCH;
        }
        var project = programs.model().project();
        var outcomes = new LinkedHashMap<String, Double>();
        var byId = project.actorsById();
        for (var actor : project.actors()) {
            outcomes.put(
                    actor.id(),
                    frontier.reached(byId.indexOf(actor)).getMax() * Ledger.outcomePerCost(project, actor) + 0.0);
        }
        return new Nadir(outcomes, basis);
    }

    /** Each actor's best plan, and of those the best for the others. For two actors, that holds the nadir. */
    public static void payoffTable(Frontier frontier, ProgressSpan progress) throws NoPlan {
        progress.runAll(
                Message.of("study.stage.nadir"),
                IntStream.range(0, frontier.actors)
                        .<ProgressSpan.Task<double[]>>mapToObj(actor -> monitor -> {
                            double[] others = IntStream.range(0, frontier.actors)
                                    .mapToDouble(other -> other == actor ? 0 : 1)
                                    .toArray();
                            return frontier.efficient(
                                    frontier.actors == 1
                                            ? List.of(frontier.only(actor))
                                            : List.of(frontier.only(actor), others),
                                    monitor);
                        })
                        .toList());
    }

    public double worst(Actor actor) {
        return Objects.requireNonNull(outcomes.get(actor.id()));
    }

    /** A sentence, where this is an estimate. */
    public Optional<Message> caveat() {
        return basis == Basis.EXACT
                ? Optional.empty()
                : Optional.of(Message.of("study.nadir." + Parameter.keyword(basis)));
    }
}
