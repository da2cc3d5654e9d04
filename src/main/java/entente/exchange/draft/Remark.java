package entente.exchange.draft;

import entente.project.check.Problem;
import entente.project.parameter.Parameter;
import entente.text.Message;

/**
 * What became of one thing in an imported study.
 *
 * @param subject its name in the study
 * @param changesAnswer whether the least cost may differ from the other tool's because of it
 */
public record Remark(Fate fate, String subject, Message words, boolean changesAnswer) {
    public enum Fate {
        TAKEN,
        APPROXIMATED,
        LEFT_OUT;

        public Message label() {
            return Message.of("exchange.fate." + Parameter.keyword(this));
        }
    }

    public Problem asProblem() {
        return new Problem(
                changesAnswer ? Problem.Severity.ERROR : Problem.Severity.WARNING,
                Message.verbatim(subject),
                "",
                words);
    }
}
