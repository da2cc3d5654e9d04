package entente.lp.interior;

import java.util.Arrays;

/**
 * The LDLᵀ factorisation of the Newton system, with S the short columns, B the long ones and Θ their weights:
 *
 * <pre>
 *   | S Θ Sᵀ    B   |
 *   |   Bᵀ    −Θ⁻¹  |
 * </pre>
 */
final class Factor {
    /** Added to the diagonal, as a share of it and outright, so that dependent rows still factor. */
    private static final double RELATIVE_REGULARISATION = 1e-15;

    private static final double ABSOLUTE_REGULARISATION = 1e-16;

    /** Fill decays along the band; left alone it reaches the subnormal numbers, on which processors crawl. */
    private static final double NEGLIGIBLE = 1e-100;

    /** How many columns the corner sums in plain precision at a time. */
    private static final int RUN = 128;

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

    private final int[] nextEntry;

    Factor(StandardForm form, FactorPattern pattern) {
        matrix = form.matrix;
        band = form.shortRows;
        shortColumns = form.shortColumns;
        border = form.nodes() - band;
        start = pattern.start;
        row = pattern.row;
        value = new double[row.length];
        pivot = new double[band];
        corner = new Corner(matrix.rows - band, matrix.columns - shortColumns);
        nextEntry = new int[band];
    }

    void factor(double[] theta) {
        Arrays.fill(value, 0);
        Arrays.fill(pivot, 0);
        corner.clear();
        for (int column = 0; column < shortColumns; column++) {
            addOuterProduct(matrix.row, matrix.value, matrix.start[column], matrix.start[column + 1], theta[column]);
            endRunAfter(column);
        }
        addLongColumns(theta);
        corner.noteScale();
        for (int node = 0; node < band; node++) {
            pivot[node] = pivot[node] * (1 + RELATIVE_REGULARISATION) + ABSOLUTE_REGULARISATION;
        }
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

    private void addLongColumns(double[] theta) {
        for (int node = 0; node < band; node++) {
            nextEntry[node] = start[node];
        }
        for (int column = shortColumns; column < matrix.columns; column++) {
            int node = matrix.rows + column - shortColumns;
            for (int k = matrix.start[column]; k < matrix.start[column + 1]; k++) {
                int other = matrix.row[k];
                if (other < band) {
                    while (row[nextEntry[other]] != node) {
                        nextEntry[other]++;
                    }
                    value[nextEntry[other]] = matrix.value[k];
                } else {
                    corner.entries[(other - band) * border + node - band] = matrix.value[k];
                }
            }
            corner.entries[(node - band) * (border + 1)] = -1 / theta[column];
        }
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
