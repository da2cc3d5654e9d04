package entente.model.formulation;

import entente.project.component.Source;

/** A source supplies up to its limit and its profile × size. One that may not spill supplies all that it can. */
record SourceFormulation(OperationBlock block, Source source) {
    void write() {
        var supplied = block.flows.outOf(source, source.carrier());
        block.limit(source, Source.LIMIT, supplied);
        var size = new SizeFormulation(block, source);
        var profile = block.project.profile(source);
        if (source.maySpill()) {
            size.cap(supplied, profile);
        } else {
            var output = size.write()
                    .<Rate>map(built -> step -> built.times(profile.at(step)))
                    .orElseGet(() -> Rate.of(block.timeline(source, Source.LIMIT)));
            block.requireEqual(supplied, output.minus(block.surplus(source, source.carrier())));
        }
    }
}
