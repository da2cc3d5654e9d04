package entente.model.formulation;

import entente.model.Ledger.Category;
import entente.model.Trace.Measure;
import entente.project.Capture;
import entente.project.Converter;

/** A capture removes its converter's CO₂, up to its size and its highest capture rate. */
record CaptureFormulation(Draft draft, Capture capture) {
    void write() {
        var converter = draft.project.get(capture.converter(), Converter.class);
        var emitted = new ConverterFormulation(draft, converter).emitted();
        Rate captured = draft.decide(capture, Measure.CAPTURED)::at;
        draft.limit(capture, Capture.MAX_RATE, captured, emitted.times(capture.maxRate()));
        new SizeFormulation(draft, capture).cap(captured);

        var runningCost = captured.times(draft.timeline(capture, Capture.RUNNING_COST));
        draft.books.bookHourly(capture.owner(), capture.id(), Category.RUNNING, runningCost);
        draft.books.bookHourly(capture.owner(), capture.id(), Category.CO2_CAPTURED, captured.times(-1));
    }
}
