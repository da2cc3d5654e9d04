package entente.present.chart.flow;

import entente.model.Trace.Measure;
import entente.model.plan.Totals;
import entente.present.chart.flow.FlowGraph.Node;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Compressor;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.GasStorage;
import entente.project.component.Outlet;
import entente.project.component.Storage;
import entente.project.contract.Link;
import entente.project.time.Horizon.Span;
import entente.text.Numbers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The flow of one carrier, or of the energy in all, along the links, with what is lost and what is stored. */
final class PhysicalFlows {
    private final Totals totals;
    private final Project project;
    private final Span span;
    private final SankeyQuantity matter;
    private final boolean byActor;
    private final Places places;
    private final FlowGraph.Builder flows = new FlowGraph.Builder();
    private final Map<String, Double> taken = new HashMap<>();
    private final Map<String, Double> given = new HashMap<>();
    private final Map<Node, Double> made = new LinkedHashMap<>();
    private final Map<Node, Double> used = new LinkedHashMap<>();

    PhysicalFlows(Totals totals, Span span, SankeyQuantity matter, boolean byActor) {
        this.totals = totals;
        this.span = span;
        this.matter = matter;
        this.byActor = byActor;
        project = totals.plan().project();
        places = new Places(project);
    }

    /** The labels show each amount times the factor. */
    FlowGraph graph(double factor) {
        project.routes().forEach(this::carry);
        project.all(Demand.class).stream().filter(Demand::hasFallback).forEach(this::fallBack);
        project.components().forEach(this::balance);
        // A node that only gives is the beginning of its flow, and one that only takes is the end. Others need one.
        var begin = made.keySet().stream()
                .filter(node -> flows.touches(node, true) || !flows.touches(node, false))
                .toList();
        var end = used.keySet().stream()
                .filter(node -> flows.touches(node, false) || !flows.touches(node, true) || begin.contains(node))
                .toList();
        made.forEach((node, amount) -> {
            if (begin.contains(node) || (end.contains(node) && used.getOrDefault(node, 0.0) > 0)) {
                flows.add(Places.end("made", node), node, amount, node.colour());
            }
        });
        end.forEach(node -> flows.add(node, Places.end("used", node), used.getOrDefault(node, 0.0), node.colour()));
        String unit =
                project.find(matter.carrier(), Carrier.class).map(Carrier::unit).orElse("MWh");
        return flows.build(amount -> Numbers.withUnit(factor * amount, unit));
    }

    private double worth(String carrier) {
        return matter.sort() == SankeyQuantity.Sort.ENERGY
                ? project.get(carrier, Carrier.class).energyContent().orElse(0)
                : carrier.equals(matter.carrier()) ? 1 : 0;
    }

    private Node node(Component component) {
        return byActor && !component.isOutside() ? places.account(component.owner()) : places.component(component);
    }

    private void carry(Link link) {
        String carrier = project.carrierOf(link).orElseThrow().id();
        double amount = worth(carrier) == 0 ? 0 : worth(carrier) * totals.of(link.id(), Measure.FLOW, span);
        given.merge(link.from(), amount, Double::sum);
        taken.merge(link.to(), amount, Double::sum);
        var from = node(project.origin(link));
        var to = node(project.destination(link));
        if (!from.equals(to)) {
            flows.add(from, to, amount, colour(carrier, from));
        }
    }

    private void fallBack(Demand demand) {
        double amount = worth(demand.carrier()) * totals.of(demand.id(), Measure.FALLBACK, span);
        taken.merge(demand.id(), amount, Double::sum);
        flows.add(Places.end("fallback"), node(demand), amount, Places.GREY);
    }

    /** The giver's, where colours tell actors apart. */
    private String colour(String carrier, Node giver) {
        return matter.sort() == SankeyQuantity.Sort.ENERGY || project.actors().isEmpty()
                ? places.colour(carrier)
                : giver.colour();
    }

    private void balance(Component component) {
        var node = node(component);
        double surplus = taken.getOrDefault(component.id(), 0.0) - given.getOrDefault(component.id(), 0.0);
        if (component
                .stock()
                .filter(stock -> worth(stock.carrier()) > 0 || component instanceof Storage)
                .isPresent()) {
            store(
                    component.stock().orElseThrow(),
                    node,
                    surplus,
                    component instanceof GasStorage vessel
                            && matter.sort() == SankeyQuantity.Sort.ENERGY
                            && vessel.compresses());
        } else if (component instanceof Converter converter && surplus > 0 && losesTheRest(converter)) {
            flows.add(node, Places.end("losses"), surplus, Places.GREY);
        } else if (component instanceof Compressor && matter.sort() == SankeyQuantity.Sort.ENERGY) {
            flows.add(node, Places.end("losses"), Math.max(0, surplus), Places.GREY);
        } else if (component instanceof Outlet && byActor && !component.isOutside()) {
            flows.add(node, Places.end("outlet", node), surplus, node.colour());
        } else if (surplus != 0 && !onlyPassesOn(component)) {
            (surplus > 0 ? used : made).merge(node, Math.abs(surplus), Double::sum);
        }
    }

    private boolean onlyPassesOn(Component component) {
        return component.inputs().stream().allMatch(carrier -> worth(carrier) == 0 || component.passesOn(carrier))
                && component.outputs().stream().anyMatch(component::passesOn);
    }

    /** What goes into a carrier of unknown energy content is used, not lost. */
    private boolean losesTheRest(Converter converter) {
        return matter.sort() == SankeyQuantity.Sort.ENERGY
                && converter.outputs().stream().allMatch(carrier -> worth(carrier) > 0);
    }

    private void store(Storage storage, Node node, double surplus, boolean compresses) {
        double worth = worth(storage.carrier());
        var level = totals.plan().timeline(storage.id(), Measure.LEVEL);
        double gain = worth * (level.at(span.to()) - level.at(span.from()));
        double drawn = worth * totals.of(storage.id(), Measure.DISCHARGE, span) / storage.dischargeEfficiency();
        String colour = colour(storage.carrier(), node);
        flows.add(node, Places.end(gain > 0 ? "laterStock" : "earlierStock"), gain, colour);
        flows.add(node, node, Math.max(0, drawn + Math.min(0, gain)), colour);
        if (compresses || storage.losesOnRoundTrip() || storage.selfDischarge() > 0) {
            flows.add(node, Places.end("losses"), Math.max(0, surplus - gain), Places.GREY);
        }
    }
}
