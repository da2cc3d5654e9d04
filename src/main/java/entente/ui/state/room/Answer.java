package entente.ui.state.room;

import entente.project.Project;
import entente.study.Result;

/** What the room is shown for the terms that it asked about. */
public record Answer(Project asked, Result result, Grade grade) {
    /** From the least trusted to the most. */
    public enum Grade {
        /** From representative weeks. */
        ESTIMATE,
        /** A blend of solved plans: feasible and audited, but perhaps not the best. */
        PREVIEW,
        EXACT
    }
}
