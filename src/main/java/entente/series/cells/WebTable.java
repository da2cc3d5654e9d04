package entente.series.cells;

import entente.project.Limits;
import entente.project.check.BadInput;
import entente.text.Text;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.swing.text.MutableAttributeSet;
import javax.swing.text.html.HTML;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.parser.ParserDelegator;

/** Reads the tables of a web page, which some providers hand out as a workbook. */
final class WebTable extends HTMLEditorKit.ParserCallback {
    private final List<List<String>> rows = new ArrayList<>();
    private final StringBuilder cell = new StringBuilder();
    private int count;

    private WebTable() {}

    static void read(String text, Cells cells) throws BadInput {
        var table = new WebTable();
        try {
            new ParserDelegator().parse(new StringReader(text), table, true);
        } catch (IOException | RuntimeException damaged) {
            throw new BadInput(cells.file, "", Text.of("data.notATable"));
        }
        if (table.count > Limits.FILE_VALUES) {
            throw Cells.tooLarge(cells.file);
        }
        for (var row : table.rows) {
            cells.addRow(cells.rows() + 1L, row);
        }
    }

    @Override
    public void handleStartTag(HTML.Tag tag, MutableAttributeSet attributes, int position) {
        if (tag.equals(HTML.Tag.TR)) {
            rows.add(new ArrayList<>());
        } else if (isCell(tag)) {
            cell.setLength(0);
        }
    }

    @Override
    public void handleText(char[] text, int position) {
        cell.append(' ').append(text);
    }

    @Override
    public void handleEndTag(HTML.Tag tag, int position) {
        if (isCell(tag) && !rows.isEmpty() && ++count <= Limits.FILE_VALUES) {
            rows.get(rows.size() - 1).add(cell.toString());
        }
    }

    private static boolean isCell(HTML.Tag tag) {
        return tag.equals(HTML.Tag.TD) || tag.equals(HTML.Tag.TH);
    }
}
