package entente.numerics;

/**
 * The tolerances that depend on each other, from the solvers up to the studies. Each stage must allow for the error that
 * the stage before it may leave, so a change of one value can force a change of those after it. {@code TolerancesTest}
 * states these relations.
 *
 * <p>They stand outside {@code lp} because the audit uses them, and the audit may share no code with the solvers. A
 * constant that only tunes one algorithm, such as the interior point's damping, stays with that algorithm.
 */
public final class Tolerances {
    // What a solver promises.

    /** The relative error that an accepted solution may have in any row, bound or reduced cost. */
    public static final double FEASIBILITY = 1e-6;

    /** The relative duality gap that an accepted solution may have. */
    public static final double OPTIMALITY_GAP = 1e-5;

    /**
     * The relative gap at which the interior point and Benders decomposition aim. It lies far inside {@link
     * #OPTIMALITY_GAP}, so that a term weighted by {@link #TIE_BREAK} still decides between solutions.
     */
    public static final double TARGET_GAP = 1e-8;

    /** The relative gap at which HiGHS ends a mixed-integer search. Benders' master must be solved within {@link #TARGET_GAP}. */
    public static final double MIP_GAP = 1e-9;

    /** How far fixed columns may break a row of a slice of a program. It equals the feasibility tolerance of HiGHS, which solves the other rows. */
    public static final double SLICE_FEASIBILITY = 1e-7;

    // The search for integers.

    /** A value this near to an integer counts as that integer. A solver places no value more exactly than {@link #FEASIBILITY}. */
    public static final double INTEGRALITY = 1e-6;

    /** Branch and bound skips a branch that could gain less than this share, because the solvers could not prove so small a gain. */
    public static final double PRUNING_GAP = OPTIMALITY_GAP;

    /** A smaller gap is reported as zero. The solution and its bound may each be off by {@link #OPTIMALITY_GAP}. */
    public static final double NEGLIGIBLE_GAP = 2 * OPTIMALITY_GAP;

    // Reading a solution as a plan.

    /** A value nearer to zero than this is rounding noise, and a plan stores it as zero. No balance notices so small a change. */
    public static final double DUST = 1e-9;

    /** A flow, a size or a shortfall up to this counts as none, because {@link #FEASIBILITY} lets a solver leave that much. */
    public static final double NEGLIGIBLE_AMOUNT = FEASIBILITY;

    /** An added size or a link's flow up to this share of its carrier's highest flow is taken for zero, as far as the audit allows. */
    public static final double DUST_SHARE = FEASIBILITY;

    /**
     * The least size of a component whose fixed cost is paid. It lies well above {@link #NEGLIGIBLE_AMOUNT}, so that a
     * plan's sizes tell what was built.
     */
    public static final double LEAST_BUILT_SIZE = 1e-4;

    /** A plan with a weight up to this is left out of a blend. Whole plans hold large numbers, so it is smaller than {@link #DUST}. */
    public static final double NEGLIGIBLE_BLEND_WEIGHT = 1e-10;

    /** A limit binds if its dual or its reduced cost is larger than this, which is the dual tolerance of HiGHS. */
    public static final double BINDING_DUAL = 1e-7;

    /**
     * A gas storage's fill, as a share of its size, may lie this far above the edge of a pressure band and count as in
     * the band. A fill that was held at the edge may miss it by {@link #FEASIBILITY}.
     */
    public static final double BAND_EDGE = 2 * FEASIBILITY;

    /** The share by which the search for pressures may miss the exact work of compression. */
    public static final double EXACT_WORK = 0.005;

    // The audit, which must pass whatever the stages above accept.

    /** The relative error that the audit allows in any rule: ten times {@link #FEASIBILITY}. */
    public static final double AUDIT = 1e-5;

    /** The audit's counterpart of {@link #BAND_EDGE}. It is a share of the highest pressure, which is not proportional to the fill. */
    public static final double AUDIT_BAND_EDGE = 1e-4;

    /** The audit's counterpart of {@link #EXACT_WORK}, and the accuracy that the manual promises. */
    public static final double AUDIT_EXACT_WORK = 0.01;

    // Studies, which carry one program's optimum into the next program.

    /** The weight of a secondary objective, relative to the main one. A further program checks its effect where no bound settles that. */
    public static final double TIE_BREAK = 1e-5;
    /**
     * Where a further solve takes long, a tie-break goes unchecked if its worst case moves the objective by at most this share. The
     * true effect is mostly far smaller, because it is of second order in the weight.
     */
    public static final double UNCHECKED_TIE_BREAK = 1e-4;

    /**
     * How far below an earlier optimum a later program holds a satisfaction, or at most a sum of costs. The optimum may
     * itself be off by {@link #FEASIBILITY}, so a floor exactly at it could leave the later program infeasible.
     */
    public static final double FLOOR_SLACK = 2 * FEASIBILITY;

    /** How far below zero a satisfaction may lie while its actor still signs. It covers a floor that was lowered twice by {@link #FLOOR_SLACK}. */
    public static final double SIGNING = 1e-5;

    /** Two optima, such as an actor's best and worst outcome, count as equal if they differ by less than this share. */
    public static final double SAME_OPTIMUM = OPTIMALITY_GAP;

    /** Levels of satisfaction closer than this are shown as one. Each comes from its own solve, with its own gap and slack. */
    public static final double SAME_LEVEL = 5e-5;

    /**
     * The satisfaction that an actor may give up for less CO₂ when no deterioration is allowed. With only {@link
     * #FLOOR_SLACK}, the feasible region would be too thin for any solver to be quick.
     */
    public static final double LEAST_DETERIORATION = 1e-4;

    /** The share of a plan's gross CO₂ by which a cap copied from that plan is raised, so that a new solve can meet the cap. */
    public static final double ADOPTED_CAP_SLACK = 2 * OPTIMALITY_GAP;

    private Tolerances() {}
}
