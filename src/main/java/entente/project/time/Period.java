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
}
