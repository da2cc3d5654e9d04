package entente.model.plan;

import entente.model.Trace.Measure;
import entente.model.accounts.Ledger;
import entente.numerics.Tolerances;
import entente.project.Project;
import entente.project.component.Capture;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Compressor;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Outlet;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.time.Timeline;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the sizes and flows of a plan that are so small, beside the rest of their carrier's, that they can only be the solver's
 * rounding. An interior point method leaves such values in place of zeros.
 */
public final class Dust {
    /** The timelines that a component cannot have unless it has a size. */
    private static final Set<Measure> NEED_A_SIZE = Set.of(
            Measure.LEVEL, Measure.CHARGE, Measure.DISCHARGE, Measure.POWER, Measure.COMPRESSOR, Measure.CAPTURED);

    private static final double HALF_A_CENT = 0.005;

    private final Plan plan;
    private final Project project;
    /** By link, its highest flow in any scenario. */
    private final Map<String, Double> peaks = new HashMap<>();
    /** By carrier, the rate against which its dust is judged. */
    private final Map<String, Double> scales = new HashMap<>();

    public Dust(Plan plan) {
        this.plan = plan;
        project = plan.project();
        plan.timelines().forEach((trace, timeline) -> {
            if (trace.measure() == Measure.FLOW) {
                peaks.merge(trace.element(), timeline.peak(), Math::max);
            }
        });
        project.routes().forEach(link -> scales.merge(carrierOf(link), peak(link), Math::max));
        // All of a carrier's flows may be dust, as when it only feeds a converter that is not built. So a scale passes
        // through each
        // converter, and a second time for two converters in a row.
        for (int pass = 0; pass < 2; pass++) {
            var throughputs = project.all(Converter.class).stream()
                    .map(converter -> Map.entry(converter, throughputScale(converter)))
                    .toList();
            throughputs.forEach(each -> ratios(each.getKey())
                    .forEach((carrier, ratio) -> scales.merge(carrier, ratio * each.getValue(), Math::max)));
        }
    }

    /**
     * The plan with zero for each added size and each link that stays within this share of its scale. Empty if there is none, or if that
     * would change anyone's accounts by more than rounding. The caller must audit it, since a tiny flow may still be needed.
     */
    public Optional<Plan> removedUpTo(double share) {
        var sizes = new LinkedHashMap<>(plan.sizes());
        var unbuilt = new HashSet<String>();
        for (var component : project.optimised()) {
            var size = component.size().orElseThrow();
            double added = size.added(plan.size(component.id()));
            if (added > 0 && added <= share * sizeScale(component) && size.lowest() == size.existing()) {
                sizes.put(component.id(), size.existing());
                unbuilt.add(component.id());
            }
        }
        var idle = project.routes().stream()
                .filter(link -> peak(link) > 0
                        && peak(link) <= share * scale(carrierOf(link))
                        && !feedsSmallDemand(link, share))
                .map(Link::id)
                .collect(Collectors.toSet());
        var timelines = new HashMap<>(plan.timelines());
        timelines.replaceAll((trace, timeline) -> {
            boolean isDust = trace.measure() == Measure.FLOW
                    ? idle.contains(trace.element())
                    : NEED_A_SIZE.contains(trace.measure())
                            && sizes.getOrDefault(trace.element(), 1.0) == 0
                            && !(project.elements().get(trace.element()) instanceof Outlet);
            return isDust && timeline.peak() > 0 ? Timeline.generate(timeline.length(), step -> 0) : timeline;
        });
        if (unbuilt.isEmpty() && timelines.equals(plan.timelines())) {
            return Optional.empty();
        }
        return Optional.of(rebooked(new Plan(project, sizes, timelines, plan.ledger(), plan.proof()), unbuilt))
                .filter(this::keepsAccounts);
    }

    private boolean feedsSmallDemand(Link link, double share) {
        return project.destination(link) instanceof Demand demand
                && peak(link)
                        > Math.sqrt(share)
                                * project.timeline(demand, Demand.DEMAND).peak();
    }

