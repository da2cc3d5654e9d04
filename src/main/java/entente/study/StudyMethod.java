package entente.study;

import entente.project.Method;
import java.util.List;

/** A method, with the way in which it is solved. */
public interface StudyMethod extends Method {
    /** The study adds the notes and the statistics afterwards. */
    Result solve(StudyContext study, ProgressSpan progress) throws NoPlan;

    /** How to save the findings that it brings. */
    default List<FindingFormat<?, ?>> findings() {
        return List.of();
    }

    /**
     * Whether it works on the one program of the whole horizon. Only then does the study check the red lines first, and add a
     * payoff table and the other methods.
     */
    default boolean usesWholeProgram() {
        return true;
    }
}
