package entente.model.formulation;

import entente.project.Upstream;
import entente.project.component.Converter;
import entente.project.component.Source;
import entente.project.contract.Actor;
import java.util.ArrayList;
import java.util.List;

/** In each period, an actor's CO₂ is at most its quota × what it produces. Written after every component. */
record QuotaFormulation(OperationBlock block, Actor actor) {
    void write() {
        actor.quota()
                .ifPresent(quota -> block.limitTotals(
                        actor,
                        Actor.QUOTA,
                        block.horizon.spans(actor.quotaPeriod()),
                        Rate.sum(List.of(
                                block.books.co2InQuotaOf(actor, block.project.period()),
                                block.sizing.books.co2InQuotaOf(actor, block.project.period()),
                                bought())),
                        produced().times(quota)));
    }

    /** The CO₂ that comes in under contracts, where the quota counts it. */
    private Rate bought() {
        return Rate.sum(block.project.contracts().stream()
                .filter(contract ->
                        contract.buyer().equals(actor.id()) && actor.values().flag(Actor.QUOTA_COUNTS_CONTRACTS))
                .map(contract ->
                        block.flows.along(contract.link()).times(new Upstream(block.project).co2Of(contract.link())))
                .toList());
    }

    /** What its own sources give, and what its converters give beyond what they take. */
    private Rate produced() {
        String carrier = block.project.carrierOf(actor).orElseThrow().id();
        var parts = new ArrayList<Rate>();
        for (var source : block.project.ownedBy(actor, Source.class)) {
            parts.add(block.flows.outOf(source, carrier));
        }
        for (var converter : block.project.ownedBy(actor, Converter.class)) {
            double gain = converter.outputRatio(carrier) - converter.inputRatio(carrier);
            if (gain > 0) {
                var made = converter.running().hasState() && carrier.equals(converter.output())
                        ? block.flows
                                .output(converter)
                                .minus(block.flows.throughput(converter).times(converter.inputRatio(carrier)))
                        : block.flows.throughput(converter).times(gain);
                parts.add(made.minus(block.surplus(converter, carrier)));
            }
        }
        return Rate.sum(parts);
    }
}
