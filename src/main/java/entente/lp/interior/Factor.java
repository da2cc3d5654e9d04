package entente.lp.interior;

import java.util.Arrays;

/**
 * The LDLᵀ factorisation of the Newton system's {@link Outer} nodes. The whole system is the following, with S the short columns, B the long ones and Θ their weights:
 *
 * <pre>
 *   | S Θ Sᵀ    B   |
 *   |   Bᵀ    −Θ⁻¹  |
 * </pre>
 */
final class Factor {
    /** A {@link #place} for what belongs to no entry. */
    static final int NOWHERE = -1;

    /** Fill decays along the band; left alone it reaches the subnormal numbers, on which processors crawl. */
    private static final double NEGLIGIBLE = 1e-100;

    /** How many columns the corner sums in plain precision at a time. */
    private static final int RUN = 128;

    private final Outer outer;
    private final FactorPattern pattern;
    private final Matrix matrix;
    private final int band;
    private final int border;
    private final int shortColumns;
    private final int[] start;
    private final int[] row;
    private final double[] value;

    /** Holds the diagonal while the factor is built, and the pivots' inverses afterwards. */
    private final double[] pivot;

    private final Corner corner;

    Factor(Outer outer, FactorPattern pattern) {
        this.outer = outer;
        this.pattern = pattern;
        matrix = outer.matrix;
        band = outer.band;
        shortColumns = outer.shortColumns();
        border = outer.nodes - band;
        start = pattern.start;
        row = pattern.row;
        value = new double[row.length];
        pivot = new double[band];
        corner = new Corner(outer.rows - band, matrix.columns - shortColumns);
    }

    /** Numbers the entry of two nodes, of which the second is not the earlier. */
    int place(int node, int later) {
        if (node >= band) {
            return value.length + band + (node - band) * border + later - band;
        }
        return node == later ? value.length + node : pattern.entry(node, later);
    }

    private void add(int place, double amount) {
        if (place >= value.length + band) {
            corner.add(place - value.length - band, amount);
        } else if (place >= value.length) {
            pivot[place - value.length] += amount;
        } else if (place != NOWHERE) {
            value[place] += amount;
        }
    }

    /** Adds each amount at its own place. The places are listed from {@code first} on. */
    void addEach(int[] places, int first, double[] amounts) {
        for (int at = 0; at < amounts.length; at++) {
            add(places[first + at], amounts[at]);
        }
    }

    void addAll(int place, double[] amounts) {
        if (place >= value.length + band) {
            corner.addAll(place - value.length - band, amounts);
        } else {
            for (double amount : amounts) {
                add(place, amount);
            }
        }
    }

    /** @param theta the weights of the outer columns, by slot */
    void factor(double[][] theta, LaneSums lanes, Regularisation regularisation) {
        Arrays.fill(value, 0);
        Arrays.fill(pivot, 0);
        corner.clear();
        for (int slot = 0, column = 0; slot < theta.length; slot++) {
            for (double weight : theta[slot]) {
                addColumn(column, weight);
                endRunAfter(column++);
            }
        }
        lanes.addDiagonals();
        corner.noteScale();
        regularisation.addTo(pivot);
        lanes.addSchurComplements();
        for (int node = 0; node < band; node++) {
            eliminate(node);
            endRunAfter(node);
        }
        corner.factor();
    }

    private void endRunAfter(int count) {
        if (count % RUN == 0) {
            corner.endRun();
        }
    }

    private void addColumn(int column, double weight) {
        if (column < shortColumns) {
            addOuterProduct(matrix.row, matrix.value, matrix.start[column], matrix.start[column + 1], weight);
            return;
        }
        int node = outer.nodeOf(column);
        for (int k = matrix.start[column]; k < matrix.start[column + 1]; k++) {
            add(place(matrix.row[k], node), matrix.value[k]);
        }
        add(place(node, node), -1 / weight);
    }

    private void eliminate(int node) {
        double inverse = inverse(pivot[node]);
        pivot[node] = inverse;
        addOuterProduct(row, value, start[node], start[node + 1], -inverse);
        for (int k = start[node]; k < start[node + 1]; k++) {
            double entry = value[k] * inverse;
            value[k] = Math.abs(entry) < NEGLIGIBLE ? 0 : entry;
        }
    }

    /** A pivot that cancelled to nothing belongs to a dependent row, which then takes no part in the step. */
    static double inverse(double positivePivot) {
        return positivePivot > 0 ? 1 / positivePivot : 0;
    }

    /** Adds weight × v vᵀ, for the sparse vector v held in the given range of the two arrays. */
    private void addOuterProduct(int[] nodes, double[] entries, int from, int to, double weight) {
        int k = from;
        for (; k < to && nodes[k] < band; k++) {
            int node = nodes[k];
            double scaled = weight * entries[k];
            pivot[node] += scaled * entries[k];
            int at = start[node];
            for (int below = k + 1; below < to; below++) {
                int wanted = nodes[below];
                while (row[at] != wanted) {
                    at++;
                }
                value[at++] += scaled * entries[below];
            }
        }
        double[] dense = corner.entries;
        for (; k < to; k++) {
            int base = (nodes[k] - band) * border - band;
            double scaled = weight * entries[k];
            for (int below = k; below < to; below++) {
                dense[base + nodes[below]] += scaled * entries[below];
            }
        }
    }

    /** Replaces the right side by the solution. */
    void solve(double[] vector) {
        for (int node = 0; node < band; node++) {
            double known = vector[node];
            for (int k = start[node], end = start[node + 1]; k < end; k++) {
                vector[row[k]] -= value[k] * known;
            }
        }
        corner.solve(vector, band);
        for (int node = band - 1; node >= 0; node--) {
            double sum = vector[node] * pivot[node];
            for (int k = start[node + 1] - 1, first = start[node]; k >= first; k--) {
                sum -= value[k] * vector[row[k]];
            }
            vector[node] = sum;
        }
    }
}
