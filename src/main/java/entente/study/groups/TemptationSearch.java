package entente.study.groups;

import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Searches for the group with the largest excess, by branch and bound over who is in. The bounds come from {@link GroupBound}, and each
 * group that they suggest is solved exactly.
 */
final class TemptationSearch {
    /** A branch that could add less than this share of the gains to the largest excess is left out. */
    private static final double NEGLIGIBLE = 2e-5;

    /**
     * What the search has found.
     *
     * @param groups all that were solved, the largest excess first
     * @param bound no group has a larger excess than this
     */
    record Found(List<Long> groups, double bound) {}

    private record Branch(long in, long out, GroupBound.Relaxed relaxed) {}

    private final Worths worths;
    private final double[] gains;

    /** Actors who lose by the deal. They add to any group's excess, whatever they do there. */
    private final long losers;

    private final Map<Long, Double> excesses = new TreeMap<>();

    TemptationSearch(Worths worths, double[] gains) {
        this.worths = worths;
        this.gains = gains.clone();
        losers = Members.of(worths.all)
                .filter(actor -> gains[actor] < 0)
                .mapToLong(Members::only)
                .sum();
    }

    /** It proves nothing about excesses below zero, since those tempt nobody. */
    Found run(int mostBounds, ProgressSpan progress) throws NoPlan {
        var bounds = new GroupBound(
                worths, DoubleStream.of(gains).map(gain -> Math.max(0, gain)).toArray());
        double losses = -Members.sum(losers, gains);
        double negligible = NEGLIGIBLE * DoubleStream.of(gains).map(Math::abs).sum();
        visit(worths.known().stream().toList(), progress.part(0, 0));
        var waiting = new PriorityQueue<Branch>(
                Comparator.comparingDouble(branch -> -branch.relaxed().excess()));
        waiting.add(new Branch(0, 0, new GroupBound.Relaxed(Double.POSITIVE_INFINITY, new double[gains.length])));
        for (int solved = 0; !waiting.isEmpty(); solved += 2) {
            var branch = waiting.remove();
            double bound = branch.relaxed().excess() + losses;
            if (bound <= Math.max(0, largest()) + negligible || solved >= mostBounds) {
                return found(bound);
            }
            long chosen = Members.only(mostUndecided(branch));
            var sides = List.of(
                    new Branch(branch.in() | chosen, branch.out(), branch.relaxed()),
                    new Branch(branch.in(), branch.out() | chosen, branch.relaxed()));
            var here = progress.part((double) solved / mostBounds, (double) solved / mostBounds);
            if ((branch.in() | branch.out() | chosen) == worths.all) {
                visit(sides.stream().map(Branch::in).toList(), here);
                continue;
            }
            var relaxed = here.runAll(
                    Message.of("deal.stage.search"),
                    sides.stream()
                            .<ProgressSpan.Task<Optional<GroupBound.Relaxed>>>map(
                                    side -> monitor -> bounds.of(side.in(), side.out(), monitor))
                            .toList());
            var suggested = new ArrayList<Long>();
            for (int i = 0; i < sides.size(); i++) {
                var side = sides.get(i);
                relaxed.get(i)
                        .filter(own -> own.excess() + losses > largest() + negligible)
                        .ifPresent(own -> {
                            waiting.add(new Branch(side.in(), side.out(), own));
                            suggested.add(Members.of(worths.all)
                                    .filter(actor -> own.shares()[actor] >= 0.5)
                                    .mapToLong(Members::only)
                                    .sum());
                        });
            }
            visit(suggested, here);
        }
        return found(0);
    }

    /** The open actor whose gain is most in doubt. Where the relaxation has decided on all, it is the one who gains most. */
    private int mostUndecided(Branch branch) {
        double[] shares = branch.relaxed().shares();
        return Members.of(worths.all & ~branch.in() & ~branch.out())
                .boxed()
                .max(Comparator.comparingDouble(actor -> (Math.min(shares[actor], 1 - shares[actor]) + NEGLIGIBLE)
                        * (Math.abs(gains[actor]) + NEGLIGIBLE)))
                .orElseThrow();
    }

    private void visit(List<Long> groups, ProgressSpan progress) throws NoPlan {
        var wanted = groups.stream()
                .flatMap(this::withLosers)
                .filter(group -> group != 0 && group != worths.all && !excesses.containsKey(group))
                .distinct()
                .toList();
        worths.solve(
                Stream.concat(groups.stream().filter(group -> group != worths.all), wanted.stream())
                        .toList(),
                progress);
        wanted.forEach(group -> excesses.put(group, worths.of(group) - Members.sum(group, gains)));
    }

    /** The group with all losers. Where that would be everyone, each loser in turn stays out. */
    private Stream<Long> withLosers(long group) {
        return (group | losers) != worths.all
                ? Stream.of(group | losers)
                : Members.of(losers & ~group).mapToObj(loser -> worths.all & ~Members.only(loser));
    }

    private double largest() {
        return excesses.values().stream().reduce(Double.NEGATIVE_INFINITY, Math::max);
    }

    private Found found(double bound) {
        return new Found(
                excesses.entrySet().stream()
                        .sorted(Comparator.comparing(entry -> -entry.getValue()))
                        .map(Map.Entry::getKey)
                        .toList(),
                Math.max(bound, largest()));
    }
}
