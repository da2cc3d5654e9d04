package entente.report.questionnaire;

import static entente.report.questionnaire.Questionnaire.HEADING_ROW;
import static entente.report.questionnaire.Questionnaire.MARK_ROW;
import static entente.report.questionnaire.Questionnaire.PROJECT_ROW;

import entente.io.TextFiles;
import entente.project.Names;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.contract.Actor;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Unit;
import entente.project.parameter.Value;
import entente.report.questionnaire.Answers.Answer;
import entente.report.questionnaire.Questionnaire.Heading;
import entente.series.Choices;
import entente.series.cells.Cells;
import entente.series.cells.NumberCell;
import entente.series.cells.Unpacking;
import entente.text.Language;
import entente.text.Text;
import entente.text.TypedNumber;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a questionnaire back, and names each fault by its cell. */
final class AnswerReader {
    private static final Pattern MARK = Pattern.compile(Questionnaire.MARK + " (\\d{1,4}) (\\w+) (\\S+) (\\d{1,6})");

    private final Cells cells;
    private final Project project;
    private final Actor party;

    /** The sheet's own language, in which its headings, units and keywords are written. */
    private final Language language;

    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, String> cellsByKey = new HashMap<>();

    private AnswerReader(Cells cells, Project project, Actor party, Language language) {
        this.cells = cells;
        this.project = project;
        this.party = party;
        this.language = language;
    }

    static Answers read(Path file, Project project) throws BadInput {
        var cells = sheetIn(file);
        var mark = MARK.matcher(at(cells, MARK_ROW, 1));
        if (!mark.matches()) {
            throw new BadInput(List.of(
                    problem(cells, MARK_ROW, 1, Text.of("shared.ask.moved", Text.quoted(Questionnaire.MARK + " …")))));
        } else if (Integer.parseInt(mark.group(1)) > Questionnaire.FORMAT) {
            throw new BadInput(List.of(problem(cells, MARK_ROW, 1, Text.of("shared.ask.tooNew"))));
        } else if (!same(at(cells, PROJECT_ROW, 1), Questionnaire.nameOf(project))) {
            throw new BadInput(List.of(problem(
                    cells,
                    PROJECT_ROW,
                    1,
                    Text.of(
                            "shared.ask.otherProject",
                            Text.quoted(at(cells, PROJECT_ROW, 1)),
                            Text.quoted(Questionnaire.nameOf(project))))));
        }
        var party = project.find(mark.group(3), Actor.class)
                .orElseThrow(() -> new BadInput(List.of(
                        problem(cells, MARK_ROW, 1, Text.of("shared.ask.otherParty", Text.quoted(mark.group(3)))))));
        return new AnswerReader(
                        cells, project, party, Language.ofCode(mark.group(2)).orElse(Language.ENGLISH))
                .answers(Integer.parseInt(mark.group(4)));
    }

