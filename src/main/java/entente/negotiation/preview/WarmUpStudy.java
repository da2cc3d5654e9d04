package entente.negotiation.preview;

import entente.lp.search.Solvers;
import entente.negotiation.terms.TermChanges;
import entente.project.Method;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Watcher;
import entente.study.methods.Methods;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** A study that nobody has asked for yet. Its plans warm the pool for the moves that a room is likely to make. */
public record WarmUpStudy(Project project, List<Double> deteriorations, boolean isOfTargetsOnly) {
    static final String ANY_CURVE = "curve";

    private static final List<Double> WHOLE_CURVE =
            List.of(0.005, 0.01, 0.02, 0.035, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.5);
    private static final List<Double> STEEP_PART = List.of(0.01, 0.025, 0.05, 0.1, 0.2);
    private static final List<Double> IN_BETWEEN = List.of(0.017, 0.036, 0.07, 0.14);
    private static final List<Double> AT_THE_BENDS = List.of(0.013, 0.17);
    private static final double WIDEST_MOVE = 0.2;
    private static final int MOST_SINGLES = 8;
    private static final int JOINT_MOVES = 12;
    private static final int JOINT_TARGETS = 80;

    /** A target bends with the price, and a small error in it moves the whole deal. So targets get a finer grid. */
    private static final int TARGET_NOTCHES = 8;

    private WarmUpStudy(Project project, List<Double> deteriorations) {
        this(project, deteriorations, false);
    }

    /** The most useful first: the curve on the table, the other methods, then prices around the project's own. */
    public static List<WarmUpStudy> around(Project base, Project table) {
        var now = with(table.withoutRedLines(), Methods.LEXIMIN)
                .with(table.study().id(), StudySettings.DETERIORATION, new Value.Amount(0));
        var centre = TermChanges.taking(now, base, Set.of(Link.PRICE, Link.PRICE_MIN, Link.PRICE_MAX, Actor.WEIGHT));
        var all = new ArrayList<>(List.of(new WarmUpStudy(now, WHOLE_CURVE), new WarmUpStudy(centre, WHOLE_CURVE)));
        all.add(new WarmUpStudy(with(centre, Methods.LEAST_COST), List.of()));
        all.add(new WarmUpStudy(with(centre, Methods.GOAL), List.of()));
        var contracts = centre.contracts().stream()
                .filter(contract -> contract.hasOnePrice() && !contract.isNegotiated())
                .toList();
        BiConsumer<List<Double>, List<Double>> eachAlone = (shares, points) -> shares.stream()
                .flatMap(share -> Stream.of(share * WIDEST_MOVE, -share * WIDEST_MOVE))
                .forEach(move -> contracts.stream()
                        .limit(MOST_SINGLES)
                        .forEach(contract -> all.add(new WarmUpStudy(centre.with(moved(contract, move)), points))));
        eachAlone.accept(List.of(1.0, 0.5), STEEP_PART);
        for (int notch = -TARGET_NOTCHES; notch <= TARGET_NOTCHES; notch++) {
            double move = WIDEST_MOVE * notch / TARGET_NOTCHES;
            contracts.stream()
                    .limit(notch % (TARGET_NOTCHES / 2) == 0 ? 0 : MOST_SINGLES)
                    .forEach(contract -> all.addAll(targets(centre, List.of(moved(contract, move)))));
        }
        eachAlone.accept(List.of(0.75, 0.25), STEEP_PART);
        eachAlone.accept(List.of(1.0, 0.75, 0.5, 0.25), IN_BETWEEN);
        eachAlone.accept(List.of(1.0, 0.5), AT_THE_BENDS);
        var random = new Random(1);
        for (int i = 0; i < JOINT_TARGETS + JOINT_MOVES && contracts.size() > 1; i++) {
            var moved = contracts.stream()
                    .map(contract -> moved(contract, WIDEST_MOVE * (2 * random.nextDouble() - 1)))
                    .toList();
            all.addAll(
                    i < JOINT_TARGETS
                            ? targets(centre, moved)
                            : List.of(new WarmUpStudy(centre.withAll(moved), STEEP_PART)));
        }
        return all;
    }

    /** Those of the two parties to each moved contract. None where they are all typed. */
    private static List<WarmUpStudy> targets(Project centre, List<Link> moved) {
        var parties = moved.stream()
                .flatMap(link -> Stream.of(
                        centre.origin(link).owner(), centre.destination(link).owner()))
                .toList();
        var any = new Value.Amount(0);
        var project = centre.withAll(moved)
                .withAll(centre.actors().stream()
                        .filter(actor -> !parties.contains(actor.id()))
                        .map(actor -> actor.with(Actor.TARGET, any).with(Actor.WALK_AWAY, any))
                        .toList());
        return TermChanges.isFrozen(project) ? List.of() : List.of(new WarmUpStudy(project, List.of(), true));
    }

    private static Project with(Project project, Method method) {
        return project.with(project.study().asking(method));
    }

    private static Link moved(Contract contract, double share) {
        return (Link) contract.link().with(Link.PRICE, new Value.Amount((1 + share) * contract.listedPrice()));
    }

    /** It names the study within its pool, also once that is saved. */
    public String key() {
        return (isOfTargetsOnly ? "targets-" : "") + keyOf(project, deteriorations);
    }

    static String keyOf(Project project, List<Double> deteriorations) {
        var terms = project.elements().values().stream()
                .flatMap(element -> element.kind().parameters().stream()
                        .filter(Parameter::isTerm)
                        .map(element.values()::get))
                .toList();
        return UUID.nameUUIDFromBytes((terms + " " + deteriorations).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    /** Terms that have no plan, or that would take minutes, count as rehearsed. Returns false where it was stopped. */
    public boolean feed(PlanPool pool, Watcher watcher) {
        var isSlow = new AtomicBoolean();
        var impatient = new Watcher() {
            @Override
            public boolean stopRequested() {
                return isSlow.get() || watcher.stopRequested();
            }

            @Override
            public void handedOver() {
                isSlow.set(true);
            }
        };
        try {
            if (isOfTargetsOnly) {
                pool.studyTargets(project, impatient);
            } else {
                pool.study(project, new Request(deteriorations, false, Solvers.Choice.AUTO), impatient);
            }
            if (!deteriorations.isEmpty()) {
                pool.noteStudied(ANY_CURVE);
            }
        } catch (NoPlan noPlan) {
            if (noPlan.reason() == NoPlan.Reason.STOPPED && !isSlow.get()) {
                return false;
            }
        }
        pool.noteStudied(key());
        return true;
    }
}
