package entente.model.plan;

import entente.project.component.Carrier;
import entente.project.component.Outlet;
import entente.project.component.Source;
import entente.project.contract.Link;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * What becomes of the output that a project's own sources of one carrier could give within the horizon. A source counts as
 * the project's own if it has a size, or may not spill.
 *
 * @param dumped what goes to an outlet that pays nothing, plus what is spilled
 */
public record Generation(Carrier carrier, double total, double sold, double dumped) {
    public static List<Generation> of(Plan plan) {
        var project = plan.project();
        var spilled = plan.spilled();
        return project.all(Carrier.class).stream()
                .map(carrier -> {
                    var own = project.all(Source.class).stream()
                            .filter(source -> source.carrier().equals(carrier.id())
                                    && (source.size().isPresent() || !source.maySpill()))
                            .map(Source::id)
                            .toList();
                    double lost = own.stream()
                            .mapToDouble(id -> spilled.getOrDefault(id, 0.0))
                            .sum();
                    ToDoubleFunction<Predicate<Link>> carried = wanted -> project.links().stream()
                            .filter(wanted)
                            .mapToDouble(plan::quantity)
                            .sum();
                    Function<Boolean, Predicate<Link>> toOutlet = pays -> link -> project.destination(link)
                                    instanceof Outlet outlet
                            && outlet.carrier().equals(carrier.id())
                            && pays == (project.timeline(outlet, Outlet.PRICE).peak() > 0);
                    return new Generation(
                            carrier,
                            lost + carried.applyAsDouble(link -> own.contains(link.from())),
                            carried.applyAsDouble(toOutlet.apply(true)),
                            lost + carried.applyAsDouble(toOutlet.apply(false)));
                })
                .filter(generation -> generation.total > 0)
                .toList();
    }

    /** The output that is neither sold nor dumped. Reselling what was bought lowers it, but never below zero. */
    public double usedLocally() {
        return Math.max(0, total - sold - dumped);
    }
}
