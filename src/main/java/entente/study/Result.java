package entente.study;

import entente.lp.search.Solvers;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.StudySettings.Method;
import entente.text.Message;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a study found. Every plan in it has passed the audit.
 *
 * @param gap the largest relative distance of any of its programs from a proven bound
 * @param levels of a fair deal, lowest first
 * @param notes whole sentences on anything that is missing from it
 */
public record Result(
        Plan plan,
        double gap,
        Map<String, Scale> scales,
        List<Level> levels,
        List<CurvePoint> curve,
        List<PayoffRow> payoff,
        List<Message> notes,
        Solvers.Tally tally,
        Alternatives alternatives,
        Extras extras) {
    /** A plan with nothing around it yet. */
    static Result of(Plan plan, double gap, Solvers.Tally tally, Extras extras) {
        return new Result(
                plan, gap, Map.of(), List.of(), List.of(), List.of(), List.of(), tally, Alternatives.NONE, extras);
    }

    public List<Plan> front() {
        return extras.front();
    }

    /** Every plan that can be put in front, with repeats. */
    public Stream<Plan> plans() {
        return Stream.of(
                        Stream.of(plan),
                        curve.stream().map(CurvePoint::plan),
                        alternatives.plans().values().stream(),
                        front().stream(),
                        extras.foresight().stream())
                .flatMap(plans -> plans);
    }
    /**
     * What a survey found under each method, with the same targets.
     *
     * @param excuses why a method has no plan
     * @param isComplete whether the survey ran to its end
     */
    public record Alternatives(Map<Method, Plan> plans, Map<Method, Message> excuses, boolean isComplete) {
        static final Alternatives NONE = new Alternatives(Map.of(), Map.of(), false);

        public Alternatives {
            plans = Map.copyOf(plans);
            excuses = Map.copyOf(excuses);
        }
    }

    /** The same with another of its plans in front, such as a point of the CO₂ curve. */
    public Result showing(Plan other) {
        return new Result(
                other,
                gap,
                scales,
                levels,
                curve,
                payoff,
                notes,
                tally,
                alternatives,
                other.equals(plan) ? extras : extras.withPrices(List.of()));
    }

    /** The same with each plan replaced, as by what happens in one scenario. */
    public Result mapping(UnaryOperator<Plan> change) {
        var methods = new EnumMap<Method, Plan>(Method.class);
        alternatives.plans().forEach((method, other) -> methods.put(method, change.apply(other)));
        return new Result(
                change.apply(plan),
                gap,
                scales,
                levels,
                curve.stream()
                        .map(point -> new CurvePoint(point.deterioration(), change.apply(point.plan())))
                        .toList(),
                payoff,
                notes,
                tally,
                new Alternatives(methods, alternatives.excuses(), alternatives.isComplete()),
                extras.mapping(change));
    }

    /** The actors that cannot rise above this satisfaction unless one who is no better off loses. */
    public record Level(double satisfaction, List<String> actors) {}

    /** The plan of least CO₂ when each satisfaction may fall by the deterioration. */
    public record CurvePoint(double deterioration, Plan plan) {}

    public Project project() {
        return plan.project();
    }

    public boolean isOptimal() {
        return gap == 0;
    }

    public List<Standing> standings() {
        return standingsIn(plan);
    }

    /** How the actors fare in any plan of this project, under this result's targets. */
    public List<Standing> standingsIn(Plan other) {
        return project().actors().stream()
                .map(actor -> new Standing(actor, other.outcome(actor), Optional.ofNullable(scales.get(actor.id()))))
                .toList();
    }

    public double satisfactionSum() {
        return standings().stream()
                .mapToDouble(standing -> standing.satisfaction().orElse(0))
                .sum();
    }
}
