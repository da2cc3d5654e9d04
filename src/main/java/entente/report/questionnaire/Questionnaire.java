package entente.report.questionnaire;

import entente.present.form.Field;
import entente.project.Names;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.text.Language;
import entente.text.Text;
import entente.text.UserText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a party's questionnaire: one sheet with its own figures, their units and their help. It has nothing hidden. */
public final class Questionnaire {
    /** The first word of the cell that says what the sheet is. The format, the language, the party's id and the number of questions follow it. */
    static final String MARK = "entente-questionnaire";

    static final int FORMAT = 1;

    // Rows count from 0.
    static final int PROJECT_ROW = 1;
    static final int MARK_ROW = 2;
    static final int HEADING_ROW = 5;

    /** In their order on the sheet. */
    enum Heading {
        NUMBER(5),
        ITEM(24),
        FIGURE(26),
        WHEN(14),
        ANSWER(20),
        UNIT(13),
        SENT(20),
        HELP(80),
        KEY(30);

        private final int width;

        Heading(int width) {
            this.width = width;
        }

        int column() {
            return List.of(values()).indexOf(this);
        }

        String words() {
            return Text.of("shared.ask." + Parameter.keyword(this));
        }
    }

    private static final String GREY = "5D6877";
    private static final int LETTERS_OF_HELP_IN_A_LINE = 88;

    private Questionnaire() {}

    public static byte[] of(Project project, Actor party) throws IOException {
        var questions = Question.of(project, party);
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "Entente", "1.0");
                var sheet = book.newWorksheet(Text.of("shared.ask.sheet"))) {
            sheet.value(0, 1, Text.of("shared.ask.title", Names.of(project, party)));
            sheet.style(0, 1).bold().fontSize(15).set();
            sheet.value(PROJECT_ROW, 1, nameOf(project));
            sheet.value(
                    MARK_ROW,
                    1,
                    String.join(
                            " ",
                            MARK,
                            Integer.toString(FORMAT),
                            Language.current().code(),
                            party.id(),
                            Integer.toString(questions.size())));
            sheet.style(MARK_ROW, 1).fontColor(GREY).fontSize(8).set();
            sheet.value(MARK_ROW + 1, 1, Text.of("shared.ask.how"));
            sheet.range(MARK_ROW + 1, 1, MARK_ROW + 1, Heading.HELP.column()).merge();
            sheet.style(MARK_ROW + 1, 1).wrapText(true).verticalAlignment("top").set();
            sheet.rowHeight(MARK_ROW + 1, 34);
            for (var heading : Heading.values()) {
                sheet.value(HEADING_ROW, heading.column(), heading.words());
                sheet.style(HEADING_ROW, heading.column())
                        .bold()
                        .fillColor("E1F1F5")
                        .set();
                sheet.width(heading.column(), heading.width);
            }
            for (int i = 0; i < questions.size(); i++) {
                write(sheet, HEADING_ROW + 1 + i, project, questions.get(i));
            }
            sheet.freezePane(0, HEADING_ROW + 1);
            sheet.pageOrientation("landscape");
            sheet.fitToWidth((short) 1);
            sheet.fitToHeight((short) 0);
        }
        return bytes.toByteArray();
    }

    static String nameOf(Project project) {
        return Names.of(project, project.about()).text();
    }

    /** A share has its percent sign in its own cell. */
    static String unitOf(Field field) {
        return field.parameter().isShare() ? "" : field.unit();
    }

    private static void write(Worksheet sheet, int row, Project project, Question question) {
        var field = question.field(project);
        var choices = field.options().stream()
                .filter(option -> !(option instanceof Value.SeriesRef))
                .map(option -> field.text(option, '.'))
                .toList();
        String help = field.parameter().help().text()
                + (field.value() instanceof Value.SeriesRef ? " " + Text.of("shared.ask.series") : "")
                + (choices.isEmpty()
                        ? ""
                        : " "
                                + Text.of(
                                        field.isPicked() ? "shared.ask.choices" : "shared.ask.orWords",
                                        Text.either(choices.stream()
                                                .map(Text::quoted)
                                                .toList())));
        sheet.value(row, Heading.NUMBER.column(), row - HEADING_ROW);
        Map.of(
                        Heading.ITEM,
                        field.element() instanceof Link
                                ? Names.of(project, field.element()).text()
                                : field.element().name(),
                        Heading.FIGURE,
                        field.parameter().label().text(),
                        Heading.WHEN,
                        question.occasion(project),
                        Heading.UNIT,
                        unitOf(field),
                        Heading.HELP,
                        help,
                        Heading.KEY,
                        question.key())
                .forEach((heading, words) -> sheet.value(row, heading.column(), UserText.oneLine(words)));
        for (var heading : Heading.values()) {
            var style = sheet.style(row, heading.column())
                    .wrapText(true)
                    .verticalAlignment("top")
                    .borderStyle(BorderSide.BOTTOM, "thin")
                    .borderColor(BorderSide.BOTTOM, "D3D8E0");
            if (heading == Heading.ANSWER || heading == Heading.SENT) {
                if (field.value() instanceof Value.Amount amount) {
                    sheet.value(row, heading.column(), amount.number());
                } else {
                    sheet.value(row, heading.column(), field.text());
                }
                style.horizontalAlignment("right").format(formatOf(field));
            } else {
                style.horizontalAlignment("left").indent(heading == Heading.UNIT || heading == Heading.HELP ? 1 : 0);
            }
            if (heading == Heading.ANSWER) {
                style.fillColor("FFF8DC");
            } else if (heading.compareTo(Heading.UNIT) > 0) {
                style.fontColor(GREY);
            }
            style.set();
        }
        sheet.rowHeight(
                row,
                4
                        + 15
                                * Math.ceil(Math.max(
                                        (double) help.length() / LETTERS_OF_HELP_IN_A_LINE,
                                        (double) field.text().length() / Heading.ANSWER.width)));
    }

    /** A table of ratios or a curve stays text, or a spreadsheet would take "1:17" for a time of day. */
    private static String formatOf(Field field) {
        if (!field.parameter().takesNumbers()) {
            return "@";
        }
        double own = field.value() instanceof Value.Amount amount ? amount.number() : 0;
        return field.parameter().isShare()
                ? "0.0###%"
                : Math.abs(own) >= 10_000 && own == Math.rint(own) ? "#,##0" : "General";
    }
}
