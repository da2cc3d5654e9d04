package entente.study.groups;

import entente.model.formulation.Model;
import entente.project.parameter.Range;
import entente.study.FewWeeks;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.alone.Alone;
import entente.study.alone.GroupCosts;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Samples and searches, where there are too many groups to solve. A long horizon is searched on representative weeks, and the
 * groups that stand out there are solved again on the whole horizon.
 */
final class PartialSurvey implements Survey {
    /** The work of a search and of a sample, as the number of matrix entries in all their programs. Counting work keeps results repeatable. */
    private static final double SEARCH_WORK = 1.2e7;

    private static final double SAMPLE_WORK = 1e7;

    private static final Range BOUNDS_IN_A_SEARCH = Range.between(60, 3000);
    private static final Range PAIRS_OF_ORDERS = Range.between(8, 100);

    /** How often the nucleolus of the known groups is held against further groups, and how much shorter each of those searches is. */
    private static final int ROUNDS = 8;

    /** So many of the groups with the largest excesses have their neighbours solved in a round, or are confirmed on the whole horizon. */
    private static final int LEADING = 4;

    private static final int MOST_LISTED = 20;

    private final Worths whole;
    private final Worths searched;
    private final double worthOfAll;
    private final int entries;

    /** What turns a worth of the searched project into one of the whole horizon. */
    private double growth = 1;

    private final Set<Long> seen = new TreeSet<>();
    private final Set<Long> confirmed = new TreeSet<>();

    private PartialSurvey(Worths whole, Worths searched, double worthOfAll) {
        this.whole = whole;
        this.searched = searched;
        this.worthOfAll = worthOfAll;
        entries = Model.of(searched.project).entries() + 1;
    }

    /** @param worthWithoutRedLines that of all, by which the worths of a few weeks are scaled up */
    static PartialSurvey of(Worths whole, double worthOfAll, double worthWithoutRedLines, ProgressSpan progress)
            throws NoPlan {
        if (FewWeeks.count(whole.project.horizon()) > 0) {
            var weeks = FewWeeks.of(whole.project);
            var costs = new GroupCosts(weeks.project(), whole.costs.solvers(), whole.costs.memory());
            var alone = Alone.of(costs, progress);
            // An actor who has a plan alone on the whole horizon may have none in weeks that are put end to end.
            if (alone.unknown(weeks.project()).isEmpty()) {
                var survey = new PartialSurvey(whole, new Worths(costs, alone), worthOfAll);
                survey.searched.solve(List.of(whole.all), progress.part(1, 1));
                double ofWeeks = survey.searched.of(whole.all);
                double ratio = worthWithoutRedLines / ofWeeks / weeks.growth();
                survey.growth = weeks.growth() * (ratio > 0.5 && ratio < 2 ? ratio : 1);
                return survey;
            }
        }
        return new PartialSurvey(whole, whole, worthOfAll);
    }

    private boolean isOnWeeks() {
        return !searched.equals(whole);
    }

    @Override
    public Shares shares(ProgressSpan progress) throws NoPlan {
        int actors = whole.actors.size();
        var sampled = new SampledShapley(
                searched, (int) PAIRS_OF_ORDERS.nearest(SAMPLE_WORK / actors / entries), progress.part(0, 0.4));
        // What the red lines take from the worth of all is lost only when the last actor joins, so each bears the same
        // part.
        double rest = (worthOfAll - growth * DoubleStream.of(sampled.shares).sum()) / actors;
        double[] shapley = DoubleStream.of(sampled.shares)
                .map(share -> growth * share + rest)
                .toArray();
        double[] errors =
                DoubleStream.of(sampled.errors).map(error -> growth * error).toArray();
        return new Shares(
                Shares.byId(whole.actors, shapley),
                Shares.byId(whole.actors, errors),
                Shares.byId(whole.actors, nucleolus(progress.part(0.4, 1))),
                true);
    }

    /** That of the known groups. Further groups are sought where it tempts them, until none is found that would change it. */
    private double[] nucleolus(ProgressSpan progress) throws NoPlan {
        see(
                Members.of(whole.all)
                        .mapToObj(actor -> whole.all & ~Members.only(actor))
                        .toList(),
                progress.part(0, 0));
        double[] shares = game().nucleolus();
        for (int round = 0; round < ROUNDS; round++) {
            var part = progress.part((double) round / ROUNDS, (round + 1.0) / ROUNDS);
            var leading = leading(shares, LEADING).toList();
            see(
                    leading.stream()
                            .flatMap(group -> Members.of(whole.all).mapToObj(actor -> group ^ Members.only(actor)))
                            .toList(),
                    part.part(0, 0.4));
            seen.addAll(
                    search(shares, mostBounds() / ROUNDS, part.part(0.4, 0.8)).groups());
            double[] before = shares;
            double[] better = game().nucleolus();
            boolean hasSettled = IntStream.range(0, shares.length)
                    .allMatch(actor -> Math.abs(better[actor] - before[actor])
                            <= Stability.TOLERANCE * Math.abs(worthOfAll) / before.length);
            shares = better;
            if (hasSettled) {
                break;
            }
        }
        return shares;
    }

    private int mostBounds() {
        return (int) BOUNDS_IN_A_SEARCH.nearest(SEARCH_WORK / entries);
    }

    private TemptationSearch.Found search(double[] gains, int mostBounds, ProgressSpan progress) throws NoPlan {
        return new TemptationSearch(
                        searched,
                        DoubleStream.of(gains).map(gain -> gain / growth).toArray())
                .run(mostBounds, progress);
    }

    private void see(List<Long> groups, ProgressSpan progress) throws NoPlan {
        var proper = groups.stream()
                .filter(group -> group != 0 && group != whole.all)
                .toList();
        searched.solve(proper, progress);
        seen.addAll(proper);
    }

    /** The known groups of several actors with the largest excesses. */
    private Stream<Long> leading(double[] gains, int count) {
        return game().worths().entrySet().stream()
                .filter(group -> Long.bitCount(group.getKey()) > 1)
                .sorted(Comparator.comparing(group -> Members.sum(group.getKey(), gains) - group.getValue()))
                .limit(count)
                .map(Map.Entry::getKey);
    }

    @Override
    public Examined examine(double[] gains, double tolerance, ProgressSpan progress) throws NoPlan {
        var found = search(gains, mostBounds(), progress.part(0, 0.7));
        seen.addAll(found.groups());
        var listed = new TreeSet<>(
                leading(gains, isOnWeeks() ? LEADING : MOST_LISTED).toList());
        whole.solve(listed, progress.part(0.7, 1));
        confirmed.addAll(listed);
        Members.of(whole.all).forEach(actor -> listed.add(Members.only(actor)));
        var worths = new TreeMap<Long, Double>();
        listed.forEach(group -> worths.put(group, whole.of(group)));
        return new Examined(worths, !isOnWeeks() && whole.isProven() && found.bound() <= tolerance);
    }

    @Override
    public Game game() {
        var worths = new TreeMap<Long, Double>();
        Stream.concat(searched.known().stream(), seen.stream())
                .filter(group -> group != whole.all)
                .distinct()
                .forEach(group ->
                        worths.put(group, confirmed.contains(group) ? whole.of(group) : growth * searched.of(group)));
        return new Game(whole.actors.size(), worths, worthOfAll);
    }
}
