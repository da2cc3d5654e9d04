package entente.files.project;

import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import java.util.List;

/** As much of a project as could be read, and what was wrong on the way. */
public record Loaded(Project project, List<Problem> problems) {
    public Loaded {
        problems = List.copyOf(problems);
    }

    /** The project, unless any problem is an error. */
    public Project sound() throws BadInput {
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new BadInput(problems);
        }
        return project;
    }
}
