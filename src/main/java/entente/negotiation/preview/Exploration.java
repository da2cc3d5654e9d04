package entente.negotiation.preview;

import entente.negotiation.terms.OpeningOffer;
import entente.project.Project;
import entente.project.contract.Link;
import entente.project.parameter.Value;
import entente.study.NoPlan;
import entente.study.Watcher;
import entente.study.methods.Methods;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Grows a pool around the terms on the table while the room is idle. It imagines moves of the prices, and solves those
 * programs of which their previews are most in need. It ends by itself. One thread at a time may use it.
 */
public final class Exploration {
    /** Marks a pool in which plans for the CO₂ curve have been sought. */
    static final String CURVE = "curve";

    private static final double WIDEST_MOVE = 0.2;
    private static final int MOVES_IN_A_ROUND = 4;
    private static final int MOST_PROGRAMS = 120;
    private static final int WARM_UP_TURNS = 6;
    private static final int PREVIEWS_IN_A_WARM_UP = 4;

    /** A doubt below this is not worth a program. */
    private static final double SHARP = 0.003;

    /** What each round is for, in turn. The lowest satisfaction has most of them. */
    private static final List<Topic> TURNS = List.of(
            Topic.MOVES,
            Topic.MOVES,
            Topic.CO2_CURVE,
            Topic.MOVES,
            Topic.MOVES,
            Topic.LATER_LEVELS,
            Topic.MOVES,
            Topic.CO2_CURVE);

    private enum Topic {
        MOVES,
        LATER_LEVELS,
        CO2_CURVE
    }

    private final PlanPool pool;
    private final Project project;
    private final Rounds rounds;
    private final Random random;
    private int turn;
    private int programsSolved;
    private int turnsInVain;

    /** @param grown is called whenever the pool has grown, from the solver's threads */
    public Exploration(PlanPool pool, Project project, Runnable grown) {
        this.pool = pool;
        this.project = project;
        rounds = new Rounds(pool, grown);
        random = new Random(pool.numbered().size());
    }

    /** Whether it has used up its programs, or has found no doubt worth a program in a whole cycle of turns. */
    public boolean hasEnded() {
        return programsSolved >= MOST_PROGRAMS || turnsInVain >= TURNS.size();
    }

    public int programsSolved() {
        return programsSolved;
    }

    /** Takes one turn, which solves one round of programs at the most. */
    public void step(Watcher watcher) throws NoPlan {
        pool.prober(watcher);
        var known = pool.knowledge().orElseThrow();
        var topic = TURNS.get(turn++ % TURNS.size());
        for (int i = 0; turn <= WARM_UP_TURNS && i < PREVIEWS_IN_A_WARM_UP && !watcher.stopRequested(); i++) {
            // Java compiles code only once it has run, and the room's first move should not wait for that.
            var unused = BoundedPreview.of(imagined(), pool, 1);
        }
        int solved;
        try (var programs = new SmallPrograms()) {
            Function<Project, Stream<Doubts>> doubts =
                    terms -> PreviewTable.of(terms, known, programs).map(table -> new Doubts(table, programs)).stream();
            var probes = switch (topic) {
                case MOVES ->
                    IntStream.range(0, MOVES_IN_A_ROUND)
                            .mapToObj(move -> imagined())
                            .flatMap(doubts)
                            .flatMap(each -> each.aboutDeal().stream());
                case LATER_LEVELS ->
                    Stream.of(imagined(), imagined())
                            .filter(terms -> terms.study().method() == Methods.LEXIMIN)
                            .flatMap(doubts)
                            .flatMap(each -> Probe.best(each.aboutLaterLevels().stream(), 1).stream());
                case CO2_CURVE ->
                    doubts.apply(project.withoutRedLines())
                            .flatMap(each -> each.aboutCo2(PreviewCo2Curve.POINTS).stream());
            };
            solved = rounds.solveBest(probes, SHARP, watcher);
        }
        programsSolved += solved;
        turnsInVain = solved > 0 ? 0 : turnsInVain + 1;
        if (topic == Topic.CO2_CURVE && !watcher.stopRequested() && !pool.knowsCurve()) {
            pool.noteStudied(CURVE);
            rounds.grown().run();
        }
    }

    /** The terms with other prices. A target is convex in the prices, so the widest moves bound it for all between them. */
    private Project imagined() {
        return project.withAll(OpeningOffer.contracts(project).stream()
                .filter(contract -> !contract.isNegotiated())
                .map(contract -> {
                    double move = WIDEST_MOVE * Math.max(-1, Math.min(1, 3 * random.nextDouble() - 1.5));
                    return contract.link().with(Link.PRICE, new Value.Amount((1 + move) * contract.listedPrice()));
                })
                .toList());
    }
}
