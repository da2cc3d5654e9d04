package entente.lp.interior;

/**
 * Arithmetic on arrays that hold one number for each lane of a {@link Folding}. Nearly all of a solve's time is spent here.
 *
 * <p>Java 17 compiles a loop to vector instructions only if every array is indexed by the loop's counter alone, and the
 * body is short: a sum of four products is already too long. So each loop has a method of its own. There are as few as
 * possible, because a fresh process has to compile each one.
 */
final class Lanes {
    /** Added to a divisor, so that a lane in which a variable is absent gives 0 / TINY and not 0 / 0. */
    static final double TINY = 1e-200;

    /** Adding this and taking it off again turns a number below 1e-96 into zero. Processors crawl on subnormal numbers. */
    private static final double FLUSH = 1e-80;

    private Lanes() {}

    static void times(double[] out, double factor, double[] a) {
        for (int i = 0; i < out.length; i++) {
            out[i] = factor * a[i];
        }
    }

    static void add(double[] out, double factor, double[] a) {
        for (int i = 0; i < out.length; i++) {
            out[i] += factor * a[i];
        }
    }

    static void addProduct(double[] out, double factor, double[] a, double[] b) {
        for (int i = 0; i < out.length; i++) {
            out[i] += factor * a[i] * b[i];
        }
    }

    static void addAbsoluteProduct(double[] out, double[] a, double[] b) {
        for (int i = 0; i < out.length; i++) {
            out[i] += Math.abs(a[i] * b[i]);
        }
    }

    static void quotient(double[] out, double[] a, double[] b, double addedToB) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] / (b[i] + addedToB);
        }
    }

    static void less(double[] out, double[] from, double[] a, double[] b) {
        for (int i = 0; i < out.length; i++) {
            out[i] = from[i] - a[i] * b[i];
        }
    }

    static void less(double[] out, double[] from, double[] a, double[] b, double[] c, double[] d) {
        for (int i = 0; i < out.length; i++) {
            out[i] = from[i] - (a[i] * b[i] + c[i] * d[i]);
        }
    }

    static void subtract(double[] out, double[] a, double[] b, double[] c, double[] d, double[] e, double[] f) {
        for (int i = 0; i < out.length; i++) {
            out[i] -= a[i] * b[i] + c[i] * d[i] + e[i] * f[i];
        }
    }

    static void product(double[] out, double[] a, double[] b) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * b[i] + FLUSH - FLUSH;
        }
    }

    static void lessThenTimes(double[] out, double[] from, double[] a, double[] b, double[] factor) {
        for (int i = 0; i < out.length; i++) {
            out[i] = (from[i] - a[i] * b[i]) * factor[i] + FLUSH - FLUSH;
        }
    }

    /** Replaces each pivot by its inverse square root, and by zero if it has cancelled to nothing or its row is absent. */
    static void inverseRoot(double[] pivot, double[] present) {
        for (int i = 0; i < pivot.length; i++) {
            double size = Math.abs(pivot[i]);
            pivot[i] = present[i] * Math.sqrt(0.5 * (size + pivot[i])) / (size + TINY);
        }
    }

    /** Adds the numbers one after another, so that the sum does not depend on how the lanes are bundled. */
    static double sum(double start, double[] a) {
        double sum = start;
        for (double element : a) {
            sum += element;
        }
        return sum;
    }

    static double largestAbsolute(double start, double[] a) {
        double largest = start;
        for (double element : a) {
            if (Math.abs(element) > largest) {
                largest = Math.abs(element);
            }
        }
        return largest;
    }

    /** New arrays of zeros, as long as those of the model. */
    static double[][] like(double[][] model) {
        double[][] arrays = new double[model.length][];
        for (int slot = 0; slot < model.length; slot++) {
            arrays[slot] = new double[model[slot].length];
        }
        return arrays;
    }
}
