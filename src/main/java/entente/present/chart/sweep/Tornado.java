package entente.present.chart.sweep;

import entente.present.chart.Axes;
import entente.present.chart.Brush;
import entente.present.chart.Figure;
import entente.present.chart.Gauge;
import entente.present.chart.Lettering;
import entente.present.chart.Shade;
import entente.present.chart.Typeface;
import entente.project.parameter.Range;
import entente.text.Text;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** For each number of a sweep, two bars from a middle figure: one for the lower half of its range, and one for the upper half. */
record Tornado(Gauge gauge, List<Row> rows, Shade shade) {
    private static final double ROW_HEIGHT = 44;
    private static final Color LOW = Color.decode("#56b4e9");
    private static final Color HIGH = Color.decode("#e69f00");

    /** The share of the figures' range that is kept free on each side, for the labels. */
    private static final double MARGIN = 0.45;

    /** @param setting the number's value at which the figure lies furthest from the middle, in words */
    record Side(String setting, double figure) {}

    record Row(String name, double middle, Side low, Side high) {
        DoubleSummaryStatistics reach() {
            return DoubleStream.of(middle, low.figure, high.figure).summaryStatistics();
        }
    }

    Tornado {
        rows = rows.stream()
                .sorted(Comparator.comparing(
                        row -> row.reach().getMin() - row.reach().getMax()))
                .toList();
    }

    Figure draw(String title, String note) {
        var reach = rows.stream()
                .flatMapToDouble(
                        row -> DoubleStream.of(row.reach().getMin(), row.reach().getMax()))
                .summaryStatistics();
        var titles = rows.stream().map(Row::name).toList();
        var names = Axes.named("", titles, shade);
        names.setTickUnit(Axes.names(titles, 1, 42));
        names.setInverted(true);
        double margin = MARGIN * (reach.getMax() - reach.getMin());
        var plot = Axes.plot(
                rows.isEmpty()
                        ? gauge.axis(0, 1, shade)
                        : gauge.axis(reach.getMin() - margin, reach.getMax() + margin, shade),
                names,
                shade);
        plot.setRangeGridlinesVisible(false);
        Brush.paint(plot, brush -> {
            double height = Math.min(20, 0.4 * Math.abs(brush.y(1) - brush.y(0)));
            for (int i = 0; i < rows.size(); i++) {
                var row = rows.get(i);
                bar(brush, row, row.low, brush.y(i) - height, height, LOW);
                bar(brush, row, row.high, brush.y(i), height, HIGH);
                brush.dash(
                        new Line2D.Double(brush.x(row.middle), brush.y(i - 0.5), brush.x(row.middle), brush.y(i + 0.5)),
                        shade.ink());
            }
            brush.explain(place -> rows.isEmpty()
                    ? ""
                    : explain(rows.get((int) Range.between(0, rows.size() - 1).nearest(Math.rint(place.getY())))));
        });
        return Figure.of(title, note, plot, shade, 60 + ROW_HEIGHT * Math.max(3, rows.size()))
                .withLegend(
                        List.of(
                                Map.entry(Text.of("report.sweep.low"), LOW),
                                Map.entry(Text.of("report.sweep.high"), HIGH)),
                        shade);
    }

    private String words(Side side) {
        return Text.of("report.sweep.at", gauge.words().apply(side.figure), side.setting);
    }

    /** Its label stands beyond its end, or across the middle line where there is no room. */
    private void bar(Brush brush, Row row, Side side, double top, double height, Color colour) {
        double left = brush.x(Math.min(row.middle, side.figure));
        double right = brush.x(Math.max(row.middle, side.figure));
        brush.fill(new Rectangle2D.Double(left, top, Math.max(1.5, right - left), height), colour);
        var font = Typeface.REGULAR.at(12.5f, words(side));
        double width = Lettering.width(words(side), font) + 6;
        boolean isOnLeft =
                side.figure < row.middle ? left - width >= brush.area.getMinX() : right + width > brush.area.getMaxX();
        Lettering.draw(
                brush.picture,
                words(side),
                font,
                shade.ink(),
                isOnLeft ? left - width : right + 6,
                top + height / 2 + 4.5);
    }

    private String explain(Row row) {
        return String.join("\n", row.name, words(row.low), words(row.high));
    }
}
