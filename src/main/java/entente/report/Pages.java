package entente.report;

import entente.present.chart.Figure;
import entente.present.chart.Lettering;
import entente.present.chart.Shade;
import entente.present.chart.Typeface;
import entente.present.table.DisplayTable;
import entente.present.table.DisplayTable.Cell;
import entente.text.UserText;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets headings, paragraphs, tables and pictures on A4 pages, one below the other. */
final class Pages {
    static final double WIDTH = 495;
    private static final double MARGIN = 50;
    private static final double BOTTOM = 782;
    private static final double CHART_SCALE = 0.62;
    private static final float CELL_SIZE = 8.5f;
    private static final double CELL_LINE = 11.5;
    private static final double CELL_PADDING = 4;
    private static final int MOST_LINES = 40;

    /** Setting a cell takes time in proportion to its text, of which little would fit anyway. */
    private static final int LONGEST_CELL = 1_000;

    private static final Shade SHADE = Shade.LIGHT;

    private final Pdf pdf;
    private final String footer;
    private Graphics2D picture;
    private double y;
    private int number;

    Pages(Pdf pdf, String footer) throws IOException {
        this.pdf = pdf;
        this.footer = footer;
        picture = open();
    }

    private Graphics2D open() throws IOException {
        var page = pdf.addPage(595, 842);
        var font = Typeface.REGULAR.at(8, footer);
        String count = Integer.toString(++number);
        Lettering.draw(page, Lettering.fitted(footer, font, WIDTH - 30), font, SHADE.faintInk(), MARGIN, 812);
        Lettering.draw(page, count, font, SHADE.faintInk(), MARGIN + WIDTH - Lettering.width(count, font), 812);
        y = MARGIN;
        return page;
    }

    void newPage() throws IOException {
        if (y > MARGIN) {
            picture = open();
        }
    }

    /** Begins a page, unless this one has so much room left. */
    void need(double height) throws IOException {
        if (y + height > BOTTOM) {
            newPage();
        }
    }

    void write(String text, Typeface face, float size, Color colour, double after) throws IOException {
        String line = UserText.oneLine(UserText.shortened(text, UserText.LONGEST_PARAGRAPH));
        var font = face.at(size, line);
        var parts = line.isBlank() ? List.<String>of() : Lettering.wrapped(line, font, WIDTH);
        // A short paragraph is never split between two pages.
        need(1.4 * size * Math.min(parts.size(), 3));
        for (String part : parts) {
            need(1.4 * size);
            Lettering.draw(picture, part, font, colour, MARGIN, y + size);
            y += 1.4 * size;
        }
        y += line.isBlank() ? 0 : after;
    }

    /** Begins a page. */
    void chapter(String title, Color colour) throws IOException {
        newPage();
        picture.setPaint(colour);
        picture.fill(new Rectangle2D.Double(MARGIN, y, 36, 4));
        y += 12;
        write(title, Typeface.SEMI_BOLD, 20, SHADE.ink(), 10);
    }

    void heading(String text) throws IOException {
        need(100);
        write(text, Typeface.SEMI_BOLD, 10.5f, SHADE.ink(), 2);
    }

    void paragraph(String text) throws IOException {
        write(text, Typeface.REGULAR, 9.5f, SHADE.ink(), 6);
    }

    void note(String text) throws IOException {
        write(text, Typeface.REGULAR, 8.5f, SHADE.faintInk(), 5);
    }

    void space() {
        y += 12;
    }

    /** The painter's origin is the top left corner of its room, which is as wide as the text. */
    void draw(double height, Consumer<Graphics2D> painter) throws IOException {
        need(height);
        var own = (Graphics2D) picture.create();
        own.translate(MARGIN, y);
        painter.accept(own);
        own.dispose();
        y += height + 14;
    }

    /** One that is taller than a page is made smaller. */
    void figure(Figure figure, double extraHeight) throws IOException {
        double height = figure.leastHeight() + extraHeight;
        double scale = Math.min(CHART_SCALE, (BOTTOM - MARGIN - 60) / height);
        draw(scale * height, own -> {
            own.scale(scale, scale);
            figure.chart().draw(own, new Rectangle2D.Double(0, 0, WIDTH / scale, height));
        });
    }

