package entente.negotiation.preview;

import entente.model.plan.KeptPlan;
import entente.study.GroupMemory;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What a pool knows at one moment about all the plans of its network. The truth lies between two small programs: every
 * blend of its plans is possible, and nothing outside its relaxation is.
 *
 * @param plans in the order of the columns of {@code blends}
 * @param points the figures of each plan
 * @param relaxation the model's sums over time, within all the cuts
 * @param groups what the actors would spend alone and in groups, as far as that has been solved
 */
record Knowledge(
        PlanFigures figures,
        List<KeptPlan> plans,
        List<Vector> points,
        List<Cut> cuts,
        FigureSpace blends,
        FigureSpace relaxation,
        GroupMemory groups) {
    /** The figures of the plan with the least weighted sum. */
    Optional<Vector> bestPoint(Vector weights) {
        return points.stream().min(Comparator.comparingDouble(weights::dot));
    }

    /** The cut from a program that minimised exactly this sum. */
    Optional<Cut> solved(Vector weights) {
        return cuts.stream()
                .filter(cut -> cut.optimum().isPresent() && cut.weights().equals(weights))
                .findFirst();
    }
}
