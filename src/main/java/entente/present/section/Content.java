package entente.present.section;

import entente.present.chart.Figure;
import entente.present.chart.Shade;
import entente.present.table.DisplayTable;
import entente.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Collects a section's blocks for one output. */
public final class Content {
    private final Output output;
    private final List<Block> blocks = new ArrayList<>();

    Content(Output output) {
        this.output = output;
    }

    List<Block> blocks() {
        return List.copyOf(blocks);
    }

    /** Whether it is being written for one of these outputs. */
    public boolean isFor(Output... outputs) {
        return List.of(outputs).contains(output);
    }

    public void add(Block block) {
        blocks.add(block);
    }

    /** With the title report.chapter.KEY. */
    public void chapter(String key) {
        add(new Block.Chapter(Text.of("report.chapter." + key), Shade.LIGHT.accent()));
    }

    /** With the name report.sheet.KEY. */
    public void sheet(String key) {
        add(new Block.Sheet(Text.of("report.sheet." + key)));
    }

    public void words(Block.Style style, String text) {
        add(new Block.Words(text, style));
    }

    public void paragraph(String text) {
        words(Block.Style.PARAGRAPH, text);
    }

    public void gap() {
        add(new Block.Gap());
    }

    /** A table without rows is left out. */
    public void table(DisplayTable table) {
        if (!table.rows().isEmpty()) {
            add(new Block.Table(table));
        }
    }

    public void chart(Function<Shade, Figure> figure) {
        chart(figure, 0);
    }

    public void chart(Function<Shade, Figure> figure, double extraHeight) {
        add(new Block.Chart(figure, extraHeight));
    }
}
