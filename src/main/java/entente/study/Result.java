package entente.study;

import entente.lp.search.Solvers;
import entente.model.plan.Plan;
import entente.model.plan.Proof;
import entente.project.Project;
import entente.project.time.Period;
import entente.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a study found. Every plan in it has passed the audit.
 *
 * @param scales of the actors, by id
 * @param notes whole sentences on anything that is missing from it
 * @param isComplete whether a study that keeps adding to its result, such as a search or a comparison, ran to its end
 */
public record Result(
        Plan plan,
        Map<String, Scale> scales,
        List<Finding> findings,
        List<Message> notes,
        Statistics statistics,
        boolean isComplete) {
    /** How many programs the study solved, and the largest gap that any of them ended with. */
    public record Statistics(Solvers.Tally tally, double largestGap) {}

    public Result {
        findings = List.copyOf(findings);
        notes = List.copyOf(notes);
    }

    /** A plan with nothing around it yet. */
    public static Result of(Plan plan, Statistics statistics) {
        return new Result(plan, Map.of(), List.of(), List.of(), statistics, false);
    }

    public <F extends Finding> Optional<F> find(Class<F> type) {
        return findings.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** With this finding in place of any of its type. */
    public Result with(Finding finding) {
        var others = findings.stream().filter(other -> other.getClass() != finding.getClass());
        return new Result(
                plan, scales, Stream.concat(others, Stream.of(finding)).toList(), notes, statistics, isComplete);
    }

    /** With this plan in place of its own, and every finding kept. */
    public Result withPlan(Plan other) {
        return new Result(other, scales, findings, notes, statistics, isComplete);
    }

    public Result withScales(Map<String, Scale> others) {
        return new Result(plan, others, findings, notes, statistics, isComplete);
    }

    public Result withNotes(List<Message> others) {
        return new Result(plan, scales, findings, others, statistics, isComplete);
    }

    public Result with(Statistics other) {
        return new Result(plan, scales, findings, notes, other, isComplete);
    }

    public Result complete(boolean hasEnded) {
        return new Result(plan, scales, findings, notes, statistics, hasEnded);
    }

    /** Every plan that can be put in front, with repeats. */
    public Stream<Plan> plans() {
        return Stream.concat(Stream.of(plan), findings.stream().flatMap(finding -> finding.plans().stream()));
    }

    /** The same with another of its plans in front, such as a point of the CO₂ curve. */
    public Result showing(Plan other) {
        var kept = findings.stream()
                .filter(finding -> !finding.isTiedToPlan() || other.equals(plan))
                .toList();
        return new Result(other, scales, kept, notes, statistics, isComplete);
    }

    /** The same with each plan replaced, as by what happens in one scenario. */
    public Result mapping(UnaryOperator<Plan> change) {
        var changed = findings.stream()
                .filter(finding -> !finding.isOfTheMean())
                .map(finding -> finding.mapping(change))
                .toList();
        return new Result(change.apply(plan), scales, changed, notes, statistics, isComplete);
    }

    public Project project() {
        return plan.project();
    }

    /** The plan's own proof, weakened by any gap in the method's other programs, such as the other points of a front. */
    public Proof proof() {
        return plan.proof().restingOn(statistics.largestGap());
    }

    public boolean isOptimal() {
        return proof().gap() == 0;
    }

    public Solvers.Tally tally() {
        return statistics.tally();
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

    /** What happens in one period. Scales and verdicts are about the whole life, so it has none. */
    public Result in(Period period) {
        return new Result(plan.in(period), Map.of(), List.of(), List.of(), statistics, isComplete);
    }
}
