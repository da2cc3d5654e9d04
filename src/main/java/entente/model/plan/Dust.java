package entente.model.plan;

import entente.model.Trace;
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
import entente.project.component.Size;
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
            } else if (trace.measure() == Measure.FALLBACK) {
                scales.merge(project.get(trace.element(), Demand.class).carrier(), timeline.peak(), Math::max);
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
        var timelines = new HashMap<>(plan.timelines());
        for (var component : project.components()) {
            double before = component.size().map(Size::existing).orElse(0.0);
            for (var addition : Addition.of(plan, component)) {
                var size = addition.part().size().orElseThrow();
                double added = addition.size() - before;
                if (added > 0 && added <= share * sizeScale(component) && size.optimised() && size.lowest() <= before) {
                    setSize(addition, before, timelines);
                    unbuilt.add(component.id());
                } else {
                    before = addition.size();
                }
            }
            if (unbuilt.contains(component.id())) {
                sizes.put(component.id(), before);
            }
        }
        var idle = project.routes().stream()
                .filter(link -> peak(link) > 0
                        && peak(link) <= share * scale(carrierOf(link))
                        && !feedsSmallDemand(link, share))
                .map(Link::id)
                .collect(Collectors.toSet());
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

    private void setSize(Addition addition, double size, Map<Trace, Timeline> timelines) {
        project.operatingCases().stream()
                .filter(each -> project.chronology().stageOf(each.period()).equals(addition.stage()))
                .forEach(each ->
                        timelines.replace(new Trace(addition.part().id(), Measure.SIZE, each), Timeline.of(size)));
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
                    boolean stays = (!unbuilt.contains(component.id()) && clean.size(component.id()) > 0)
                            || heading.category() == Ledger.Category.GRANT_WITHHELD;
                    return stays
                            ? entry
                            : entry.withAmount(Addition.of(clean, component).stream()
                                    .filter(addition -> addition.vintage()
                                            .equals(entry.operatingCase().period()))
                                    .mapToDouble(addition -> addition.entry(heading.category()))
                                    .sum());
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
                                    .filter(Actor::hasRedLine)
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
