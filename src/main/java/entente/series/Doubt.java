package entente.series;

import entente.project.check.BadInput;
import entente.text.Text;
import java.util.List;

/** A file can be read in more than one way. The window asks; the message names the option that settles it. */
public final class Doubt extends BadInput {
    private static final long serialVersionUID = 1;
    private static final int MOST_NAMED = 6;

    private final Topic topic;
    private final String cause;
    private final transient List<String> answers;

    public Doubt(String file, String place, Topic topic, String cause, List<String> answers) {
        this(file, place, topic, cause, answers, "");
    }

    /** The other way out is one for the command line alone. */
    public Doubt(String file, String place, Topic topic, String cause, List<String> answers, String otherWay) {
        super(
                file,
                place,
                Text.of(
                        otherWay.isEmpty() ? "data.settle" : "data.settleOr",
                        cause,
                        Text.either(answers.stream()
                                .limit(MOST_NAMED)
                                .map(answer -> topic.option() + " "
                                        + (answer.matches("[\\w/+:=.-]+") ? answer : '"' + answer + '"'))
                                .toList()),
                        otherWay));
        this.topic = topic;
        this.cause = cause;
        this.answers = List.copyOf(answers);
    }

    public Topic topic() {
        return topic;
    }

    /** What is unclear, with no word of the command line. */
    public String question() {
        return cause;
    }

    public List<String> answers() {
        return answers;
    }
}
