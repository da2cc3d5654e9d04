package entente.project.check;

import entente.text.Message;
import entente.text.Phrases;
import java.util.List;

/** Input that cannot be used, with everything that is wrong with it. */
public class BadInput extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    public BadInput(List<Problem> problems) {

        this.problems = List.copyOf(problems);
    }

    public BadInput(String subject, String place, Message message) {
        this(List.of(Problem.error(subject, place, message)));
    }

    public BadInput(String subject, String place, String words) {
        this(List.of(Problem.error(subject, place, words)));
    }

    public List<Problem> problems() {
        return problems;
    }

    @Override
    public String getMessage() {
        return Phrases.joined("\n", problems.stream().map(Problem::describe).toList())
                .toString();
    }
}
