package entente.model.formulation;

import entente.model.Trace.Measure;
import entente.project.component.Capture;
import entente.project.component.Converter;

/** A capture removes its converter's CO₂, up to its size and its highest capture rate. */
record CaptureFormulation(OperationBlock block, Capture capture) {
    void write() {
        var converter = block.project.get(capture.converter(), Converter.class);
        var emitted = new ConverterFormulation(block, converter).emitted();
        Rate captured = block.decide(capture, Measure.CAPTURED)::at;
        block.limit(capture, Capture.MAX_RATE, captured, emitted.times(capture.maxRate()));
        new SizeFormulation(block, capture).cap(captured);
    }
}
