package entente.lp;

/**
 * Where an interior point may start on a program. A hint never changes the optimum's value. Neither array is changed once it is handed over.
 *
 * @param values one for each column, or none if there is no hint
 * @param duals one for each row, if the values are an optimum of a similar program. Without duals, the values lie in the middle
 *     of all that keep the rows.
 * @param gap with duals: the relative gap at which the path is taken up again. The more the two programs differ, the larger it should be.
 */
@SuppressWarnings("ArrayRecordComponent") // Hints are never compared.
public record Hint(double[] values, double[] duals, double gap) {
    static final Hint NONE = new Hint(new double[0], new double[0], 0);

    /** For a program whose costs differ by a tie-break only. */
    public static final double NEARLY_THE_SAME = 1e-6;

    /** For another branch of the same search. */
    public static final double ANOTHER_BRANCH = 1e-2;

    public boolean exists() {
        return values.length > 0;
    }

    public boolean isMiddle() {
        return exists() && duals.length == 0;
    }
}
