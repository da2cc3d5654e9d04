package entente.study.rolling;

import entente.model.appraisal.PaybackFigures;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.study.Finding;
import entente.study.FindingFormat;
import entente.study.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * What the search for the sizing front has found, and all that it needs to go on.
 *
 * @param seeds the designs of the front under perfect foresight, with which it starts
 * @param weeks a week of operation of each design on the front, by its sizes
 */
public record Designs(
        List<Map<String, Double>> seeds,
        List<Candidate> simulated,
        Map<Map<String, Double>, Plan> weeks,
        boolean isComplete)
        implements Finding {
    public static final FindingFormat<Designs, Saved> FORMAT = new FindingFormat<>(
            "designs",
            Designs.class,
            Saved.class,
            (found, place) -> Saved.of(found, place),
            (saved, plans) -> saved.read(plans));

    public record Saved(List<Map<String, Double>> seeds, List<Design> simulated, List<Week> weeks, boolean complete) {
        record Design(Map<String, Double> sizes, double served, Worth worth, List<Double> balances) {}

        record Worth(double investment, double upkeep, double lifeCycleCost, double netIncome) {
            static Worth of(PaybackFigures figures) {
                return new Worth(figures.investment(), figures.upkeep(), figures.lifeCycleCost(), figures.netIncome());
            }

            PaybackFigures read() {
                return new PaybackFigures(investment, upkeep, lifeCycleCost, netIncome);
            }
        }

        record Week(Map<String, Double> design, int plan) {}

        static Saved of(Designs found, ToIntFunction<Plan> place) {
            return new Saved(
                    found.seeds,
                    found.simulated.stream()
                            .map(each ->
                                    new Design(each.sizes(), each.served(), Worth.of(each.worth()), each.balances()))
                            .toList(),
                    found.weeks.entrySet().stream()
                            .map(week -> new Week(week.getKey(), place.applyAsInt(week.getValue())))
                            .toList(),
                    found.isComplete);
        }

        Designs read(List<Plan> plans) {
            return new Designs(
                    seeds,
                    simulated.stream()
                            .map(each -> new Candidate(
                                    each.sizes(), each.served(), each.worth().read(), each.balances()))
                            .toList(),
                    weeks.stream().collect(Collectors.toMap(Week::design, week -> plans.get(week.plan()))),
                    complete);
        }
    }

    public static Optional<Designs> in(Result result) {
        return result.find(Designs.class);
    }

    /** Whether the result is of a search that this project only repeats, or gives another budget. */
    public static boolean canResume(Result result, Project project) {
        var budget = project.study().values().get(SizingFrontMethod.SIMULATIONS);
        return Designs.in(result).isPresent()
                && result.project()
                        .with(project.study().id(), SizingFrontMethod.SIMULATIONS, budget)
                        .asksTheSameAs(project);
    }

    public Designs {
        seeds = List.copyOf(seeds);
        simulated = List.copyOf(simulated);
        weeks = Map.copyOf(weeks);
    }

    /** The allowed designs than which none is both cheaper and richer in income, the cheapest first. */
    public List<Candidate> front(Project project) {
        var limit = project.study().values().typedNumber(SizingFrontMethod.MAX_PAYBACK);
        var front = new ArrayList<Candidate>();
        simulated.stream()
                .filter(design -> design.violation(limit) == 0)
                .sorted(Comparator.comparing(
                                (Candidate design) -> design.worth().lifeCycleCost())
                        .thenComparing(design -> -design.worth().netIncome())
                        .thenComparing(design -> design.sizes().toString()))
                .forEachOrdered(design -> {
                    if (front.isEmpty()
                            || design.worth().netIncome()
                                    > front.get(front.size() - 1).worth().netIncome() + 0.005) {
                        front.add(design);
                    }
                });
        return front;
    }

    /** The one that pays back soonest, or comes nearest to that, or else gets furthest. */
    public Optional<Candidate> best() {
        return simulated.stream()
                .min(Comparator.comparing((Candidate design) -> -design.served())
                        .thenComparing(design -> design.worth().payback().orElse(Double.POSITIVE_INFINITY))
                        .thenComparing(design ->
                                design.worth().upkeep() - design.worth().netIncome())
                        .thenComparing(design -> design.sizes().toString()));
    }

    /** The front, or where no design is allowed, the nearest. */
    public List<Candidate> shown(Project project) {
        return front(project).isEmpty() ? best().stream().toList() : front(project);
    }
}
