package entente.ui.state.room;

import entente.project.Project;
import entente.study.Result;
import java.util.OptionalDouble;

/**
 * What the room is shown for the terms that it asked about.
 *
 * @param error of a preview's lowest satisfaction, where a bound is proven; see {@link BoundedPreview}
 */
public record Answer(Project asked, Result result, Grade grade, OptionalDouble error) {
    public Answer(Project asked, Result result, Grade grade) {
        this(asked, result, grade, OptionalDouble.empty());
    }

    /** From the least trusted to the most. */
    public enum Grade {
        /** From representative weeks. */
        ESTIMATE,
        /** A blend of solved plans: feasible and audited, but perhaps not the best. */
        PREVIEW,
        EXACT
    }
}
