package entente.study;

import entente.lp.Label;
import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.model.accounts.Ledger;
import entente.model.formulation.PlanSpace;
import entente.model.plan.ShadowPrice;
import entente.numerics.Tolerances;
import entente.project.Scenario;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.contract.Actor;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds every plan of a study to what the actors insist on, though not the programs that find their targets. Where that
 * cannot be done, it finds the red lines that clash and the least concessions.
 */
final class RedLines {

    /** What any other red line's concession costs while one alone is tried. */
    private static final double RELUCTANCE = 1000;

    private final PlanSpace model;
    private final List<RedLine> all;
    private final double largest;
    private @Nullable Solution start;

    /** The rows are those of the conditions, in their order. */
    private record Trial(Solution solution, List<Integer> rows) {}

    RedLines(PlanSpace model) {
        this.model = model;
        all = RedLine.of(model);
        largest = all.stream().mapToDouble(RedLine::size).reduce(1, Math::max);
    }

    /** A solution that meets them all, once they have been checked. */
    @Nullable
    Solution start() {
        return start;
    }

    /** Side payments are free only where a red line may need them. Otherwise nothing would decide them. */
    ProgramBuilder network() {
        var program = all.stream().anyMatch(redLine -> redLine.holder() instanceof Actor)
                ? model.withSidePayments(model.network())
                : model.network();
        for (var redLine : all) {
            double missed = start == null ? 0 : Math.min(0, start.value(redLine.margin()));
            program.write(redLine.label(), () -> program.requireAtLeast(redLine.margin(), Linear.constant(missed)));
        }
        return program;
    }

    /** The shadow price of the CO₂ cap, from a solved program that was built on {@link #network}.  */
    Optional<ShadowPrice> priceOfCap(Program solved, Solution solution) {
        return all.stream()
                .filter(redLine -> redLine.parameter().equals(StudySettings.CO2_CAP))
                .findFirst()
                .map(cap -> new ShadowPrice(
                        cap.holder().id(),
                        cap.parameter().key(),
                        Scenario.NONE,
                        solved.rowsLabelled(cap.label())
                                        .mapToDouble(solution::dual)
                                        .sum()
                                + 0.0));
    }

    /**
     * Throws if the red lines cannot all hold. It puts a price on missing one instead of forbidding that, because proving a
     * long program infeasible takes minutes.
     */
    void check(ProgramSolver programs, ProgressSpan progress) throws NoPlan {
        if (all.isEmpty()) {
            return;
        }
        var joint = progress.run(
                Message.of("study.stage.conditions"),
                monitor -> leastConcession(programs, redLine -> 1, Map.of(), monitor));
        if (!missed(joint).isEmpty()) {
            var clashing = model.isConvex() ? byDuals(joint) : byLeavingOut(programs, progress);
            var names = inListedOrder(clashing).stream()
                    .map(redLine -> redLine.words(model.project(), new Value.Amount(redLine.asked())))
                    .distinct()
                    .toList();
            throw NoPlan.ofClash(Message.of(
                    names.size() == 1 ? "study.condition.alone" : "study.condition.clash", Phrases.all(names)));
        }
        start = joint.solution();
    }

    /** The least concession of all red lines together, then that of each one that would do alone. */
    List<Concession> concessions(ProgramSolver programs, Map<Actor, Scale> protectedActors, ProgressSpan progress)
            throws NoPlan {
        var stage = Message.of("study.stage.concessions");
        var joint = progress.part(0, 0.5)
                .run(stage, monitor -> leastConcession(programs, redLine -> 1, protectedActors, monitor));
        // The duals of one design do not show which concession would open another design.
        var clashing = inListedOrder(model.isConvex() ? byDuals(joint) : all).stream()
                .map(RedLine::label)
                .distinct()
                .toList();
        var singles = progress.part(0.5, 1)
                .runAll(
                        stage,
                        clashing.stream()
                                .<ProgressSpan.Task<Trial>>map(one -> monitor -> clashing.size() == 1
                                        ? joint
                                        : leastConcession(
                                                programs,
                                                redLine -> redLine.label().equals(one) ? 1 : RELUCTANCE,
                                                protectedActors,
                                                monitor))
                                .toList());
        return List.copyOf(Stream.concat(
                        Stream.of(joint),
                        singles.stream().filter(trial -> missedTerms(trial).size() == 1))
                .filter(trial -> !missed(trial).isEmpty())
                .collect(Collectors.toMap(
                        (Trial trial) -> missedTerms(trial),
                        this::concession,
                        (first, same) -> first,
                        LinkedHashMap::new))
                .values());
    }

