package entente.present.section;

import entente.present.chart.life.Fronts;
import entente.study.Result;

/**
 * A result as it is being shown.
 *
 * @param occasion which run this is: its variant, its method, and any other plan that is shown
 * @param fronts the result's front, among those of other runs
 */
public record Showing(Result result, String occasion, Fronts fronts) {
    public static Showing of(Result result, String occasion) {
        return new Showing(result, occasion, Fronts.of(result));
    }
}
