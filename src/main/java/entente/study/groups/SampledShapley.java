package entente.study.groups;

import entente.study.NoPlan;
import entente.study.ProgressSpan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * The Shapley value of a game with too many groups to solve. Parts of the network that have nothing to do with each other are games of
 * their own, and a small one is solved exactly. A large one is sampled, by random orders of joining, each also in reverse.
 */
final class SampledShapley {
    final double[] shares;

    /** Twice the standard error of each share. */
    final double[] errors;

    SampledShapley(Worths worths, int pairsOfOrders, ProgressSpan progress) throws NoPlan {
        int actors = worths.actors.size();
        shares = new double[actors];
        errors = new double[actors];
        double done = 0;
        for (long part : worths.partsOf(worths.all)) {
            var own = progress.part(done, done + (double) Long.bitCount(part) / actors);
            done += (double) Long.bitCount(part) / actors;
            if (Long.bitCount(part) <= Survey.MOST_FOR_ALL_GROUPS) {
                var each = worths.ofEveryGroup(part, true, own);
                double[] exact = Game.shapley(part, group -> Objects.requireNonNull(each.get(group)), actors);
                Members.of(part).forEach(actor -> shares[actor] = exact[actor]);
            } else {
                sample(worths, part, pairsOfOrders, own);
            }
        }
    }

    private void sample(Worths worths, long part, int pairs, ProgressSpan progress) throws NoPlan {
        var random = new Random(1);
        var orders = new ArrayList<List<Integer>>();
        for (int pair = 0; pair < pairs; pair++) {
            var order = new ArrayList<>(Members.of(part).boxed().toList());
            Collections.shuffle(order, random);
            orders.add(List.copyOf(order));
            Collections.reverse(order);
            orders.add(order);
        }
        worths.solve(orders.stream().flatMap(order -> growing(order).stream()).toList(), progress);

        // An order and its reverse are one sample, since they are not independent.
        double[][] samples = new double[shares.length][pairs];
        for (int i = 0; i < orders.size(); i++) {
            double before = 0;
            var groups = growing(orders.get(i));
            for (int joined = 0; joined < groups.size(); joined++) {
                double worth = Math.max(before, worths.of(groups.get(joined)));
                samples[orders.get(i).get(joined)][i / 2] += (worth - before) / 2;
                before = worth;
            }
        }
        Members.of(part).forEach(actor -> {
            shares[actor] = DoubleStream.of(samples[actor]).average().orElseThrow();
            double squares = DoubleStream.of(samples[actor])
                    .map(sample -> Math.pow(sample - shares[actor], 2))
                    .sum();
            errors[actor] = 2 * Math.sqrt(squares / (pairs - 1) / pairs);
        });
    }

    /** The first actor, the first two, and so on. */
    private static List<Long> growing(List<Integer> order) {
        var groups = new ArrayList<Long>();
        long group = 0;
        for (int actor : order) {
            group |= Members.only(actor);
            groups.add(group);
        }
        return groups;
    }
}
