package entente.project.component;

/**
 * The sizes of a component that comes in units: a base, plus a whole number of units.
 *
 * @param base the size with no unit, which is normally the size that exists already
 */
public record WholeUnits(double base, double unit) {
    /** How far a count may miss a whole number through the rounding of typed decimals. */
    private static final double ROUNDING = 1e-9;

    /**
     * New units add to what exists. Older files counted units from zero, and one whose range holds only such a size keeps that
     * meaning.
     */
    static WholeUnits of(Size size, double unit) {
        var added = new WholeUnits(size.existing(), unit);
        var fromZero = new WholeUnits(0, unit);
        return !added.fitWithin(size.lowest(), size.highest()) && fromZero.fitWithin(size.lowest(), size.highest())
                ? fromZero
                : added;
    }

    public double size(double count) {
        return base + count * unit;
    }

    /** The number of units that comes nearest to the size. */
    public double count(double size) {
        return Math.rint((size - base) / unit);
    }

    /** The fewest units that reach the size. */
    public double fewest(double size) {
        return Math.ceil((size - base) / unit - ROUNDING) + 0.0;
    }

    /** The most units that stay within the size. */
    public double most(double size) {
        return Math.floor((size - base) / unit + ROUNDING);
    }

    public boolean fitWithin(double lowest, double highest) {
        return fewest(lowest) <= most(highest);
    }
}
