package entente.study.verdict;

import entente.lp.Linear;
import entente.lp.Solution;
import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.project.Names;
import entente.study.Floors;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.study.ProgressSpan;
import entente.text.Message;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Finds out whether equally cheap plans share the money differently, so that a plan of least cost favours some actors by chance. */
public final class ArbitraryTie {
    /** How much the actors' own costs count beside the total, in the programs that look for other cheapest plans. */
    private static final double LEANING = 1e-4;

    /** An actor's net cost must differ by this share of all payments under the contracts to be worth a word. */
    private static final double UNSEEN = 0.01;

    private ArbitraryTie() {}

    /** A note, if there is such a tie. A search for whole numbers on a long horizon is spared the two further solves. */
    public static Optional<Message> in(Plan cheapest, ProgramSolver study, ProgressSpan progress) throws NoPlan {
        var project = cheapest.project();
        if (project.contracts().isEmpty() || (study.searches() && !study.isShort())) {
            return Optional.empty();
        }
        var model = study.model();
        var uneven = new SplittableRandom(1);
        var leaning = new Linear.Sum();
        project.actorsById()
                .forEach(actor -> leaning.add(model.netCost(actor), LEANING * (2 * uneven.nextDouble() - 1)));
        // Negotiated prices stay as listed, as they do in the plan itself.
        var cost = model.costAndWaste();
        var ends = progress.runAll(
                Message.of("deal.stage.ties"),
                Stream.of(1, -1)
                        .<ProgressSpan.Task<Optional<Solution>>>map(side -> monitor -> NoPlan.ifAny(() -> study.aside()
                                .solve(
                                        study.withinRedLines()
                                                .minimise(cost.plus(
                                                        leaning.total().times(side))),
                                        study.knownSolution(),
                                        Message.NONE,
                                        monitor)))
                        .toList());
        if (ends.contains(Optional.empty())) {
            return Optional.empty();
        }
        var one = ends.get(0).orElseThrow();
        var other = ends.get(1).orElseThrow();
        double paid = cheapest.ledger().totals().stream()
                .filter(total -> total.heading().category() == Ledger.Category.CONTRACT_PAYMENTS)
                .mapToDouble(total -> Math.abs(total.amount()))
                .sum();
        var affected = project.actors().stream()
                .filter(actor -> Math.abs(one.value(model.netCost(actor)) - other.value(model.netCost(actor)))
                        > UNSEEN * paid + Floors.sameMoney(0))
                .toList();
        return affected.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("deal.tie", Names.all(project, affected)));
    }
}
