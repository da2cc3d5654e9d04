package entente.report.questionnaire;

import entente.present.form.Field;
import entente.present.table.DisplayTable;
import entente.present.table.DisplayTable.Cell;
import entente.present.table.ValueWords;
import entente.project.Names;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.contract.Actor;
import entente.project.parameter.Value;
import entente.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a party has changed in its questionnaire. A value that it left as it was sent changes nothing, even if the project has moved on since. */
public final class Answers {
    private final Actor party;
    private final List<Answer> changed;

    record Answer(Question question, Value value, String cell) {}

    Answers(Actor party, List<Answer> changed) {
        this.party = party;
        this.changed = List.copyOf(changed);
    }

    /** Throws with every faulty cell. Nothing of a faulty questionnaire is taken. */
    public static Answers read(Path file, Project project) throws BadInput {
        return AnswerReader.read(file, project);
    }

    public Actor party() {
        return party;
    }

    public boolean isEmpty() {
        return changed.isEmpty();
    }

    List<Answer> changed() {
        return changed;
    }

    public Project applyTo(Project project) {
        var edited = project;
        for (var answer : changed) {
            edited = answer.question.answered(edited, answer.value);
        }
        return edited;
    }

    /** A row for each change, with the value that the project has now. */
    public DisplayTable table(Project project) {
        var edited = applyTo(project);
        var rows = changed.stream().map(answer -> {
            String when = answer.question.occasion(project);
            var label = answer.question.knob().label(project);
            return List.of(
                    Cell.of(when.isEmpty() ? label.text() : Text.of("result.span.both", label, when)),
                    Cell.of(answer.cell),
                    words(answer.question.field(project)),
                    words(answer.question.field(edited)).stressed());
        });
        return new DisplayTable(
                Text.of("shared.ask.changes", Names.of(project, party)),
                "",
                Stream.of("what", "cell", "before", "after")
                        .map(key -> Text.of("shared.heading." + key))
                        .toList(),
                rows.toList());
    }

    private static Cell words(Field field) {
        return Cell.of(new ValueWords(field.project(), field.element(), field.parameter()).withUnit());
    }
}