    /** Works out the ledger's amounts again, and keeps its entries in their order. */
    private Plan rebooked(Plan clean, Set<String> unbuilt) {
        var fresh = clean.rebooked().ledger();
        var amounts = new HashMap<List<Object>, Double>();
        Stream.concat(fresh.entries().stream(), fresh.expected().entries().stream())
                .forEach(entry -> amounts.put(List.of(entry.heading(), entry.operatingCase()), entry.amount()));
        var entries = plan.ledger().entries().stream()
                .map(entry -> {
                    var heading = entry.heading();
                    if (!heading.category().isOfBuilding()) {
                        return entry.withAmount(amounts.getOrDefault(List.of(heading, entry.operatingCase()), 0.0));
                    }
                    var component = project.get(heading.element(), Component.class);
                    return !unbuilt.contains(component.id()) && clean.size(component.id()) > 0
                            ? entry
                            : entry.withAmount(
                                    switch (heading.category()) {
                                        case UPKEEP -> clean.upkeep(component);
                                        case CO2_EMBODIED -> clean.embodied(component);
                                        default -> clean.investment(component);
                                    });
                })
                .toList();
        return new Plan(project, clean.sizes(), clean.timelines(), new Ledger(project, entries), plan.proof());
    }

    /** An actor with a red line may owe it to a tiny trade, so only its own money counts as its scale. */
    private boolean keepsAccounts(Plan clean) {
        var before = plan.ledger();
        var gross = new HashMap<String, Double>();
        before.totals().stream()
                .filter(total -> total.heading().category().isMoney())
                .forEach(total -> gross.merge(total.heading().account(), Math.abs(total.amount()), Double::sum));
        double whole = gross.values().stream().mapToDouble(Double::doubleValue).sum();
        return Math.abs(clean.ledger().co2() - before.co2()) <= Tolerances.AUDIT * (1 + before.grossCo2())
                && gross.entrySet().stream().allMatch(account -> {
                    double change = clean.ledger().netCostOf(account.getKey()) - before.netCostOf(account.getKey());
                    boolean endangersRedLine = change > 0
                            && project.find(account.getKey(), Actor.class)
                                    .filter(actor -> actor.isSet(Actor.MUST_HAVE))
                                    .isPresent();
                    return Math.abs(change)
                            <= HALF_A_CENT + Tolerances.FEASIBILITY * (endangersRedLine ? account.getValue() : whole);
                });
    }

    /** In the unit of the component's size. */
    private double sizeScale(Component component) {
        if (component instanceof Capture capture) {
            var converter = project.get(capture.converter(), Converter.class);
            return converter.co2PerOutput() * scale(converter.output());
        }
        if (component instanceof Compressor compressor) {
            return compressor.work()
                    * project.get(compressor.powerCarrier(), Carrier.class).perKwh()
                    * scale(compressor.carrier());
        }
        double rate = component.isCounted()
                ? 1
                : component.measuredCarrier().map(this::scale).orElse(0.0);
        return component.stock().isPresent()
                ? rate * Math.max(1, project.horizon().stepHours())
                : rate;
    }

    /** The throughput at which the converter would reach the scale of its main input or of its main output, whichever is more. */
    private double throughputScale(Converter converter) {
        return Math.max(scale(converter.input()), scale(converter.output()) / converter.outputPerInput());
    }

    private static Map<String, Double> ratios(Converter converter) {
        return Stream.concat(converter.inputs().stream(), converter.outputs().stream())
                .distinct()
                .collect(Collectors.toMap(
                        carrier -> carrier,
                        carrier -> Math.max(converter.inputRatio(carrier), converter.outputRatio(carrier))));
    }

    private double scale(String carrier) {
        return scales.getOrDefault(carrier, 0.0);
    }

    private double peak(Link link) {
        return peaks.getOrDefault(link.id(), 0.0);
    }

    private String carrierOf(Link link) {
        return project.carrierOf(link).orElseThrow().id();
    }
}
