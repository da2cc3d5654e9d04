package entente.study;

import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.StudySettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
        boolean isComplete) {
    public Designs {
        seeds = List.copyOf(seeds);
        simulated = List.copyOf(simulated);
        weeks = Map.copyOf(weeks);
    }

    /** The allowed designs than which none is both cheaper and richer in income, the cheapest first. */
    public List<Candidate> front(Project project) {
        var limit = project.study().values().typedNumber(StudySettings.MAX_PAYBACK);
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