    /** The party may have added sheets of its own. */
    private static Cells sheetIn(Path file) throws BadInput {
        return Unpacking.sheets(file.toString(), TextFiles.bytes(file), Choices.NONE).stream()
                .filter(sheet -> IntStream.range(0, Math.min(sheet.rows(), 50))
                        .anyMatch(row -> sheet.row(row).stream().anyMatch(cell -> cell.startsWith(Questionnaire.MARK))))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        file.toString(), Text.of("shared.ask.cell", name(MARK_ROW, 1)), Text.of("shared.ask.noMark")));
    }

    /** By the row's number on the sheet, since a text file may leave its empty lines out. */
    private static String at(Cells cells, int row, int column) {
        for (int index = Math.min(row, cells.rows() - 1); index >= 0 && cells.line(index) > row; index--) {
            if (cells.line(index) == row + 1) {
                return cells.at(index, column);
            }
        }
        return "";
    }

    private String at(int row, Heading heading) {
        return at(cells, row, heading.column());
    }

    private static String name(int row, int column) {
        return Character.toString('A' + column) + (row + 1);
    }

    private static Problem problem(Cells cells, int row, int column, String words) {
        return Problem.error(cells.file, Text.of("shared.ask.cell", name(row, column)), words);
    }

    private BadInput refusal(int row, Heading heading, String words) {
        return new BadInput(List.of(problem(cells, row, heading.column(), words)));
    }

    /** A sheet's cells are read without odd blanks and quotation marks, so only letters and digits are compared. */
    private static boolean same(String first, String second) {
        return first.replaceAll("[^\\p{L}\\p{N}]", "").equalsIgnoreCase(second.replaceAll("[^\\p{L}\\p{N}]", ""));
    }

    private Answers answers(int count) throws BadInput {
        for (var heading : Heading.values()) {
            String expected = language.speaking(heading::words);
            if (!same(at(HEADING_ROW, heading), expected)) {
                throw refusal(HEADING_ROW, heading, Text.of("shared.ask.moved", Text.quoted(expected)));
            }
        }
        var changed = new ArrayList<Answer>();
        for (int number = 1; number <= count; number++) {
            if (NumberCell.plain(at(HEADING_ROW + number, Heading.NUMBER)) != number) {
                throw refusal(
                        HEADING_ROW + number,
                        Heading.NUMBER,
                        Text.of("shared.ask.moved", Text.quoted(Integer.toString(number))));
            }
            answerIn(HEADING_ROW + number).ifPresent(changed::add);
        }
        for (int index = 0; index < cells.rows(); index++) {
            if (cells.line(index) > HEADING_ROW + count + 1
                    && !cells.at(index, Heading.ANSWER.column()).isEmpty()) {
                throw refusal(cells.line(index) - 1, Heading.ANSWER, Text.of("shared.ask.added"));
            }
        }
        var answers = new Answers(party, changed);
        if (problems.isEmpty()) {
            checkTogether(answers);
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
        return answers;
    }

    private Optional<Answer> answerIn(int row) {
        String key = at(row, Heading.KEY);
        String cell = name(row, Heading.ANSWER.column());
        var question = Question.named(project, party, key);
        boolean isUntouched = at(row, Heading.ANSWER).equals(at(row, Heading.SENT));
        if (question.isEmpty() || cellsByKey.putIfAbsent(key, cell) != null) {
            // A figure that the project has lost since does no harm, as long as nobody has answered it.
            return isUntouched
                            && !key.isEmpty()
                            && question.isEmpty()
                            && project.find(key.split("\\.", -1)[0], Element.class)
                                    .isEmpty()
                    ? Optional.empty()
                    : fail(
                            row,
                            Heading.KEY,
                            Text.of("shared.ask.unknownKey", Text.quoted(key), Names.of(project, party)));
        }
        var field = question.get().field(project);
        String unit = at(row, Heading.UNIT);
        boolean hasOwnUnit = unit.replace(" ", "")
                .equals(language.speaking(() -> Questionnaire.unitOf(field)).replace(" ", ""));
        if (isUntouched && hasOwnUnit) {
            return Optional.empty();
        } else if (language.speaking(() -> namesAnother(at(row, Heading.FIGURE), field.parameter()))) {
            return fail(
                    row,
                    Heading.FIGURE,
                    Text.of(
                            "shared.ask.moved",
                            Text.quoted(language.speaking(
                                    () -> field.parameter().label().text()))));
        } else if (!hasOwnUnit
                && (field.parameter().isShare()
                        || Unit.conversion(unit, field.unit()).isEmpty())) {
            return fail(
                    row,
                    Heading.UNIT,
                    Text.of("shared.ask.otherUnit", Text.quoted(unit), Text.quoted(Questionnaire.unitOf(field))));
        }
        String typed = at(row, Heading.ANSWER);
        if (typed.isEmpty() && field.parameter().fallback() instanceof Value.Amount) {
            return fail(row, Heading.ANSWER, Text.of("shared.ask.empty"));
        }
        String text = !hasOwnUnit
                        && TypedNumber.read(typed)
                                .filter(number -> number.unit().isEmpty())
                                .isPresent()
                ? typed + " " + unit
                : typed;
        var value = language.speaking(() -> field.read(text));
        return field.fault(value)
                .<Optional<Answer>>map(fault -> fail(row, Heading.ANSWER, fault))
                .orElseGet(() -> Optional.of(new Answer(question.get(), value, cell))
                        .filter(any -> !value.equals(field.value())));
    }

    /** A label that no parameter has is let pass, since an earlier release may have worded it so. */
    private static boolean namesAnother(String label, Parameter own) {
        return !same(label, own.label().text())
                && Project.KINDS.stream()
                        .flatMap(kind -> kind.parameters().stream())
                        .filter(other -> !other.isDerived())
                        .anyMatch(other -> same(label, other.label().text()));
    }

    private Optional<Answer> fail(int row, Heading heading, String words) {
        problems.add(problem(cells, row, heading.column(), words));
        return Optional.empty();
    }

    /** Values that are each possible may still contradict each other. An error on a figure that is not on the sheet names every changed cell. */
    private void checkTogether(Answers answers) {
        var known = Checks.of(project);
        String changed = Text.all(answers.changed().stream().map(Answer::cell).toList());
        Checks.of(answers.applyTo(project)).stream()
                .filter(found -> found.isError() && !known.contains(found))
                .forEach(found -> problems.add(Problem.error(
                        cells.file,
                        Text.of("shared.ask.cell", cellsByKey.getOrDefault(found.place(), changed)),
                        found.describe())));
    }
}
