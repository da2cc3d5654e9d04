package entente.study.groups;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.lp.search.Solvers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What groups of actors are worth, with the ways to share the worth of all. It knows nothing of networks.
 *
 * @param worths by group, as {@link Members} writes it. It has every single actor, and not the group of all. It may lack others.
 */
public record Game(int actors, SortedMap<Long, Double> worths, double worthOfAll) {
    /** The programs' largest worth, which suits the solvers' tolerances. */
    private static final double SCALE = 1000;

    /** The duals of the groups add up to 1. A smaller one is noise. */
    private static final double BINDING = 1e-7;

    /** Each actor's mean contribution over all orders of joining (Shapley, 1953). It needs the worth of every group. */
    public double[] shapley() {
        return shapley(
                Members.all(actors),
                group -> group == Members.all(actors) ? worthOfAll : Objects.requireNonNull(worths.get(group)),
                actors);
    }

    /** The same among these members alone. The others get zero. */
    static double[] shapley(long members, LongToDoubleFunction worth, int actors) {
        int count = Long.bitCount(members);
        // By the number of those who are there already, the chance that they are one given group.
        double[] chances = new double[count];
        for (int before = 0; before < count; before++) {
            chances[before] = before == 0 ? 1.0 / count : chances[before - 1] * before / (count - before);
        }
        double[] shares = new double[actors];
        for (long each = members; each != 0; each = (each - 1) & members) {
            long group = each;
            double own = worth.applyAsDouble(group);
            Members.of(group).forEach(last -> {
                long before = group & ~Members.only(last);
                shares[last] +=
                        chances[Long.bitCount(before)] * (own - (before == 0 ? 0 : worth.applyAsDouble(before)));
            });
        }
        return shares;
    }

    /**
     * The shares that make the largest excess as small as it can be, then the next, and so on (Schmeidler, 1969). Nobody gets less
     * than alone, unless the worth of all is too small for that.
     */
    public double[] nucleolus() {
        double unit = unit();
        double[] own = IntStream.range(0, actors)
                .mapToDouble(actor -> worths.getOrDefault(Members.only(actor), 0.0))
                .toArray();
        boolean coversAlone = DoubleStream.of(own).sum() <= worthOfAll;
        var span = new Span(actors);
        var settled = new LinkedHashMap<Long, Double>();
        span.add(Members.all(actors));
        settled.put(Members.all(actors), worthOfAll / unit);
        double[] shares = {worthOfAll / unit};
        var open = new ArrayList<>(worths.keySet());
        while (!open.isEmpty()) {
            var program = new ProgramBuilder();
            DoubleStream.of(own)
                    .forEach(least -> program.addColumn(
                            coversAlone ? least / unit : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
            var excess = program.addColumn(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            open.forEach(group -> program.requireAtLeast(
                    sharesOf(group).plus(excess), Linear.constant(Objects.requireNonNull(worths.get(group)) / unit)));
            settled.forEach((group, sum) -> program.requireEqual(sharesOf(group), Linear.constant(sum)));
            var solution = solve(program.minimise(excess));
            shares = Arrays.copyOf(solution.values(), actors);
            // Only a positive dual proves that a group has this excess in every optimum.
            for (int row = 0; row < open.size(); row++) {
                if (solution.dual(row) > BINDING && span.add(open.get(row))) {
                    settled.put(open.get(row), Members.sum(open.get(row), shares));
                }
            }
            open.removeIf(span::holds);
        }
        return DoubleStream.of(shares).map(share -> share * unit + 0.0).toArray();
    }

    /** The least sum that can be shared so that no group has an excess, and each actor gets at least its given share. */
    public double leastStableSum(double[] leastShares) {
        if (worths.isEmpty()) {
            return worthOfAll;
        }
        double unit = unit();
        var program = new ProgramBuilder();
        DoubleStream.of(leastShares).forEach(least -> program.addColumn(least / unit, Double.POSITIVE_INFINITY));
        worths.forEach((group, worth) -> program.requireAtLeast(sharesOf(group), Linear.constant(worth / unit)));
        return unit * solve(program.minimise(sharesOf(Members.all(actors)))).objective();
    }

    private double unit() {
        double largest = worths.values().stream().mapToDouble(Math::abs).reduce(Math.abs(worthOfAll), Math::max);
        return largest == 0 ? 1 : largest / SCALE;
    }

    private static Linear sharesOf(long group) {
        var sum = new Linear.Sum();
        Members.of(group).forEach(actor -> sum.add(Linear.column(actor)));
        return sum.total();
    }

    private static Solution solve(Program program) {
        var solution = new Solvers(Solvers.Choice.HIGHS).solve(program, Monitor.NONE);
        if (!solution.isFound()) {
            throw new IllegalStateException("A program about shares ended as " + solution.status());
        }
        return solution;
    }

    /** The groups whose sum of shares follows from those of the groups that were added. */
    private static final class Span {
        /** A group that lies nearer to the span than this lies in it, but for rounding. */
        private static final double ROUNDING = 1e-7;

        private final int actors;
        private final List<double[]> orthonormal = new ArrayList<>();

        Span(int actors) {
            this.actors = actors;
        }

        boolean holds(long group) {
            return length(outside(group)) < ROUNDING;
        }

        /** Returns false if it held the group already. */
        boolean add(long group) {
            if (holds(group)) {
                return false;
            }
            double[] rest = outside(group);
            double length = length(rest);
            return orthonormal.add(
                    DoubleStream.of(rest).map(part -> part / length).toArray());
        }

        private double[] outside(long group) {
            double[] rest = IntStream.range(0, actors)
                    .mapToDouble(actor -> Members.has(group, actor) ? 1 : 0)
                    .toArray();
            for (double[] axis : orthonormal) {
                double along = IntStream.range(0, actors)
                        .mapToDouble(actor -> axis[actor] * rest[actor])
                        .sum();
                Arrays.setAll(rest, actor -> rest[actor] - along * axis[actor]);
            }
            return rest;
        }

        private static double length(double[] vector) {
            return Math.sqrt(DoubleStream.of(vector).map(part -> part * part).sum());
        }
    }
}
