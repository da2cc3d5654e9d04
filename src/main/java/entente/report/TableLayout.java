package entente.report;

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
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The widths of a table's columns on a page, and the height and the look of each row. */
final class TableLayout {
    private static final float SIZE = 8.5f;
    private static final double LINE = 11.5;
    private static final double PADDING = 4;
    private static final double BAR = 6;
    private static final double LONGEST_WORD = 110;
    private static final int MOST_LINES = 40;

    /** Setting a cell takes time in proportion to its text, of which little would fit anyway. */
    private static final int LONGEST_CELL = 1_000;

    private static final Shade SHADE = Shade.LIGHT;

    private final DisplayTable table;
    private final double[] widths;

    TableLayout(DisplayTable table) {
        this.table = table;
        widths = widths();
    }

    /** Each column first gets the width of its longest figure or word. What is left goes to the texts, the shortest first. */
    private double[] widths() {
        double[] least = IntStream.range(0, table.headings().size())
                .mapToDouble(this::leastWidthOf)
                .toArray();
        double[] wanted = IntStream.range(0, least.length)
                .mapToDouble(column -> Math.max(least[column], widthOf(column)))
                .toArray();
        if (table.hasBars()) {
            // Bars can be compared only on tracks of one length.
            Stream.of(least, wanted)
                    .forEach(each -> Arrays.fill(
                            each,
                            1,
                            each.length,
                            DoubleStream.of(each).skip(1).max().orElse(0)));
        }
        double cap = 2 * Pages.WIDTH / 3;
        while (cap > 0 && capped(least, wanted, cap).sum() > Pages.WIDTH) {
            cap -= 2;
        }
        double sum = capped(least, wanted, cap).sum();
        return capped(least, wanted, cap)
                .map(width -> width * Pages.WIDTH / sum)
                .toArray();
    }

    /** Whether no figure and no word has to be broken. */
    boolean fits() {
        return IntStream.range(0, widths.length).mapToDouble(this::leastWidthOf).sum() <= Pages.WIDTH;
    }

    /** A long text asks for enough room not to become a ribbon of single words. */
    private double leastWidthOf(int column) {
        var cells = Stream.concat(
                Stream.of(Cell.of(table.headings().get(column))),
                table.rows().stream().map(row -> row.get(column)));
        double unbroken = cells.flatMapToDouble(cell -> (cell.number().isPresent()
                                ? Stream.of(text(cell))
                                : Stream.of(text(cell).split(" ", -1)))
                        .mapToDouble(word -> Lettering.width(word, font(cell))))
                .max()
                .orElse(0);
        return Math.min(LONGEST_WORD, Math.max(3 * PADDING + unbroken, widthOf(column) / 2));
    }

    private double widthOf(int column) {
        return 3 * PADDING
                + Math.max(
                        Math.min(70, Lettering.width(table.headings().get(column), font(Cell.of("")))),
                        table.rows().stream()
                                .mapToDouble(row -> Lettering.width(text(row.get(column)), font(row.get(column))))
                                .max()
                                .orElse(0));
    }

    private static DoubleStream capped(double[] least, double[] wanted, double cap) {
        return IntStream.range(0, least.length)
                .mapToDouble(column -> Math.max(least[column], Math.min(wanted[column], cap)));
    }

    private static Font font(Cell cell) {
        return (cell.isStressed() ? Typeface.SEMI_BOLD : Typeface.REGULAR).at(SIZE, text(cell));
    }

    private static String text(Cell cell) {
        return UserText.shortened(cell.text(), LONGEST_CELL);
    }

    private static List<String> lines(Cell cell, double width) {
        var lines = Lettering.wrapped(text(cell), font(cell), width - 2 * PADDING);
        return lines.size() <= MOST_LINES
                ? lines
                : Stream.concat(lines.stream().limit(MOST_LINES - 1), Stream.of("…"))
                        .toList();
    }

    List<Cell> headings() {
        return table.headings().stream().map(Cell::of).toList();
    }

    double height(List<Cell> cells) {
        return 6
                + IntStream.range(0, widths.length)
                        .mapToDouble(i -> LINE * lines(cells.get(i), widths[i]).size()
                                + (cells.get(i).bar().isPresent() ? BAR + 3 : 0))
                        .max()
                        .orElse(LINE);
    }

    /** Of the rows from the first index up to the second, as far as there are any. */
    double height(int from, int to) {
        return table.rows().subList(from, Math.min(to, table.rows().size())).stream()
                .mapToDouble(this::height)
                .sum();
    }

    /** The picture's origin is the row's top left corner. */
    void draw(Graphics2D picture, List<Cell> cells, boolean isHeading) {
        double x = 0;
        for (int i = 0; i < widths.length; i++) {
            var cell = cells.get(i);
            boolean toTheRight = i > 0 && table.holdsNumbers(i) && !table.hasBars();
            double left = x + (i == 0 ? 0 : 2 * PADDING);
            double baseline = LINE;
            for (String line : lines(cell, widths[i])) {
                Lettering.draw(
                        picture,
                        line,
                        font(cell),
                        isHeading ? SHADE.faintInk() : SHADE.ink(),
                        toTheRight ? x + widths[i] - Lettering.width(line, font(cell)) : left,
                        baseline);
                baseline += LINE;
            }
            if (cell.bar().isPresent()) {
                var bar = cell.bar().get();
                double top = height(cells) - BAR - 4;
                picture.setPaint(SHADE.rule());
                picture.fill(new Rectangle2D.Double(left, top, widths[i] - 3 * PADDING, BAR));
                picture.setPaint(Color.decode(bar.colour()));
                picture.fill(new Rectangle2D.Double(left, top, bar.share() * (widths[i] - 3 * PADDING), BAR));
            }
            x += widths[i];
        }
        picture.setPaint(isHeading ? SHADE.faintInk() : SHADE.rule());
        picture.fill(new Rectangle2D.Double(0, height(cells) - 0.5, Pages.WIDTH, 0.5));
    }
}
