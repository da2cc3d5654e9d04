package entente.model.appraisal;

import entente.model.Trace;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the product carries when it arrives: its traced CO₂ and its certificates. Amounts are for one horizon, as a mean over the years and the scenarios. */
public final class Footprints {
    /** Less than this is a solver's rounding, and has no footprint. */
    private static final double UNUSED = 1e-3;

    private final Plan plan;
    private final Project project;
    private final Map<String, Double> alongLinks = new HashMap<>();
    private final Map<String, Double> endingAt = new HashMap<>();

    /**
     * What some quantity of a carrier brings with it.
     *
     * @param quantity of the carrier
     * @param co2 in kg, in all of that quantity
     * @param certified how much of that quantity is certified as renewable
     */
    public record Footprint(Carrier carrier, double quantity, double co2, double certified, double lowCarbon) {
        public double co2PerUnit() {
            return co2 / quantity + 0.0;
        }

        public double certifiedShare() {
            return certified / quantity;
        }
    }

    public Footprints(Plan plan) {
        this.plan = plan;
        project = plan.project();
        for (var each : project.operatingCases()) {
            var mixing = new Co2Mixing(plan, each, true);
            double share = project.shareOf(each);
            project.routes()
                    .forEach(link -> alongLinks.merge(
                            link.id(),
                            share
                                    * project.horizon().stepHours()
                                    * mixing.along(link).sum(),
                            Double::sum));
            project.components().forEach(part -> endingAt.merge(part.id(), share * mixing.endingAt(part), Double::sum));
        }
    }

    /** Empty for a link that carries nothing. */
    public Optional<Footprint> of(Link link) {
        return of(List.of(link), project.carrierOf(link).orElseThrow(), List.of());
    }

    /** Of what the actor's demands use, fallbacks included. For an actor without a demand, it is that of what the actor sells of its carrier. */
    public Optional<Footprint> of(Actor actor) {
        var demands = project.ownedBy(actor, Demand.class);
        var own = project.carrierOf(actor);
        var used = Stream.of(own, project.product())
                .flatMap(Optional::stream)
                .filter(carrier ->
                        demands.stream().anyMatch(demand -> demand.carrier().equals(carrier.id())))
                .findFirst()
                .or(() -> demands.stream().findFirst().map(demand -> project.get(demand.carrier(), Carrier.class)));
        if (used.isPresent()) {
            var served = demands.stream()
                    .filter(demand -> demand.carrier().equals(used.get().id()))
                    .toList();
            return of(
                    served.stream()
                            .flatMap(demand -> project.wiring().routesTo(demand).stream())
                            .toList(),
                    used.get(),
                    served);
        }
        return own.flatMap(carrier -> of(
                project.wiring().linksOf(actor.id()).stream()
                        .filter(link -> project.origin(link).holder().equals(actor.id())
                                && project.carrierOf(link).equals(own)
                                && (project.contractOn(link).isPresent()
                                        || project.destination(link).isSink()))
                        .toList(),
                carrier,
                List.of()));
    }

    private Optional<Footprint> of(List<Link> links, Carrier carrier, List<Demand> demands) {
        double quantity = links.stream().mapToDouble(plan::quantity).sum()
                + demands.stream().mapToDouble(plan::fallback).sum();
        double co2 = demands.isEmpty()
                ? links.stream()
                        .mapToDouble(link -> alongLinks.getOrDefault(link.id(), 0.0))
                        .sum()
                : demands.stream().mapToDouble(this::endingAt).sum();
        return Optional.of(new Footprint(
                        carrier,
                        quantity,
                        co2,
                        amount(links, Trace.Measure.CERTIFIED),
                        amount(links, Trace.Measure.LOW_CARBON)))
                .filter(any -> quantity > UNUSED);
    }

    private double amount(List<Link> links, Trace.Measure grade) {
        return project.horizon().stepHours()
                * links.stream()
                        .mapToDouble(link -> plan.timeline(link.id(), grade).sum())
                        .sum();
    }

    /** The kilograms that end at the component. Over all components they add up to what was purchased and emitted, less what was captured. */
    public double endingAt(Component part) {
        return endingAt.getOrDefault(part.id(), 0.0);
    }
}
