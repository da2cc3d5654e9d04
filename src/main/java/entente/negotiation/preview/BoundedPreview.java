package entente.negotiation.preview;

import entente.project.Method;
import entente.project.Project;
import entente.study.NoPlan;
import entente.study.Result;
import entente.study.fairness.FairnessLevels;
import entente.study.methods.Methods;
import entente.study.methods.Study;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * A preview that is good enough to be shown.
 *
 * @param error how far the fair deal's lowest satisfaction is proven to lie from the exact one at the most, before any is
 *     given up for less CO₂. Empty where nothing is proven, as under another method.
 */
public record BoundedPreview(Result result, OptionalDouble error) {
    /** With more doubt than this, a preview would mislead more than it tells. */
    public static final double WIDEST = 0.05;

    /** The other methods rest on groups, marginal values or a product of gains, which a pool's cuts do not bound. */
    private static final Set<Method> PREVIEWED = Set.of(Methods.LEXIMIN, Methods.GOAL, Methods.LEAST_COST);

    /** Empty where the pool does not yet know enough about these terms. */
    public static Optional<BoundedPreview> of(Project project, PlanPool pool) {
        return of(project, pool, WIDEST);
    }

    /** As {@link #of(Project, PlanPool)}, with another limit to the doubt. */
    public static Optional<BoundedPreview> of(Project project, PlanPool pool, double widest) {
        var known = pool.knowledge()
                .filter(any ->
                        PREVIEWED.contains(project.study().method()) && pool.canPreview() && pool.serves(project));
        try (var programs = new SmallPrograms()) {
            var table = known.flatMap(each -> PreviewTable.of(project, each, programs))
                    .orElse(null);
            if (table == null) {
                return Optional.empty();
            }
            var method = project.study().method();
            if (method == Methods.LEXIMIN
                    && pool.network().hasOneModel()
                    && !table.ranked().isEmpty()) {
                var level = LowestLevel.of(table, programs).filter(found -> found.high() - found.low() <= 2 * widest);
                return level.isEmpty() ? Optional.empty() : bounded(blend(table), level.get(), widest);
            }
            // The cheapest plan is not among the probes' plans, so it must have been solved once.
            boolean isTrusted = (method != Methods.LEAST_COST || pool.studied().contains(method.key()))
                    && table.stakes().stream().allMatch(Stake::isSure)
                    && new Doubts(table, programs).aboutDeal().stream().allMatch(probe -> probe.worth() <= widest / 2);
            return isTrusted ? Optional.of(new BoundedPreview(blend(table), OptionalDouble.empty())) : Optional.empty();
        } catch (NoPlan beyondThePool) {
            // Only the exact solve can say that there is no plan.
            return Optional.empty();
        }
    }

    private static Result blend(PreviewTable table) throws NoPlan {
        return Study.preview(table.typed(), table.known().plans());
    }

    private static Optional<BoundedPreview> bounded(Result result, LowestLevel level, double widest) {
        double error = level.distanceFrom(lowestLevel(result));
        return error <= widest ? Optional.of(new BoundedPreview(result, OptionalDouble.of(error))) : Optional.empty();
    }

    /** The figure of a fair deal that the error is about. Without a deterioration it is the lowest bar. */
    public static double lowestLevel(Result deal) {
        return deal.project().study().deterioration() > 0
                ? FairnessLevels.in(deal).get(0).satisfaction()
                : deal.standings().stream()
                        .flatMapToDouble(standing -> standing.satisfaction().stream())
                        .min()
                        .orElseThrow();
    }
}
