package entente.ui.data;

import entente.files.TabText;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.text.Text;
import entente.ui.state.AppState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Typing, copying and pasting in a sheet, each as one edit. It needs no window. */
record SheetEdits(AppState app, Supplier<Sheet> sheet) {
    /** The cells from the top left corner to the bottom right one, both included. */
    record Block(int top, int left, int bottom, int right) {
        List<Sheet.Typed> filledWith(String text) {
            return IntStream.rangeClosed(top, bottom)
                    .boxed()
                    .flatMap(row ->
                            IntStream.rangeClosed(left, right).mapToObj(column -> new Sheet.Typed(row, column, text)))
                    .toList();
        }
    }

    String copy(Block block, boolean withHeadings) {
        app.document().commitTyped();
        var now = sheet.get();
        var rows = new ArrayList<List<String>>();
        if (withHeadings) {
            rows.add(now.headings().subList(block.left(), block.right() + 1).stream()
                    .map(Sheet.Heading::label)
                    .toList());
        }
        for (int row = block.top(); row <= block.bottom(); row++) {
            int line = row;
            rows.add(IntStream.rangeClosed(block.left(), block.right())
                    .mapToObj(column -> now.copied(line, column))
                    .toList());
        }
        return TabText.write(rows);
    }

    /** One cell fills the whole selection; a larger block starts at its corner. */
    void paste(String text, Block selection) {
        app.document().commitTyped();
        try {
            if (text.isBlank()) {
                throw new Sheet.Refusal(Text.of("window.paste.nothing"));
            }
            var block = TabText.read(text);
            var first = sheet.get().placed(block, selection.top(), selection.left());
            boolean fills =
                    first.size() == 1 && (selection.bottom() > selection.top() || selection.right() > selection.left());
            var cells = fills ? editable(selection.filledWith(first.get(0).text())) : first;
            apply(Text.of("window.paste"), cells);
            report(cells, first, block);
        } catch (Sheet.Refusal | BadInput refused) {
            app.warn(Text.of("window.paste.refused", String.valueOf(refused.getMessage())));
        }
    }

    private void report(List<Sheet.Typed> cells, List<Sheet.Typed> placed, List<List<String>> block) {
        var now = sheet.get();
        long flagged = cells.stream()
                .filter(cell -> cell.row() < now.rows()
                        && cell.column() < now.headings().size())
                .filter(cell -> now.cell(cell.row(), cell.column())
                        .problem()
                        .filter(Problem::isError)
                        .isPresent())
                .count();
        boolean leftOut = placed.stream().map(Sheet.Typed::row).distinct().count() < block.size();
        String heading =
                leftOut ? Text.of("window.paste.heading", Text.quoted(String.join(" ", block.get(0)))) + " " : "";
        if (flagged > 0) {
            app.warn(heading + Text.of("window.paste.flagged", cells.size(), flagged));
        } else if (now.caution(cells).isPresent()) {
            app.warn(heading + Text.of("window.paste.done", cells.size()) + " "
                    + now.caution(cells).get());
        } else {
            app.tell(heading + Text.of("window.paste.done", cells.size()));
        }
    }

    void fill(String label, Block block, String text) {
        app.document().commitTyped();
        try {
            apply(label, editable(block.filledWith(text)));
        } catch (Sheet.Refusal refused) {
            app.warn(String.valueOf(refused.getMessage()));
        }
    }

    private List<Sheet.Typed> editable(List<Sheet.Typed> cells) {
        var now = sheet.get();
        return cells.stream()
                .filter(cell -> cell.row() < now.rows() && now.isEditable(cell.row(), cell.column()))
                .toList();
    }

    private void apply(String label, List<Sheet.Typed> cells) throws Sheet.Refusal {
        var edited = sheet.get().with(cells);
        app.document().edit(label, project -> edited);
    }
}
