package entente.study.verdict;

import entente.model.Trace;
import entente.model.appraisal.Co2Mixing;
import entente.model.plan.Plan;
import entente.project.Names;
import entente.project.Units;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.component.Source;
import entente.project.contract.Actor;
import entente.project.economics.Co2Scope;
import entente.project.time.Horizon;
import entente.project.time.OperatingCase;
import entente.project.time.Timeline;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds each quota against the CO₂ that really came in under contracts. A solve cannot, because mixing is not linear. */
public final class TracedQuotas {
    private static final double UNSEEN = 1e-3;

    private TracedQuotas() {}

    /** One sentence for each actor whose quota the traced CO₂ breaks, with its worst period. */
    public static List<Message> breaches(Plan plan) {
        var whole = plan.project();
        var buyers = whole.actors().stream()
                .filter(actor -> whole.isEverSet(actor, Actor.QUOTA)
                        && whole.contracts().stream()
                                .anyMatch(contract -> contract.buyer().equals(actor.id())))
                .toList();
        var worst = new LinkedHashMap<String, Breach>();
        for (var each : buyers.isEmpty() ? List.<OperatingCase>of() : whole.operatingCases()) {
            var mixing = new Co2Mixing(plan, each, false);
            buyers.forEach(actor -> breachesOf(plan, each, whole.in(each).get(actor.id(), Actor.class), mixing)
                    .forEach(breach -> worst.merge(
                            actor.id(),
                            breach,
                            (one, other) -> one.traced - one.quota >= other.traced - other.quota ? one : other)));
        }
        return worst.entrySet().stream()
                .map(each -> {
                    var actor = whole.get(each.getKey(), Actor.class);
                    String unit = Units.of(whole, actor, Actor.QUOTA).orElse("");
                    return Message.of(
                            actor.values().flag(Actor.QUOTA_COUNTS_CONTRACTS)
                                    ? "plant.note.quotaUnderstated"
                                    : "plant.note.quotaUncounted",
                            Names.of(whole, actor),
                            Phrases.withUnit(each.getValue().traced, unit),
                            Phrases.withUnit(each.getValue().quota, unit));
                })
                .toList();
    }

    private record Breach(double traced, double quota) {}

    private static Stream<Breach> breachesOf(Plan plan, OperatingCase each, Actor actor, Co2Mixing mixing) {
        var project = plan.project().in(each);
        if (actor.quota().isEmpty()) {
            return Stream.empty();
        }
        double quota = actor.quota().getAsDouble();
        var carrier = project.carrierOf(actor);
        var emitted = new ArrayList<Timeline>();
        var produced = new ArrayList<Timeline>();
        var consumed = new ArrayList<Timeline>();
        for (var link : project.routes()) {
            var from = project.origin(link);
            var to = project.destination(link);
            if (to.holder().equals(actor.id())
                    && (project.contractOn(link).isPresent()
                            || (from.isOutside() && actor.quotaCounts(Co2Scope.PURCHASED)))) {
                emitted.add(mixing.along(link));
            }
            if (project.carrierOf(link).equals(carrier)) {
                var flow = plan.timeline(new Trace(link.id(), Trace.Measure.FLOW, each));
                if (from.produces() && from.owner().equals(actor.id())) {
                    produced.add(flow);
                }
                if (to.produces()
                        && to.owner().equals(actor.id())
                        && to.outputs().contains(carrier.orElseThrow().id())) {
                    consumed.add(flow);
                }
            }
        }
        project.ownedBy(actor, Component.class).stream()
                .filter(part -> actor.quotaCounts(
                        part instanceof Source || part instanceof Demand ? Co2Scope.PURCHASED : Co2Scope.DIRECT))
                .forEach(part -> emitted.add(mixing.addedBy(part)));
        double least = UNSEEN * produced.stream().mapToDouble(Timeline::peak).sum();
        return project.horizon().spans(actor.quotaPeriod()).stream()
                .filter(span -> total(produced, span) - total(consumed, span) > least)
                .map(span -> new Breach(total(emitted, span) / (total(produced, span) - total(consumed, span)), quota))
                .filter(breach -> breach.traced > quota + UNSEEN * (1 + quota));
    }

    private static double total(List<Timeline> rates, Horizon.Span span) {
        return rates.stream()
                .mapToDouble(rate -> IntStream.range(span.from(), span.to())
                        .mapToDouble(rate::at)
                        .sum())
                .sum();
    }
}
