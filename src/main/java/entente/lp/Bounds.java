package entente.lp;

import java.util.Arrays;

/** A growing list of lower and upper bounds. */
final class Bounds {
    private double[] lower = new double[16];
    private double[] upper = new double[16];
    private int size;

    int add(double lowest, double highest) {
        if (size == lower.length) {
            lower = Arrays.copyOf(lower, size + size / 4 + 16);
            upper = Arrays.copyOf(upper, lower.length);
        }
        set(size, lowest, highest);
        return size++;
    }

    void set(int index, double lowest, double highest) {
        if (!(lowest <= highest) || lowest == Double.POSITIVE_INFINITY || highest == Double.NEGATIVE_INFINITY) {
            throw new IllegalArgumentException("No number lies from " + lowest + " to " + highest);
        }
        lower[index] = lowest;
        upper[index] = highest;
    }

    int size() {
        return size;
    }

    double lower(int index) {
        return lower[index];
    }

    double upper(int index) {
        return upper[index];
    }

    /** How long a value may change at this rate before it meets a bound. */
    double room(int index, double value, double rate) {
        if (rate == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return ((rate > 0 ? upper[index] : lower[index]) - value) / rate;
    }

    /** Zero in place of each finite bound, and the given reach in place of each infinite one. */
    Bounds directions(double reach) {
        var directions = new Bounds();
        for (int i = 0; i < size; i++) {
            directions.add(Double.isFinite(lower[i]) ? 0 : -reach, Double.isFinite(upper[i]) ? 0 : reach);
        }
        return directions;
    }

    boolean isSameAs(Bounds other) {
        return Arrays.equals(lower, 0, size, other.lower, 0, other.size)
                && Arrays.equals(upper, 0, size, other.upper, 0, other.size);
    }

    Bounds copy() {
        var copy = new Bounds();
        copy.lower = Arrays.copyOf(lower, size);
        copy.upper = Arrays.copyOf(upper, size);
        copy.size = size;
        return copy;
    }
}