    /** Red lines that cannot all hold, of which none can be left out. It takes a solve for each red line, and needs no duals. */
    private List<RedLine> byLeavingOut(ProgramSolver programs, ProgressSpan progress) throws NoPlan {
        var clashing = new ArrayList<>(all);
        for (int i = 0; i < all.size() && clashing.size() > 1; i++) {
            var others = new ArrayList<>(clashing);
            others.remove(all.get(i));
            var trial = progress.run(
                    Message.of("study.stage.conditions"),
                    monitor ->
                            leastConcession(programs, redLine -> others.contains(redLine) ? 1 : 0, Map.of(), monitor));
            if (missed(trial).stream().anyMatch(others::contains)) {
                clashing.remove(all.get(i));
            }
        }
        return clashing;
    }

    /** The actors' red lines as the project lists the actors, and then the CO₂ cap. */
    private List<RedLine> inListedOrder(List<RedLine> redLines) {
        var holders = new ArrayList<Element>(model.project().actors());
        holders.add(model.project().study());
        return redLines.stream()
                .sorted(Comparator.comparing(redLine -> holders.indexOf(redLine.holder())))
                .toList();
    }

    /** The red lines that clash, where the program is convex. */
    private List<RedLine> byDuals(Trial trial) {
        return IntStream.range(0, all.size())
                .filter(i -> trial.solution().dual(trial.rows().get(i)) * size(all.get(i)) > 1e-4 * largest)
                .mapToObj(all::get)
                .toList();
    }

    private double size(RedLine redLine) {
        return Math.max(redLine.size(), Math.max(1, 0.01 * largest));
    }

    /** Minimises the sum of the concessions, each as a share of what was asked, with no protected actor below walk-away. */
    private Trial leastConcession(
            ProgramSolver programs,
            ToDoubleFunction<RedLine> reluctance,
            Map<Actor, Scale> protectedActors,
            Monitor monitor)
            throws NoPlan {
        var program = protectedActors.isEmpty() && all.stream().noneMatch(redLine -> redLine.holder() instanceof Actor)
                ? model.network()
                : model.withSidePayments(model.network());
        model.project().actorsById().stream()
                .filter(protectedActors::containsKey)
                .forEach(actor -> {
                    var scale = Objects.requireNonNull(protectedActors.get(actor));
                    var gain = model.outcome(actor).minus(Linear.constant(scale.walkAway()));
                    program.requireAtLeast(gain.times(-1 / Ledger.outcomePerCost(model.project(), actor)), Linear.ZERO);
                });
        var rows = new ArrayList<Integer>();
        var sum = new Linear.Sum();
        for (var redLine : all) {
            var lack = program.addColumn(0, Double.POSITIVE_INFINITY);
            rows.add(program.requireAtLeast(redLine.margin().plus(lack), Linear.ZERO));
            sum.add(lack, reluctance.applyAsDouble(redLine) * largest / size(redLine));
        }
        return new Trial(programs.solve(program.minimise(sum.total()), null, Message.NONE, monitor), rows);
    }

    boolean areKeptBy(Solution solution) {
        return missed(solution).isEmpty();
    }

    /** The parameters that would have to give way. */
    private List<Label> missedTerms(Trial trial) {
        return missed(trial).stream().map(RedLine::label).distinct().toList();
    }

    private List<RedLine> missed(Trial trial) {
        return missed(trial.solution());
    }

    private List<RedLine> missed(Solution solution) {
        return all.stream()
                .filter(redLine -> solution.value(redLine.margin())
                        < -Tolerances.FEASIBILITY
                                * Math.max(
                                        size(redLine),
                                        redLine.isOnReturns() ? solution.magnitude(redLine.margin()) : 0))
                .toList();
    }

    private Concession concession(Trial trial) {
        var words = new ArrayList<Message>();
        var changes = new ArrayList<Variant.Change>();
        for (var redLine : inListedOrder(missed(trial))) {
            var value = redLine.conceding(trial.solution());
            var change = new Variant.Change(
                    redLine.holder().id(), redLine.parameter().key(), value);
            // A least debt cover is one red line for each year, and all of them concede the same.
            if (!changes.contains(change)) {
                words.add(redLine.words(model.project(), value));
                changes.add(change);
            }
        }
        return new Concession(Phrases.all(words), changes);
    }
}
