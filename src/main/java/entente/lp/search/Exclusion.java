package entente.lp.search;

import entente.lp.Program;

/** Two columns from zero upwards, of which only one may be above zero. */
public record Exclusion(int first, int second) {
    /** The smaller of the two values, which the rule wants to be zero. */
    public double overlap(double[] values) {
        return Math.min(values[first], values[second]);
    }

    /** Whether the program still lets both columns rise. */
    public boolean isOpenIn(Program program) {
        return program.upper(first) > 0 && program.upper(second) > 0;
    }

    public int smaller(double[] values) {
        return values[first] < values[second] ? first : second;
    }

    public int larger(double[] values) {
        return values[first] < values[second] ? second : first;
    }
}
