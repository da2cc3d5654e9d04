package entente.study.groups;

import java.util.stream.IntStream;

/** A group of actors is a number with one bit for each. The bits follow the order of the actors' ids. */
final class Members {
    private Members() {}

    static long only(int actor) {
        return 1L << actor;
    }

    static long all(int actors) {
        return only(actors) - 1;
    }

    static boolean has(long group, int actor) {
        return (group & only(actor)) != 0;
    }

    static IntStream of(long group) {
        return IntStream.range(0, Long.SIZE - Long.numberOfLeadingZeros(group)).filter(actor -> has(group, actor));
    }

    static double sum(long group, double[] byActor) {
        double sum = 0;
        for (long left = group; left != 0; left &= left - 1) {
            sum += byActor[Long.numberOfTrailingZeros(left)];
        }
        return sum;
    }
}
