package entente.project.time;

import java.util.stream.IntStream;

/**
 * Consecutive years of a project's life that are all operated alike, so that one horizon stands for each of them. Years
 * count from 1, and both ends are included.
 */
public record Period(int firstYear, int lastYear) {
    /** Every year, however long the project lives. */
    public static final Period WHOLE_LIFE = new Period(1, Integer.MAX_VALUE);

    /** Its years within a life of this length. */
    public IntStream yearsWithin(int life) {
        return IntStream.rangeClosed(firstYear, Math.min(lastYear, life));
    }

    /** From this year to the project's end, as for what is built at that year's start. */
    public static Period from(int firstYear) {
        return new Period(firstYear, Integer.MAX_VALUE);
    }

    public boolean isWholeLife() {
        return equals(WHOLE_LIFE);
    }

    /** The years that both have. There may be none. */
    public Period within(Period other) {
        return new Period(Math.max(firstYear, other.firstYear), Math.min(lastYear, other.lastYear));
    }

    public boolean contains(int year) {
        return firstYear <= year && year <= lastYear;
    }

    /** How many years it has within a life of this length. */
    public int count(int life) {
        return Math.max(0, Math.min(lastYear, life) - firstYear + 1);
    }
}
