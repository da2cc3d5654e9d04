package entente.model.audit;

import entente.numerics.Tolerances;
import entente.project.parameter.Element;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Keeps the first breach of each rule by each element. */
final class Findings {

    private final Map<String, String> breaches;
    private final String prefix;
    private final boolean judgesFlowsOnTheirOwn;
    private final ToDoubleFunction<Element> furtherScale;

    /** Where flows are judged on their own, {@link #allowing} has no effect. */
    Findings(boolean judgesFlowsOnTheirOwn) {
        this(new LinkedHashMap<>(), "", judgesFlowsOnTheirOwn, element -> 0);
    }

    private Findings(
            Map<String, String> breaches,
            String prefix,
            boolean judgesFlowsOnTheirOwn,
            ToDoubleFunction<Element> furtherScale) {
        this.judgesFlowsOnTheirOwn = judgesFlowsOnTheirOwn;
        this.furtherScale = furtherScale;
        this.breaches = breaches;
        this.prefix = prefix;
    }

    /** Adds to these findings, under the scenario's id. */
    Findings in(String scenario) {
        return new Findings(breaches, prefix + scenario + ": ", judgesFlowsOnTheirOwn, furtherScale);
    }

    /** Adds to these findings, with this scale added to that of each of an element's checks. */
    Findings allowing(ToDoubleFunction<Element> scale) {
        return judgesFlowsOnTheirOwn ? this : new Findings(breaches, prefix, false, scale);
    }

    /** The scale is the size of the terms that made up the two sides, where those cancel. */
    void atMost(Element element, String rule, int step, double value, double limit, double scale) {
        double highest = limit + Tolerances.AUDIT * (1 + Math.abs(value) + scale);
        // Nearly every check passes at once, and need not look up the element's scale.
        if (!(value <= highest || value <= highest + Tolerances.AUDIT * furtherScale.applyAsDouble(element))) {
            String where = prefix + element.id() + ", " + rule;
            breaches.putIfAbsent(where, where + " in step " + step + ": " + value + " against " + limit);
        }
    }

    void atMost(Element element, String rule, int step, double value, double limit) {
        atMost(element, rule, step, value, limit, 0);
    }

    void equal(Element element, String rule, int step, double value, double expected, double scale) {
        atMost(element, rule, step, value, expected, scale);
        atMost(element, rule, step, expected, value, scale);
    }

    void equal(Element element, String rule, int step, double value, double expected) {
        equal(element, rule, step, value, expected, 0);
    }

    List<String> list() {
        return List.copyOf(breaches.values());
    }
}
