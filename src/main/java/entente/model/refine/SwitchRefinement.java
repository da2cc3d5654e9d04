package entente.model.refine;

import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solver;
import entente.lp.search.OneOf;
import entente.lp.search.Relaxations;
import entente.lp.search.Stopped;
import entente.lp.search.Switch;
import entente.lp.search.SwitchWindows;
import entente.model.formulation.CertifiedPeriod;
import entente.model.formulation.Switches;
import entente.project.component.Running;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Settles the converters' states, curves and certified periods, and then the inner rules. It first rounds the LP relaxation. Where that has no plan, or
 * leaves a wide gap, it settles them again in windows.  The relaxation stays the bound.
 *
 * @param isThorough whether a wide gap is worth the windows' time even on a long horizon
 */
record SwitchRefinement(
        Switches switches,
        List<OneOf> choices,
        Refinement inner,
        Solver solver,
        Relaxations relaxations,
        boolean isThorough)
        implements Refinement {
    /** With a smaller gap, no further way is tried. */
    static final double GOOD_GAP = 0.01;

    /** The margins of {@link SwitchWindows}. The second is tried only where the first gives no plan. */
    private static final List<Double> MARGINS = List.of(0.2, 20.0);

    /** Up to so many switches, the windows take about a second. */
    private static final int QUICK = 1500;

    /** A period makes less to keep its CO₂ limit, if that saves at least so many certified units for each unit that it gives up. */
    private static final double WORTH_SHEDDING = 0.5;

    /** Up to so many rows, the simplex takes about a second. */
    private static final int PATIENT_ROWS = 10_000;

    private static final Solution NONE = Solution.without(Solution.Status.INFEASIBLE);

    @Override
    public Solution refine(Program program, Solution relaxed) throws Stopped {
        if (switches.holdIn(relaxed)) {
            return finished(program, relaxed);
        }
        double[] values = switches.valuesOf(relaxed);
        var months = switches.periods().stream()
                .filter(period -> period.isLong() && period.rule().isOpenIn(program))
                .toList();
        if (months.stream().anyMatch(period -> period.rule().isBroken(values))) {
            return withMonthsSettled(program, months, values);
        }
        var best = rounded(program, values);
        for (double margin : MARGINS) {
            boolean isWorthIt =
                    margin == MARGINS.get(0) && (isThorough || switches.all().size() <= QUICK);
            if (!best.isFound() || (isWorthIt && Solution.gap(best.objective(), relaxed.objective()) > GOOD_GAP)) {
                var other = inWindows(program, relaxed.withValues(values), margin);
                best = other.isBetterThan(best) ? other : best;
            }
        }
        return best;
    }

    private Solution rounded(Program program, double[] values) throws Stopped {
        var closed = new BitSet();
        double[] rounded = values.clone();
        double[] lowest = values.clone();
        switches.units().forEach(unit -> new StateRounding(unit, values).close(closed, rounded, lowest));
        switches.periods().stream()
                .filter(period -> period.rule().isOpenIn(program))
                .forEach(period -> (keepsLimit(period, rounded, lowest)
                                ? period.rule().second()
                                : period.rule().first())
                        .forEach(closed::set));
        return solved(program.without(closed), values);
    }

    /** Whether the period is within its limit at its rounded loads, or gets there by giving up little on the way to its lowest ones. */
    private static boolean keepsLimit(CertifiedPeriod period, double[] rounded, double[] lowest) {
        if (!period.exceedsLimit(rounded)) {
            return true;
        }
        if (period.exceedsLimit(lowest)) {
            return false;
        }
        double over = period.overLimit().valueAt(rounded);
        double shed = over
                / (over - period.overLimit().valueAt(lowest))
                * (period.output().valueAt(rounded) - period.output().valueAt(lowest));
        return Switch.sum(period.rule().first(), rounded) > WORTH_SHEDDING * shed;
    }

    /** All long periods that break their switch keep the CO₂ limit, or else all give up their certificates, whichever is better. */
    private Solution withMonthsSettled(Program program, List<CertifiedPeriod> months, double[] values) throws Stopped {
        var best = NONE;
        var settled = program;
        for (boolean keepsLimit : List.of(true, false)) {
            var closed = new BitSet();
            months.forEach(period -> (!period.exceedsLimit(values)
                                    || (keepsLimit && period.rule().usesFirst(values))
                            ? period.rule().second()
                            : period.rule().first())
                    .forEach(closed::set));
            var found = attempt(program.without(closed));
            if (found.isBetterThan(best)) {
                best = found;
                settled = program.without(closed);
            }
        }
        return best.isFound() ? refine(settled, best) : NONE;
    }

    private Solution inWindows(Program program, Solution relaxed, double margin) throws Stopped {
        var isLong = switches.periods().stream()
                .filter(CertifiedPeriod::isLong)
                .map(CertifiedPeriod::rule)
                .collect(Collectors.toCollection(
                        () -> Collections.newSetFromMap(new IdentityHashMap<Switch, Boolean>())));
        int lookAhead = switches.units().stream()
                .flatMapToInt(unit -> Stream.of(Running.MIN_UP_HOURS, Running.MIN_DOWN_HOURS)
                        .mapToInt(hours -> unit.running().steps(hours, unit.horizon())))
                .reduce(4, Math::max);
        double[] values = new SwitchWindows(program, relaxed, margin, solver, relaxations.monitor())
                .settle(
                        switches.all().stream()
                                .filter(each -> !isLong.contains(each))
                                .toList(),
                        lookAhead);
        var closed = new BitSet();
        double[] unused = values.clone();
        switches.units().forEach(unit -> new StateRounding(unit, values).close(closed, unused, unused));
        double[] unsettled = relaxed.values();
        switches.units()
                .forEach(unit -> IntStream.range(0, unit.horizon().steps())
                        .filter(step -> unit.isOffCurve(step, unsettled))
                        .forEach(step -> Switches.keepToSegment(unit, step, values, Running.Point::load, closed)));

        // A window leaves the column of the CO₂ above the limit at zero in each period that it certifies.
        switches.periods().stream()
                .filter(period -> !period.isLong())
                .forEach(period -> (period.rule().usesFirst(values)
                                        && !period.rule().isBroken(values)
                                ? period.rule().second()
                                : period.rule().first())
                        .forEach(closed::set));
        return solved(program.without(closed), values);
    }

    /** Solves a program whose states are settled. Each open period is held as the values have it, and each step that is off its curve to the segment of its output. */
    private Solution solved(Program program, double[] values) throws Stopped {
        var closed = new BitSet();
        switches.periods().stream()
                .filter(period -> period.rule().isOpenIn(program))
                .forEach(period -> (period.exceedsLimit(values)
                                ? period.rule().first()
                                : period.rule().second())
                        .forEach(closed::set));
        switches.units()
                .forEach(unit -> IntStream.range(0, unit.horizon().steps())
                        .filter(step -> unit.isOffCurve(step, values))
                        .forEach(step -> Switches.keepToSegment(unit, step, values, Running.Point::output, closed)));
        // The inner rules would close these in a further solve.
        choices.stream()
                .filter(choice -> switches.areMany() && choice.columns().size() == 2 && choice.isOpenIn(program))
                .forEach(choice -> closed.set(choice.smallest(values)));
        var narrowed = program.without(closed);
        var found = attempt(narrowed);
        return found.isFound() ? finished(narrowed, found) : NONE;
    }

    /** Applies the inner rules. If any switch is broken after that, every step is held to one segment: that of its output, or else that of its input. */
    private Solution finished(Program program, Solution found) throws Stopped {
        var refined = inner.refine(program, found);
        if (!refined.isFound() || switches.holdIn(refined)) {
            return refined;
        }
        double[] values = switches.valuesOf(refined);
        for (var measure : List.<ToDoubleFunction<Running.Point>>of(Running.Point::output, Running.Point::input)) {
            var narrowed = program.without(switches.following(values, measure));
            var again = attempt(narrowed);
            if (again.isFound()) {
                return inner.refine(narrowed, again);
            }
        }
        return NONE;
    }

    /** A failure of the interior point must not pass for "no plan" where the simplex can answer in seconds. */
    private Solution attempt(Program program) throws Stopped {
        return program.rows() <= PATIENT_ROWS ? relaxations.solve(program) : relaxations.attempt(program);
    }

    @Override
    public Solution follow(Program program, Solution feasible) throws Stopped {
        return inner.follow(program.without(switches.following(feasible.values())), feasible);
    }
}
