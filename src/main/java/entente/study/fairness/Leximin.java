package entente.study.fairness;

import entente.lp.Monitor;
import entente.lp.Optimality;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.search.ManySolves;
import entente.numerics.Tolerances;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.fairness.FairnessLevels.Level;
import entente.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Lexicographic max-min: raises the lowest satisfaction, holds those who cannot rise further, and repeats.
 *
 * <p>An actor is held only on proof that it is at the level in every optimum. A positive dual in the LP relaxation is such a proof,
 * if the level reaches that relaxation's optimum. With whole numbers it often does not. The designs that cannot reach the level
 * are then ruled out, which tightens the relaxation. If that still gives no proof, {@link OrderedSums} takes over.
 */
public final class Leximin {

    private final SatisfactionModel satisfactionModel;
    private final LinearLevels linear;
    private final List<Level> levels = new ArrayList<>();
    private DesignRange designs = DesignRange.ALL;
    private @Nullable Solution last;
    private double gap;

    public Leximin(SatisfactionModel satisfactionModel) {
        this.satisfactionModel = satisfactionModel;
        linear = new LinearLevels(satisfactionModel);
        last = satisfactionModel.start();
    }

    public void raiseAll(ProgressSpan progress) throws NoPlan {
        // The number of levels is not known ahead, so each takes a share of the progress that is left.
        for (double done = 0; !linear.rising().isEmpty(); ) {
            double next = done + (1 - done) / Math.min(3, linear.rising().size());
            if (!progress.part(done, next).run(stage(0), this::raise)) {
                raiseSums(progress.part(next, 1));
            }
            done = next;
        }
    }

    private Message stage(int levelsAhead) {
        return Message.of("study.stage.level", levels.size() + 1 + levelsAhead);
    }

    /** Solves one level. Returns false if it holds nobody, because designs may tie at the level. */
    private boolean raise(Monitor whole) throws NoPlan {
        var monitor = satisfactionModel.programs.searches() ? new ManySolves(whole) : whole;
        var raised = linear.raise(designs, last, monitor);
        var found = raised.solution();
        if (found.gap() > 0 && monitor.stopRequested()) {
            throw NoPlan.stopped();
        }
        last = found;
        gap = Math.max(gap, found.gap());
        boolean needsNoProof =
                raised.level() >= 1 - Tolerances.FLOOR_SLACK || linear.rising().size() == 1;
        var switches = satisfactionModel.model.switches();
        // The level is unproven anyway, so later levels keep its switches. They choose the design again, since this
        // level does not care what the better-off actors build.
        boolean keepsSwitches = switches.areMany() && gap > 0;
        if (keepsSwitches && found.gap() > 0) {
            double[] values = found.values();
            var closed = switches.following(values);
            satisfactionModel.model.choices().forEach(choice -> closed.set(choice.smallest(values)));
            // Only what the solution has at exactly zero is closed, so that it stays a solution.
            designs = designs.closing(closed.stream()
                    .filter(column -> values[column] == 0)
                    .boxed()
                    .collect(Collectors.toSet()));
        }
        var duals = needsNoProof || keepsSwitches ? Optional.of(found) : provingDuals(raised, monitor);
        // A level with a gap is unproven anyway. The duals of its own design then hold it, and the result says so.
        if (duals.isEmpty() && found.gap() == 0) {
            return false;
        }
        if (!needsNoProof && duals.equals(Optional.of(found))) {
            linear.narrowTo(raised, designs);
        }
        note(raised.level(), linear.hold(raised, duals.orElse(found)));
        return true;
    }

    /** Duals that prove who is at the level in every optimum. Where it takes that, the designs are narrowed first. */
    private Optional<Solution> provingDuals(LinearLevels.Raised raised, Monitor monitor) throws NoPlan {
        var program = raised.program();
        var duals = dualsOfRelaxation(program, raised.solution(), monitor);
        if (duals.isPresent()) {
            return duals;
        }
        designs = Contenders.of(satisfactionModel, program, raised.solution(), monitor);
        return designs.equals(DesignRange.of(program))
                ? Optional.empty()
                : dualsOfRelaxation(designs.restrict(program), raised.solution(), monitor);
    }

    /** An optimum of the program's LP relaxation, if the solution is as good. The solution's own duals may spare the solve. */
    private Optional<Solution> dualsOfRelaxation(Program program, Solution found, Monitor monitor) throws NoPlan {
        if (found.gap() > 0) {
            return Optional.empty();
        }
        double[] values = found.values();
        double[] duals = found.duals();
        if (values.length == program.columns()
                && duals.length == program.rows()
                && Optimality.of(program, values, duals).isProven()) {
            return Optional.of(found);
        }
        return Optional.of(satisfactionModel.programs.settled(program, monitor))
                .filter(relaxed -> relaxed.isFound()
                        && (Solution.gap(found.objective(), relaxed.objective()) == 0
                                || found.objective() - relaxed.objective()
                                        <= Tolerances.FLOOR_SLACK * satisfactionModel.rowScale));
    }

    /** Finds the levels of all actors that are still rising. */
    private void raiseSums(ProgressSpan progress) throws NoPlan {
        var sums = new OrderedSums(satisfactionModel, linear, designs, Objects.requireNonNull(last));
        double steps = sums.left() + 1;
        for (int step = 0; sums.left() > 0; step++) {
            last = progress.part(step / steps, (step + 1) / steps)
                    .run(stage(step + 1), monitor -> sums.raise(new ManySolves(monitor)));
        }
        var fairest = progress.part(1 - 1 / steps, 1).run(Message.of("study.stage.co2"), sums::chooseAmongEquals);
        last = fairest;
        designs = sums.designs();
        gap = Math.max(gap, sums.gap());
        linear.rising().stream()
                .sorted(Comparator.comparing(actor -> satisfactionModel.satisfactionIn(fairest, actor)))
                .forEachOrdered(actor -> {
                    double level = satisfactionModel.satisfactionIn(fairest, actor);
                    linear.holdAt(level, List.of(actor), fairest);
                    note(level, List.of(actor));
                });
    }

    /** Only the lowest level, with actors that are at it in one plan which reaches it. */
    static Level lowest(SatisfactionModel satisfactionModel, Monitor monitor) throws NoPlan {
        var linear = new LinearLevels(satisfactionModel);
        var raised = linear.raise(DesignRange.ALL, satisfactionModel.start(), monitor);
        return new Level(
                raised.level(),
                linear.hold(raised, raised.solution()).stream().map(Actor::id).toList());
    }

    private void note(double satisfaction, List<Actor> held) {
        var ids = new ArrayList<>(held.stream().map(Actor::id).toList());
        double shown = satisfaction + 0.0;
        if (!levels.isEmpty() && satisfaction - levels.get(levels.size() - 1).satisfaction() < Tolerances.SAME_LEVEL) {
            var same = levels.remove(levels.size() - 1);
            ids.addAll(same.actors());
            shown = same.satisfaction();
        }
        levels.add(new Level(
                shown,
                satisfactionModel.model.project().actors().stream()
                        .map(Actor::id)
                        .filter(ids::contains)
                        .toList()));
    }

    public List<Level> levels() {
        return List.copyOf(levels);
    }

    /** Each ranked actor's level. */
    Map<Actor, Double> reached() {
        return linear.floors();
    }

    /** A range that holds every design which reaches the levels. */
    DesignRange designs() {
        return designs;
    }

    /** The largest gap of any level. Above zero, the levels are not proven. */
    double gap() {
        return gap;
    }

    @Nullable
    Solution last() {
        return last;
    }
}
