package entente.project.parameter;

/** The numbers that a parameter takes. */
public record Range(double lowest, boolean lowestIncluded, double highest) {
    /** No solver keeps its accuracy beyond this, and no real figure comes near it. */
    public static final double LARGEST = 1e12;

    public static final Range ANY = between(-LARGEST, LARGEST);
    public static final Range NOT_NEGATIVE = between(0, LARGEST);
    public static final Range POSITIVE = new Range(0, false, LARGEST);
    public static final Range SHARE = between(0, 1);

    public static Range between(double lowest, double highest) {
        return new Range(lowest, true, highest);
    }

    public boolean contains(double number) {
        return (lowestIncluded ? number >= lowest : number > lowest) && number <= highest;
    }

    /** The nearest number from the lowest to the highest. */
    public double nearest(double number) {
        return Math.max(lowest, Math.min(highest, number));
    }
}
