package entente.present.chart.time;

import entente.present.chart.Axes;
import entente.present.chart.Brush;
import entente.present.chart.Figure;
import entente.present.chart.Shade;
import entente.present.chart.time.Operation.Curve;
import entente.project.time.Horizon;
import entente.project.time.Horizon.Span;
import entente.project.time.Timeline;
import entente.text.Numbers;
import entente.text.Text;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberTickUnit;

/** One curve by day and by hour of the clock. Each cell is the mean of its hour. */
public final class HeatMap {
    private static final int CLASSES = 8;
    private static final int MOST_COLUMNS = 370;
    private static final long HOUR = 3600;
    private static final long DAY = 24 * HOUR;

    private final LocalDate first;
    private final int days;
    private final int daysInColumn;

    /** By column and hour; NaN where the clock skips the hour, or the span leaves it out. */
    final double[][] cells;

    HeatMap(Timeline values, Horizon horizon, Span span) {
        var rules = horizon.zone().getRules();
        long start = horizon.start().getEpochSecond();
        long step = 60L * horizon.stepMinutes();
        first = LocalDate.ofInstant(horizon.startOf(span.from()), horizon.zone());
        days = (int) ChronoUnit.DAYS.between(
                        first, LocalDate.ofInstant(horizon.startOf(span.to()).minusSeconds(1), horizon.zone()))
                + 1;
        daysInColumn = (days + MOST_COLUMNS - 1) / MOST_COLUMNS;
        cells = new double[(days + daysInColumn - 1) / daysInColumn][24];
        double[][] seconds = new double[cells.length][24];
        long offset = 0;
        long offsetEnds = Long.MIN_VALUE;
        for (long time = start + step * span.from(); time < start + step * span.to(); ) {
            if (time >= offsetEnds) {
                var change = rules.nextTransition(Instant.ofEpochSecond(time));
                offset = rules.getOffset(Instant.ofEpochSecond(time)).getTotalSeconds();
                offsetEnds = change == null ? Long.MAX_VALUE : change.toEpochSecond();
            }
            long local = Math.max(0, time + offset - DAY * first.toEpochDay());
            long length = Math.min(HOUR - local % HOUR, step - (time - start) % step);
            int column = (int) Math.min(cells.length - 1, local / DAY / daysInColumn);
            cells[column][(int) (local % DAY / HOUR)] += length * values.at((int) ((time - start) / step));
            seconds[column][(int) (local % DAY / HOUR)] += length;
            time += length;
        }
        for (int column = 0; column < cells.length; column++) {
            for (int hour = 0; hour < 24; hour++) {
                cells[column][hour] /= seconds[column][hour];
            }
        }
    }

    public static Figure of(Curve curve, Horizon horizon, Span span, Shade shade) {
        return new HeatMap(curve.values(), horizon, span).figure(curve, shade);
    }

    /** The axis counts plain days, whatever the zone. */
    private double time(int column) {
        return 1000.0 * DAY * (first.toEpochDay() + Math.min(days, column * daysInColumn));
    }

    private Figure figure(Curve curve, Shade shade) {
        var range = Stream.of(cells)
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .summaryStatistics();
        double lowest = Math.min(0, range.getMin());
        double width = Math.max(1e-9, range.getMax() - lowest) / CLASSES;
        DoubleToIntFunction rank =
                value -> Double.isNaN(value) ? -1 : (int) Math.min(CLASSES - 1, (value - lowest) / width);
        IntFunction<Color> colour =
                index -> Shade.blend(shade.paper(), shade.accent(), 0.06 + 0.94 * index / (CLASSES - 1));
        var across = Axes.time(ZoneOffset.UTC, shade);
        across.setRange(time(0), time(cells.length));
        across.setTickLabelsVisible(days > 3);
        var up = Axes.amount(Text.of("report.heat.hour"), 0, 24, shade);
        up.setRange(0, 24);
        up.setTickUnit(new NumberTickUnit(6));
        var plot = Axes.plot(across, up, shade);
        plot.setRangeGridlinesVisible(false);
        Brush.paint(plot, brush -> {
            // As an image of the area's own size: thousands of small shapes are slow to draw, and show seams.
            var image = new BufferedImage(
                    (int) Math.max(1, 2 * brush.area.getWidth()),
                    (int) Math.max(24, brush.area.getHeight()),
                    BufferedImage.TYPE_INT_RGB);
            int[] codes = IntStream.range(-1, CLASSES)
                    .map(index -> (index < 0 ? shade.paper() : colour.apply(index)).getRGB())
                    .toArray();
            int[] line = new int[image.getWidth()];
            for (int y = 0, drawnHour = -1; y < image.getHeight(); y++) {
                int hour = 23 - 24 * y / image.getHeight();
                if (hour != drawnHour) {
                    Arrays.setAll(
                            line,
                            x -> codes[
                                    1
                                            + rank.applyAsInt(cells[
                                                    (int) ((long) x * days / line.length / daysInColumn)][hour])]);
                    drawnHour = hour;
                }
                image.getRaster().setDataElements(0, y, line.length, 1, line);
            }
            var area = brush.area.getBounds();
            brush.picture.drawImage(image, area.x, area.y, area.width, area.height, null);
            brush.explain(point -> words(point, curve.unit()));
        });
        var legend = IntStream.range(0, range.getMax() > lowest ? CLASSES : 1)
                .mapToObj(index -> Map.entry(
                        Text.of("report.heat.from", Numbers.rounded(lowest + index * width)), colour.apply(index)))
                .toList();
        String note = Text.of("report.heat.note", curve.name(), Numbers.unit(curve.unit()), daysInColumn);
        return Figure.of(Text.of("report.heat"), note, plot, shade, 220).withLegend(legend, shade);
    }

    private String words(Point2D point, String unit) {
        int column =
                (int) Math.max(0, Math.min(cells.length - 1, (point.getX() - time(0)) / (1000 * DAY * daysInColumn)));
        int hour = (int) Math.max(0, Math.min(23, point.getY()));
        var when = first.plusDays((long) column * daysInColumn).atTime(hour, 0).toInstant(ZoneOffset.UTC);
        double value = cells[column][hour];
        return Double.isNaN(value)
                ? ""
                : Text.of("common.problem", Numbers.moment(when, ZoneOffset.UTC), Numbers.withUnit(value, unit));
    }
}
