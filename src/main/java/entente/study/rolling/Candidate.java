package entente.study.rolling;

import entente.model.appraisal.PaybackFigures;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A design that has been simulated.
 *
 * @param sizes of the components whose size is searched
 * @param served the share of the horizon that it got through; its worth means something only at 1
 * @param balances the sum of its cash flows up to each year
 */
public record Candidate(Map<String, Double> sizes, double served, PaybackFigures worth, List<Double> balances) {
    /** Beyond what any missed payback comes to. */
    private static final double UNSERVED = 1e6;

    public Candidate {
        sizes = Collections.unmodifiableMap(new LinkedHashMap<>(sizes));
        balances = List.copyOf(balances);
    }

    public boolean servesAll() {
        return served == 1;
    }

    /** How far it is from being allowed; 0 where it serves the whole horizon and pays back in time. */
    double violation(OptionalDouble maxPayback) {
        return !servesAll()
                ? UNSERVED * (2 - served)
                : maxPayback.isPresent()
                        ? Math.min(UNSERVED, Math.max(0, worth.owedAfter(maxPayback.getAsDouble())))
                        : 0;
    }
}
