package entente.model.formulation;

import entente.project.Actor;
import entente.project.Converter;
import entente.project.Source;
import java.util.ArrayList;
import java.util.List;

/** In each period, an actor's CO₂ is at most its quota × what it produces. Written after every component. */
record QuotaFormulation(Draft draft, Actor actor) {
    void write() {
        actor.quota()
                .ifPresent(quota -> draft.limitTotals(
                        actor,
                        Actor.QUOTA,
                        draft.horizon.spans(actor.quotaPeriod()),
                        Rate.sum(List.of(draft.books.co2InQuotaOf(actor), draft.design.books.co2InQuotaOf(actor))),
                        produced().times(quota)));
    }

    /** What its own sources give, and what its converters give beyond what they take. */
    private Rate produced() {
        String carrier = draft.project.carrierOf(actor).orElseThrow().id();
        var parts = new ArrayList<Rate>();
        for (var source : draft.project.ownedBy(actor, Source.class)) {
            parts.add(draft.flows.outOf(source, carrier));
        }
        for (var converter : draft.project.ownedBy(actor, Converter.class)) {
            double gain = converter.outputRatio(carrier) - converter.inputRatio(carrier);
            parts.add(draft.flows.throughput(converter).times(Math.max(0, gain)));
        }
        return Rate.sum(parts);
    }
}
