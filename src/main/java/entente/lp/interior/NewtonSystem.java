package entente.lp.interior;

import java.util.Arrays;

/**
 * Finds Newton directions from one point: those that remove its residuals and change each product x z as asked.
 *
 * <p>Ten years do not fit a processor's cache, so each loop here does all that can be done in one pass.
 */
final class NewtonSystem {
    private static final double FIRST_DAMPING = 1e-8;
    private static final double LEAST_DAMPING = 1e-11;
    private static final double MOST_DAMPING = 1e-3;
    private static final int MOST_REFINEMENTS = 3;

    private final StandardForm form;
    private final Matrix matrix;
    private final Factor factor;
    private final Point point;
    private final double[] theta;
    private final double[] primalResidual;
    private final double[] dualResidual;
    private final StepLength primalReach = new StepLength();
    private final StepLength dualReach = new StepLength();
    private int mayOverrun;

    /** Caps the weight of a column that no bound holds. That slows its changes, and does not move the optimum. */
    private double damping = FIRST_DAMPING;

    // At the point as last measured. Complementarity is the sum of the products: the gap, once the residuals are gone.
    double primalError;
    double objective;
    double complementarity;

    /** What the residuals are worth in the objective, which the gap hides. */
    double residualWorth;

    NewtonSystem(StandardForm form, FactorPattern pattern, Point point) {
        this.form = form;
        this.point = point;
        matrix = form.matrix;
        factor = new Factor(form, pattern);
        theta = new double[matrix.columns];
        primalResidual = new double[matrix.rows];
        dualResidual = new double[matrix.columns];
    }

    /** Takes the residuals and the columns' weights at the point, which has moved. */
    void measure() {
        double[] x = point.x;
        double[] z = point.z;
        System.arraycopy(form.rightSide, 0, primalResidual, 0, matrix.rows);
        double cost = form.offset;
        double products = 0;
        double worth = 0;
        for (int j = 0, box = 0; j < matrix.columns; j++) {
            double residual = form.cost[j] - z[j];
            for (int k = matrix.start[j], end = matrix.start[j + 1]; k < end; k++) {
                residual -= matrix.value[k] * point.y[matrix.row[k]];
                primalResidual[matrix.row[k]] -= matrix.value[k] * x[j];
            }
            double stiffness = z[j] / x[j] + damping;
            if (isBoxed(j, box)) {
                int room = matrix.columns + box++;
                residual += z[room];
                stiffness += z[room] / x[room];
                products += x[room] * z[room];
            }
            dualResidual[j] = residual;
            theta[j] = 1 / stiffness;
            cost += form.cost[j] * x[j];
            products += x[j] * z[j];
            worth += Math.abs(residual) * x[j];
        }
        for (int i = 0; i < matrix.rows; i++) {
            worth += Math.abs(primalResidual[i] * point.y[i]);
        }
        residualWorth = worth;
        objective = cost;
        complementarity = products;
        primalError = largest(primalResidual);
    }

    private boolean isBoxed(int column, int nextBox) {
        return nextBox < form.boxed.length && form.boxed[nextBox] == column;
    }

    /** Prepares for directions that may each overrun this many variables. */
    void factor(int overruns) {
        mayOverrun = overruns;
        factor.factor(theta);
    }

    /** On entry {@code direction.z} holds the wanted change of each product x z. */
    void solve(Point direction) {
        double[] x = point.x;
        double[] dx = direction.x;
        double[] dy = direction.y;
        double[] wanted = direction.z;
        System.arraycopy(primalResidual, 0, dy, 0, matrix.rows);
        for (int j = 0, box = 0; j < matrix.columns; j++) {
            double pull = dualResidual[j] - wanted[j] / x[j];
            if (isBoxed(j, box)) {
                int room = matrix.columns + box++;
                pull += wanted[room] / x[room];
            }
            dx[j] = pull;
            if (j < form.shortColumns) {
                matrix.addColumn(j, theta[j] * pull, dy);
            } else {
                dy[form.nodeOf(j)] = pull;
            }
        }
        factor.solve(dy);
        resetReaches();
        for (int j = 0; j < matrix.columns; j++) {
            double change = j < form.shortColumns ? theta[j] * (matrix.dot(j, dy) - dx[j]) : dy[form.nodeOf(j)];
            settle(direction, j, change, wanted[j], j < form.bandColumns);
        }
        for (int box = 0; box < form.boxed.length; box++) {
            int room = matrix.columns + box;
            settle(direction, room, -dx[form.boxed[box]], wanted[room], form.boxed[box] < form.bandColumns);
        }
        keepReaches(direction);
    }

