package entente.present.chart;

import entente.model.accounts.TimeBasis;
import entente.study.Result;
import entente.study.explain.BindingRedLines;
import entente.study.fairness.Co2Curve;
import entente.study.fairness.Tradeoff;
import entente.text.Numbers;
import entente.text.Text;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The least CO₂ against how much satisfaction everyone may give up, with its knee. */
public final class TradeoffChart {
    private TradeoffChart() {}

    /** The chosen point, if any, is ringed. The result has at least one point. */
    public static Figure of(Result result, OptionalInt chosen, Shade shade) {
        var curve = new Tradeoff(Co2Curve.in(result));
        var points = Co2Curve.in(result);
        var basis = TimeBasis.of(result.project());
        var co2 = IntStream.range(0, points.size())
                .mapToDouble(curve::co2)
                .map(basis::co2)
                .summaryStatistics();
        double unit = Math.max(co2.getMax(), -co2.getMin()) >= 10_000 ? 1000 : 1;
        var across = Axes.amount(Text.of("report.tradeoff.across"), shade);
        double end = 100 * Math.max(0.05, points.get(points.size() - 1).deterioration());
        across.setRange(-0.025 * end, 1.03 * end);
        var up = Axes.amount(
                Text.of("report.tradeoff.up", unit == 1 ? "kg" : "t", basis.span()),
                co2.getMin() / unit,
                1.04 * co2.getMax() / unit,
                shade);
        var plot = Axes.plot(across, up, shade);
        Brush.paint(plot, brush -> {
            IntFunction<Point2D> at = index -> new Point2D.Double(
                    brush.x(100 * points.get(index).deterioration()), brush.y(basis.co2(curve.co2(index)) / unit));
            for (int index = 1; index < points.size(); index++) {
                brush.stroke(new Line2D.Double(at.apply(index - 1), at.apply(index)), shade.accent(), 2.5);
            }
            IntStream.range(0, points.size())
                    .forEach(index -> brush.fill(Brush.disc(at.apply(index), 5), shade.accent()));
            chosen.ifPresent(index -> brush.stroke(Brush.disc(at.apply(index), 10), shade.ink(), 2));
            label(brush, at.apply(0), Text.of("report.tradeoff.start", Numbers.co2(basis.co2(curve.co2(0)))), shade);
            curve.knee().ifPresent(knee -> {
                brush.fill(Brush.disc(at.apply(knee), 7), shade.ink());
                label(
                        brush,
                        at.apply(knee),
                        Text.of(
                                "report.tradeoff.knee",
                                Numbers.co2(basis.co2(curve.co2(knee))),
                                Numbers.percent(points.get(knee).deterioration())),
                        shade);
            });
            brush.explain(place -> {
                var nearest = points.stream()
                        .min(Comparator.comparing(point -> Math.abs(100 * point.deterioration() - place.getX())))
                        .orElseThrow();
                var ledger = nearest.plan().ledger();
                return Text.of(
                        "report.tradeoff.tip",
                        Numbers.percent(nearest.deterioration()),
                        Numbers.co2(basis.co2(ledger.co2())),
                        Numbers.money(
                                basis.money(ledger.totalCost()),
                                result.project().economics().currency()));
            });
        });
        return Figure.of(Text.of("report.tradeoff"), gist(curve, basis), plot, shade, 300);
    }

    private static String gist(Tradeoff curve, TimeBasis basis) {
        if (curve.points().size() < 2) {
            return Text.of("report.tradeoff.note");
        } else if (curve.isFlat()) {
            return Text.of(
                    BindingRedLines.of(curve.points().get(0).plan()).isEmpty()
                            ? "report.tradeoff.flat"
                            : "report.tradeoff.held");
        }
        int point = curve.knee().orElse(curve.points().size() - 1);
        return Text.of(
                "report.tradeoff.gist",
                Numbers.percent(curve.points().get(point).deterioration()),
                Numbers.co2(basis.co2(curve.co2(0))),
                Numbers.co2(basis.co2(curve.co2(point))),
                basis.span());
    }

    static void label(Brush brush, Point2D point, String words, Shade shade) {
        var font = Typeface.SEMI_BOLD.at(14);
        double x = Math.min(point.getX() + 14, brush.area.getMaxX() - Lettering.width(words, font) - 6);
        Lettering.draw(
                brush.picture, words, font, shade.ink(), x, Math.max(brush.area.getMinY() + 13, point.getY() - 9));
    }
}
