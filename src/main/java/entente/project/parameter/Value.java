package entente.project.parameter;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a user gave a parameter. It may not suit the parameter: the checks say so, and nothing is lost meanwhile. */
public sealed interface Value {
    /** A number, in the parameter's unit. */
    record Amount(double number) implements Value {}

    /** The series of this id. */
    record SeriesRef(String id) implements Value {}

    /** Free text, a keyword such as "unlimited", or another element's id. */
    record Word(String text) implements Value {}

    record Flag(boolean on) implements Value {}

    /** A number for each of some carriers. */
    record Ratios(Map<String, Double> byCarrier) implements Value {
        public Ratios {
            byCarrier = Collections.unmodifiableMap(new LinkedHashMap<>(byCarrier));
        }
    }
}
