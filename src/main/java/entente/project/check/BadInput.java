package entente.project.check;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with everything that is wrong with it. */
public class BadInput extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    public BadInput(List<Problem> problems) {
        super(problems.stream().map(Problem::describe).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public BadInput(String subject, String place, String message) {
        this(List.of(Problem.error(subject, place, message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