    /** One of many columns is set in parts, each with the first column. */
    void table(DisplayTable table) throws IOException {
        if (table.rows().isEmpty()) {
            return;
        }
        heading(table.title());
        note(table.note());
        int count = table.headings().size();
        boolean hasLongNames =
                table.rows().stream().anyMatch(row -> row.get(0).text().length() > 30);
        int each = count > 7 && hasLongNames ? 4 : 6;
        for (int first = 1; first < count; first += each) {
            rows(
                    table,
                    IntStream.concat(IntStream.of(0), IntStream.range(first, Math.min(count, first + each)))
                            .toArray());
            space();
        }
    }

    private void rows(DisplayTable table, int[] columns) throws IOException {
        double[] widths = widths(table, columns);
        var headings = table.headings().stream().map(Cell::of).toList();
        need(height(headings, columns, widths) + 3 * CELL_LINE);
        row(table, headings, columns, widths, true);
        for (var cells : table.rows()) {
            if (y + height(cells, columns, widths) > BOTTOM) {
                newPage();
                row(table, headings, columns, widths, true);
            }
            row(table, cells, columns, widths, false);
        }
    }

    /** In proportion to their content. Headings may wrap, and so may long words, which get no more than their share. */
    private static double[] widths(DisplayTable table, int[] columns) {
        double[] wanted = IntStream.of(columns)
                .mapToDouble(column -> Math.max(
                                Math.min(70, Lettering.width(table.headings().get(column), font(Cell.of("")))),
                                table.rows().stream()
                                        .mapToDouble(
                                                row -> Lettering.width(text(row.get(column)), font(row.get(column))))
                                        .max()
                                        .orElse(0))
                        + 3 * CELL_PADDING)
                .toArray();
        double cap = 2 * WIDTH / 3;
        while (cap > WIDTH / columns.length && capped(wanted, cap).sum() > WIDTH) {
            cap -= 2;
        }
        double sum = capped(wanted, cap).sum();
        return capped(wanted, cap).map(width -> width * WIDTH / sum).toArray();
    }

    private static DoubleStream capped(double[] widths, double cap) {
        return DoubleStream.of(widths).map(width -> Math.min(width, cap));
    }

    private static Font font(Cell cell) {
        return (cell.isStressed() ? Typeface.SEMI_BOLD : Typeface.REGULAR).at(CELL_SIZE, text(cell));
    }

    private static String text(Cell cell) {
        return UserText.shortened(cell.text(), LONGEST_CELL);
    }

    private static List<String> lines(Cell cell, double width) {
        var lines = Lettering.wrapped(text(cell), font(cell), width - 2 * CELL_PADDING);
        return lines.size() <= MOST_LINES
                ? lines
                : Stream.concat(lines.stream().limit(MOST_LINES - 1), Stream.of("…"))
                        .toList();
    }

    private static double height(List<Cell> cells, int[] columns, double[] widths) {
        return 6
                + CELL_LINE
                        * IntStream.range(0, columns.length)
                                .map(i ->
                                        lines(cells.get(columns[i]), widths[i]).size())
                                .max()
                                .orElse(1);
    }

    private void row(DisplayTable table, List<Cell> cells, int[] columns, double[] widths, boolean isHeading) {
        double x = MARGIN;
        for (int i = 0; i < columns.length; i++) {
            var cell = cells.get(columns[i]);
            boolean toTheRight = i > 0 && table.holdsNumbers(columns[i]);
            double baseline = y + CELL_LINE;
            for (String line : lines(cell, widths[i])) {
                double left = toTheRight
                        ? x + widths[i] - Lettering.width(line, font(cell))
                        : x + (i == 0 ? 0 : 2 * CELL_PADDING);
                Lettering.draw(picture, line, font(cell), isHeading ? SHADE.faintInk() : SHADE.ink(), left, baseline);
                baseline += CELL_LINE;
            }
            x += widths[i];
        }
        y += height(cells, columns, widths);
        picture.setPaint(isHeading ? SHADE.faintInk() : SHADE.rule());
        picture.fill(new Rectangle2D.Double(MARGIN, y - 0.5, WIDTH, 0.5));
    }
}
