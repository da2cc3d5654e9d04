package entente.tools.benchmark;

import java.util.Arrays;
import java.util.concurrent.Callable;

/** Times a piece of work. */
public final class Stopwatch {
    private Stopwatch() {}

    /** The median, in seconds. */
    public static double seconds(int repeats, Callable<?> work) throws Exception {
        double[] seconds = new double[repeats];
        for (int i = 0; i < repeats; i++) {
            long start = System.nanoTime();
            work.call();
            seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[repeats / 2];
    }
}
