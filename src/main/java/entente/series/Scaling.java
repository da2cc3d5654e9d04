package entente.series;

/** How a column's numbers are resized: so that their peak or their total within the horizon is this, or by this factor. */
public record Scaling(Way way, double number) {
    public enum Way {
        PEAK,
        TOTAL,
        FACTOR
    }
}
