package entente.ui.data;

import entente.present.form.Field;
import entente.project.Project;
import entente.project.check.Problem;
import entente.project.parameter.Value;
import entente.text.Text;
import entente.text.TypedNumber;
import entente.ui.state.Document;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A table of one state of the project, and how text typed into it makes the next. It needs no window. */
interface Sheet {
    record Heading(String label, String help, double width, boolean isOverNumbers) {}

    /**
     * What one cell shows.
     *
     * @param varies whether the chosen variant gives it a value of its own
     * @param isIdle whether it cannot be edited, or means nothing as things are
     */
    record Cell(String text, String unit, boolean isNumber, Optional<Problem> problem, boolean varies, boolean isIdle) {
        static Cell fixed(String text) {
            return new Cell(text, "", false, Optional.empty(), false, true);
        }

        static Cell of(Document.State state, Field field) {
            boolean isNumber = field.value() instanceof Value.Amount;
            return new Cell(
                    field.text(),
                    isNumber ? field.unit() : "",
                    field.parameter().takesNumbers(),
                    state.problemAt(field.element().id(), field.parameter()),
                    state.varies(field.element().id(), field.parameter()),
                    !field.applies());
        }
    }

    record Typed(int row, int column, String text) {}

    /** Says why typed or pasted cells cannot be taken. None of them is. */
    final class Refusal extends Exception {
        private static final long serialVersionUID = 1;

        Refusal(String sentence) {
            super(sentence);
        }
    }

    List<Heading> headings();

    int rows();

    Cell cell(int row, int column);

    boolean isEditable(int row, int column);

    /** The parameter that the cell shows, if it is one. */
    Optional<Field> field(int row, int column);

    /** What goes to the clipboard: a number has no unit, and the computer's decimal mark. */
    default String copied(int row, int column) {
        return field(row, column)
                .map(field -> field.text(field.value(), TypedNumber.localMark()))
                .orElseGet(() -> cell(row, column).text());
    }

    /** The project with these texts. An empty one clears its cell. */
    Project with(List<Typed> cells) throws Refusal;

    /** The project with one of the options of this cell's field. */
    default Project with(int row, int column, Value value) {
        return field(row, column).orElseThrow().with(value);
    }

    /** What the user should know after these cells were pasted. */
    default Optional<String> caution(List<Typed> cells) {
        return Optional.empty();
    }

    /** The cells of a block that is pasted with its corner here. A copied row of headings is left out. */
    default List<Typed> placed(List<List<String>> block, int row, int column) throws Refusal {
        var labels = headings().stream().map(Heading::label).toList();
        boolean isTitled = block.size() > 1 && Collections.indexOfSubList(labels, block.get(0)) == column;
        var body = isTitled ? block.subList(1, block.size()) : block;
        int width = body.stream().mapToInt(List::size).max().orElse(0);
        if (row + body.size() > rows() || column + width > labels.size()) {
            throw new Refusal(
                    Text.of("window.paste.tooLarge", body.size(), width, rows() - row, labels.size() - column));
        }
        var cells = new ArrayList<Typed>();
        for (int down = 0; down < body.size(); down++) {
            for (int right = 0; right < body.get(down).size(); right++) {
                cells.add(new Typed(row + down, column + right, body.get(down).get(right)));
            }
        }
        return cells;
    }
}
