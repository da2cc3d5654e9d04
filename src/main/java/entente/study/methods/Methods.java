package entente.study.methods;

import entente.project.MethodList;
import entente.study.FindingFormat;
import entente.study.StudyMethod;
import entente.study.alone.Alone;
import entente.study.fairness.GoalMethod;
import entente.study.fairness.LeximinMethod;
import entente.study.fairness.NashMethod;
import entente.study.front.ParetoMethod;
import entente.study.groups.Stability;
import entente.study.groups.StableMethod;
import entente.study.market.MarketMethod;
import entente.study.rolling.RollingMethod;
import entente.study.rolling.SizingFrontMethod;
import entente.study.scales.PayoffTable;
import entente.study.verdict.Caution;
import entente.study.verdict.Departures;
import entente.study.verdict.Efficiency;
import entente.study.verdict.TruerScales;
import entente.study.verdict.WaysToShare;
import java.util.List;
import java.util.stream.Stream;

/** The one list of methods. A new method needs its class, and a place in this list. */
public final class Methods implements MethodList {
    public static final StudyMethod LEAST_COST = new LeastCostMethod();
    public static final StudyMethod GOAL = new GoalMethod();
    public static final StudyMethod LEXIMIN = new LeximinMethod();
    public static final StudyMethod NASH = new NashMethod();
    public static final StudyMethod STABLE = new StableMethod();
    public static final StudyMethod MARKET = new MarketMethod();
    public static final StudyMethod PARETO = new ParetoMethod();
    public static final StudyMethod ROLLING = new RollingMethod();
    public static final StudyMethod SIZING_FRONT = new SizingFrontMethod();

    // The study's settings are built from this list, so no method may use them in a static field or its constructor.
    private static final List<StudyMethod> ALL =
            List.of(LEAST_COST, GOAL, LEXIMIN, NASH, STABLE, MARKET, PARETO, ROLLING, SIZING_FRONT);

    @Override
    public List<StudyMethod> all() {
        return ALL;
    }

    public static StudyMethod named(String key) {
        return ALL.stream()
                .filter(method -> method.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** How each finding is saved: those of the methods, and those that a study adds to any of them. */
    public static List<FindingFormat<?, ?>> findings() {
        return Stream.concat(
                        ALL.stream().flatMap(method -> method.findings().stream()),
                        Stream.<FindingFormat<?, ?>>of(
                                PayoffTable.FORMAT,
                                ComparedMethods.FORMAT,
                                Alone.FORMAT,
                                Efficiency.FORMAT,
                                TruerScales.FORMAT,
                                Stability.FORMAT,
                                WaysToShare.FORMAT,
                                Departures.FORMAT,
                                Caution.FORMAT))
                .distinct()
                .toList();
    }
}
