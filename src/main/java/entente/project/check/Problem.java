package entente.project.check;

import entente.text.Text;

/**
 * Something wrong with the input.
 *
 * @param subject the thing in the user's words, such as "Tank of Solar electrolysis"
 * @param place where to mend it: ID.PARAMETER, an id, or a line; empty where the subject says it all
 * @param message what is wrong, and the way out
 */
public record Problem(Severity severity, String subject, String place, String message) {
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem error(String subject, String place, String message) {
        return new Problem(Severity.ERROR, subject, place, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public String describe() {
        String where = place.isEmpty() || place.equals(subject) ? "" : " (" + Text.shortened(place, 120) + ")";
        return Text.oneLine(Text.of("common.problem", Text.shortened(subject, 200) + where, message));
    }
}
