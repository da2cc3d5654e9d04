package entente.lp.interior;

/**
 * One part's share of a point of the interior-point method, or of a direction from it.
 *
 * <p>{@code x} holds the column slots, and after them the rooms: the distances to their upper bounds, for the slots that have
 * such bounds. {@code z} holds the dual of each of those, so that every product x z goes to zero. {@code y} is a vector over
 * the nodes: the rows' duals, and the long columns' values. Where a lane has no variable, x and z are zero.
 *
 * <p>A direction gives the changes of x and z as shares of their values, which is the form that a step's length needs.
 */
final class Point {
    final double[][] x;
    final double[][] z;
    final double[][] y;

    Point(Variables variables) {
        x = Lanes.like(variables.present);
        z = Lanes.like(variables.present);
        y = variables.part.newVector();
    }
}
