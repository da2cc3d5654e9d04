package entente.project.check;

import entente.text.Message;
import entente.text.Phrases;
import entente.text.UserText;
import java.util.List;

/**
 * Something wrong with the input.
 *
 * @param subject the thing in the user's words, such as "Tank of Solar electrolysis"
 * @param place where to mend it: ID.PARAMETER, an id, or a line; empty where the subject says it all
 * @param message what is wrong, and the way out
 */
public record Problem(Severity severity, Message subject, String place, Message message) {
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem error(Message subject, String place, Message message) {
        return new Problem(Severity.ERROR, subject, place, message);
    }

    /** An error in something that has the same name in every language, such as a file or an option. */
    public static Problem error(String subject, String place, Message message) {
        return error(Message.verbatim(subject), place, message);
    }

    /** For the readers of files and options, which may word their own messages. */
    public static Problem error(String subject, String place, String words) {
        return error(subject, place, Message.verbatim(words));
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** For the window, where nobody needs an id to find the place. */
    public Message describeByName() {
        return new Problem(severity, subject, "", message).describe();
    }

    public Message describe() {
        boolean addsPlace = !place.isEmpty()
                && !subject.equals(Message.verbatim(place))
                && !subject.equals(Phrases.oneLine(Message.verbatim(place)));
        var where = Message.verbatim(addsPlace ? " (" + UserText.shortened(place, 120) + ")" : "");
        return Phrases.oneLine(Message.of(
                "common.problem", Phrases.joined("", List.of(Phrases.shortened(subject, 200), where)), message));
    }
}
