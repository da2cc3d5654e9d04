package entente.model.formulation;

import entente.project.Pipeline;

/** A pipeline gives what it takes, up to its size. */
record PipelineFormulation(Draft draft, Pipeline pipeline) {
    void write() {
        var carried = draft.flows.into(pipeline, pipeline.carrier());
        draft.requireEqual(carried, draft.flows.outOf(pipeline, pipeline.carrier()));
        new SizeFormulation(draft, pipeline).cap(carried);
    }
}