    /** Sets one variable's change, and its dual's so that their product changes as wanted. */
    private void settle(Point direction, int j, double change, double wanted, boolean inBand) {
        double dualChange = (wanted - point.z[j] * change) / point.x[j];
        direction.x[j] = change;
        direction.z[j] = dualChange;
        if (inBand) {
            primalReach.seeInBand(point.x[j], change);
            dualReach.seeInBand(point.z[j], dualChange);
        } else {
            primalReach.seeInBorder(point.x[j], change);
            dualReach.seeInBorder(point.z[j], dualChange);
        }
    }

    private void resetReaches() {
        primalReach.reset(mayOverrun);
        dualReach.reset(mayOverrun);
    }

    private void keepReaches(Point direction) {
        direction.primalReach = primalReach.length();
        direction.dualReach = dualReach.length();
    }

    /** Lets the columns move faster again, after a step that rounding did not trouble. */
    void dampLess() {
        damping = Math.max(LEAST_DAMPING, damping / 3);
    }

    /** Narrows the range of the weights, which rounding has overwhelmed. Returns false where it can no further. */
    boolean dampMore() {
        if (damping >= MOST_DAMPING) {
            return false;
        }
        damping *= 100;
        measure();
        return true;
    }

    /** Mends a direction whose rows miss their residuals by more than the tolerance. Returns by how much they still do. */
    double refine(Point direction, double tolerance, double[] correction) {
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; ; round++) {
            Arrays.fill(correction, matrix.rows, correction.length, 0);
            System.arraycopy(primalResidual, 0, correction, 0, matrix.rows);
            for (int j = 0; j < matrix.columns; j++) {
                matrix.addColumn(j, -direction.x[j], correction);
            }
            double miss = largest(correction);
            if (miss <= tolerance || miss > before / 2 || round == MOST_REFINEMENTS) {
                return miss;
            }
            before = miss;
            for (int j = form.shortColumns; j < matrix.columns; j++) {
                int box = Arrays.binarySearch(form.boxed, j);
                double duals = direction.z[j] - (box < 0 ? 0 : direction.z[matrix.columns + box]);
                correction[form.nodeOf(j)] =
                        dualResidual[j] - duals - matrix.dot(j, direction.y) + damping * direction.x[j];
            }
            factor.solve(correction);
            add(correction, direction);
        }
    }

    private void add(double[] correction, Point direction) {
        double[] dx = direction.x;
        resetReaches();
        for (int j = 0; j < dx.length; j++) {
            int column = j < matrix.columns ? j : form.boxed[j - matrix.columns];
            double change;
            if (j >= matrix.columns) {
                change = -dx[column];
            } else {
                change = dx[j]
                        + (j < form.shortColumns ? theta[j] * matrix.dot(j, correction) : correction[form.nodeOf(j)]);
            }
            settle(direction, j, change, point.x[j] * direction.z[j] + point.z[j] * dx[j], column < form.bandColumns);
        }
        keepReaches(direction);
        for (int i = 0; i < matrix.rows; i++) {
            direction.y[i] += correction[i];
        }
    }

    private static double largest(double[] vector) {
        double largest = 0;
        for (double element : vector) {
            if (Math.abs(element) > largest) {
                largest = Math.abs(element);
            }
        }
        return largest;
    }
}
