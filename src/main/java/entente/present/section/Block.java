package entente.present.section;

import entente.present.chart.Figure;
import entente.present.chart.Shade;
import entente.present.diagram.Diagram;
import entente.present.table.DisplayTable;
import java.awt.Color;
import java.util.List;
import java.util.function.Function;

/** One piece of a section. An output leaves out the sorts that it cannot show, as the terminal does charts. */
public sealed interface Block {
    /** A heading of the report, with an entry in its contents. */
    record Chapter(String title, Color colour) implements Block {}

    /** Begins a sheet of the workbook. Without one, a section's tables go on a sheet that has its title. */
    record Sheet(String name) implements Block {}

    record Words(String text, Style style) implements Block {}

    enum Style {
        /** The one sentence that answers the study. */
        VERDICT,
        /** The sentence under a verdict. */
        LEAD,
        /** The figures at the top of an actor's page. */
        KEY_FIGURES,
        HEADING,
        PARAGRAPH,
        NOTE
    }

    record Gap() implements Block {}

    /** A PNG picture, in the top right corner of the page. */
    record Logo(String base64) implements Block {}

    /** Short questions with their answers, in large type. */
    record Answers(List<Answer> answers) implements Block {}

    record Answer(String question, String gist, String detail) {}

    /** The list of the chapters that follow, with their pages. */
    record Contents() implements Block {}

    /** Begins a page that can be handed out on its own. It and the pages after it are marked with who may read them. */
    record Handout(String marking) implements Block {}

    /** Lines on which these parties sign. */
    record Signatures(String note, List<String> parties) implements Block {}

    record Table(DisplayTable table) implements Block {}

    /**
     * A chart, made for a light or a dark background.
     *
     * @param extraHeight added in the report to the least height that the chart asks for */
    record Chart(Function<Shade, Figure> figure, double extraHeight) implements Block {}

    record Network(Diagram diagram) implements Block {}
}
