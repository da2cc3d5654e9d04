package entente.model.formulation;

import entente.project.component.Pipeline;

/** A pipeline gives what it takes, up to its size. */
record PipelineFormulation(OperationBlock block, Pipeline pipeline) {
    void write() {
        var carried = block.flows.into(pipeline, pipeline.carrier());
        block.requireEqual(carried, block.flows.outOf(pipeline, pipeline.carrier()));
        new SizeFormulation(block, pipeline).cap(carried);
    }
}
