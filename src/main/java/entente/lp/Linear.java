package entente.lp;

import java.util.Arrays;

/** A constant plus a weighted sum of columns. Immutable; a column may appear more than once. */
public final class Linear {
    public static final Linear ZERO = constant(0);

    final int[] columns;
    final double[] weights;
    final double constant;

    private Linear(int[] columns, double[] weights, double constant) {
        this.columns = columns;
        this.weights = weights;
        this.constant = constant;
    }

    public static Linear constant(double value) {
        return new Linear(new int[0], new double[0], value);
    }

    public static Linear column(int index) {
        return new Linear(new int[] {index}, new double[] {1}, 0);
    }

    public Linear plus(Linear other) {
        return plus(other, 1);
    }

    public Linear minus(Linear other) {
        return plus(other, -1);
    }

    private Linear plus(Linear other, double factor) {
        int own = columns.length;
        int[] allColumns = Arrays.copyOf(columns, own + other.columns.length);
        double[] allWeights = Arrays.copyOf(weights, allColumns.length);
        for (int k = 0; k < other.columns.length; k++) {
            allColumns[own + k] = other.columns[k];
            allWeights[own + k] = factor * other.weights[k];
        }
        return new Linear(allColumns, allWeights, constant + factor * other.constant);
    }

    public Linear times(double factor) {
        if (factor == 0) {
            return ZERO;
        }
        double[] scaled = new double[weights.length];
        for (int k = 0; k < scaled.length; k++) {
            scaled[k] = factor * weights[k];
        }
        return new Linear(columns, scaled, factor * constant);
    }

    public double valueAt(double[] values) {
        double sum = constant;
        for (int k = 0; k < columns.length; k++) {
            sum += weights[k] * values[columns[k]];
        }
        return sum;
    }

    /** The value with every term counted as positive: the scale against which its rounding errors are judged. */
    public double magnitudeAt(double[] values) {
        double sum = Math.abs(constant);
        for (int k = 0; k < columns.length; k++) {
            sum += Math.abs(weights[k] * values[columns[k]]);
        }
        return sum;
    }

    /** The geometric mean of the weights' sizes, or 1 where there are none. */
    public double typicalWeight() {
        return Math.exp(Arrays.stream(weights)
                .filter(weight -> weight != 0)
                .map(weight -> Math.log(Math.abs(weight)))
                .average()
                .orElse(0));
    }

    /** The plain sum of its columns, without the constant. */
    public Linear unweighted() {
        return new Linear(
                columns,
                Arrays.stream(weights).map(weight -> weight == 0 ? 0 : 1).toArray(),
                0);
    }

    public boolean isZero() {
        return columns.length == 0 && constant == 0;
    }

    /** Adds up many expressions in linear time, where repeated {@link #plus} would take quadratic time. */
    public static final class Sum {
        private int[] columns = new int[8];
        private double[] weights = new double[8];
        private int size;
        private double constant;

        public void add(Linear term) {
            add(term, 1);
        }

        public void add(Linear term, double factor) {
            if (factor == 0) {
                return;
            }
            int needed = size + term.columns.length;
            if (needed > columns.length) {
                columns = Arrays.copyOf(columns, Math.max(needed, 2 * size));
                weights = Arrays.copyOf(weights, columns.length);
            }
            for (int k = 0; k < term.columns.length; k++) {
                columns[size] = term.columns[k];
                weights[size++] = factor * term.weights[k];
            }
            constant += factor * term.constant;
        }

        public Linear total() {
            return new Linear(Arrays.copyOf(columns, size), Arrays.copyOf(weights, size), constant);
        }
    }
}
