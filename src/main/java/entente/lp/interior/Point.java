package entente.lp.interior;

/**
 * A point of the interior-point method, or a direction from one.
 *
 * <p>{@code x} holds the columns, and after them each boxed column's distance to its upper bound. {@code z} holds the
 * dual of each of those, so {@code x[j] * z[j]} goes to zero for every j. {@code y} holds the rows' duals.
 */
final class Point {
    final double[] x;
    final double[] z;
    final double[] y;

    /** For a direction: the longest steps along it that keep x and z positive. */
    double primalReach;

    double dualReach;

    Point(StandardForm form) {
        x = new double[form.matrix.columns + form.boxed.length];
        z = new double[x.length];
        // The factorisation works in y, and needs a place for each long column too.
        y = new double[form.nodes()];
    }
}
