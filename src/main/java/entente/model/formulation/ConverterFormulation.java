package entente.model.formulation;

import entente.model.Ledger.Category;
import entente.project.Converter;

/** A converter's ports all flow in fixed ratios to its throughput, the flow of its main input. */
record ConverterFormulation(Draft draft, Converter converter) {
    void write() {
        var throughput = draft.flows.throughput(converter);
        var output = throughput.times(converter.outputPerInput());
        for (var port : draft.flows.portsToBalance(converter)) {
            draft.requireEqual(draft.flows.through(port), throughput.times(Flows.ratio(converter, port)));
        }
        new SizeFormulation(draft, converter).cap(converter.isSizedByOutput() ? output : throughput);

        var runningCost = output.times(draft.timeline(converter, Converter.RUNNING_COST));
        draft.books.bookHourly(converter.owner(), converter.id(), Category.RUNNING, runningCost);
        draft.books.bookHourly(converter.owner(), converter.id(), Category.CO2_DIRECT, emitted());
    }

    /** Kilograms of CO₂ an hour, before any capture. */
    Rate emitted() {
        return draft.flows.throughput(converter).times(converter.outputPerInput() * converter.co2PerOutput());
    }
}
