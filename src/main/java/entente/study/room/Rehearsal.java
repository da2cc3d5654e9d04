package entente.study.room;

import entente.lp.Solvers;
import entente.model.KeptPlan;
import entente.project.Actor;
import entente.project.Element;
import entente.project.Link;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.StudySettings.Method;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Watcher;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;

/** A study that nobody has asked for yet. Its plans warm the pool for the moves that a room is likely to make. */
public record Rehearsal(Project project, List<Double> deteriorations) {
    static final String ANY_CURVE = "curve";

    private static final List<Double> WHOLE_CURVE =
            List.of(0.005, 0.01, 0.02, 0.035, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.5);
    private static final List<Double> STEEP_PART = List.of(0.01, 0.03, 0.06, 0.12);
    private static final double WIDEST_MOVE = 0.2;
    private static final int MOST_SINGLES = 8;
    private static final int JOINT_MOVES = 24;

    /** The most useful first: the curve on the table, the other methods, then prices around the project's own. */
    public static List<Rehearsal> around(Project base, Project table) {
        var now = with(Moves.withoutDemands(table), Method.LEXIMIN)
                .with(table.study().id(), StudySettings.DETERIORATION, new Value.Amount(0));
        var centre = Moves.taking(now, base, Set.of(Link.PRICE, Link.PRICE_MIN, Link.PRICE_MAX, Actor.WEIGHT));
        var all = new ArrayList<>(List.of(new Rehearsal(now, WHOLE_CURVE), new Rehearsal(centre, WHOLE_CURVE)));
        all.add(new Rehearsal(with(centre, Method.LEAST_COST), List.of()));
        all.add(new Rehearsal(with(centre, Method.GOAL), List.of()));
        var contracts = centre.contracts().stream()
                .filter(link ->
                        KeptPlan.canBeRepriced(link) && link.priceRange().isEmpty())
                .toList();
        for (double move : List.of(WIDEST_MOVE, -WIDEST_MOVE, WIDEST_MOVE / 2, -WIDEST_MOVE / 2)) {
            contracts.stream()
                    .limit(MOST_SINGLES)
                    .forEach(contract -> all.add(new Rehearsal(centre.with(moved(contract, move)), STEEP_PART)));
        }
        var random = new Random(1);
        for (int i = 0; i < JOINT_MOVES && contracts.size() > 1; i++) {
            all.add(new Rehearsal(
                    centre.withAll(contracts.stream()
                            .map(contract -> moved(contract, WIDEST_MOVE * (2 * random.nextDouble() - 1)))
                            .toList()),
                    STEEP_PART));
        }
        return all;
    }

    private static Project with(Project project, Method method) {
        return project.with(project.study().with(StudySettings.METHOD, new Value.Word(Parameter.keyword(method))));
    }

    private static Element moved(Link contract, double share) {
        return contract.with(
                Link.PRICE, new Value.Amount((1 + share) * contract.values().number(Link.PRICE)));
    }

    /** It names the study within its pool, also once that is saved. */
    public String key() {
        return keyOf(project, deteriorations);
    }

    static String keyOf(Project project, List<Double> deteriorations) {
        var terms = project.elements().values().stream()
                .flatMap(element -> element.kind().parameters().stream()
                        .filter(Moves.TERMS::contains)
                        .map(element.values()::get))
                .toList();
        return UUID.nameUUIDFromBytes((terms + " " + deteriorations).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    /** Terms that have no plan, or that would take minutes, count as rehearsed. Returns false where it was stopped. */
    public boolean feed(Pool pool, Watcher watcher) {
        var isSlow = new AtomicBoolean();
        try {
            pool.study(project, new Request(deteriorations, false, Solvers.Choice.AUTO), new Watcher() {
                @Override
                public boolean stopRequested() {
                    return isSlow.get() || watcher.stopRequested();
                }

                @Override
                public void handedOver() {
                    isSlow.set(true);
                }
            });
            if (!deteriorations.isEmpty()) {
                pool.noteStudied(ANY_CURVE);
            }
        } catch (NoPlan noPlan) {
            if (noPlan.reason() == NoPlan.Reason.STOPPED && !isSlow.get()) {
                return false;
            }
            pool.noteStudied(key());
        }
        return true;
    }
}
