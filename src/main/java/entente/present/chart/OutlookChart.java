package entente.present.chart;

import entente.model.accounts.TimeBasis;
import entente.model.plan.Plan;
import entente.negotiation.preview.PreviewCo2Curve;
import entente.project.Project;
import entente.study.methods.Methods;
import entente.text.Numbers;
import entente.text.Text;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The CO₂ curve of a negotiation, with the deal on the table marked on it. */
public final class OutlookChart {
    /** Leaves room for the deal's label above the curve, also in a low chart. */
    private static final double HEADROOM = 1.3;

    private OutlookChart() {}

    /** A deal under demands, or of another method, lies off the curve. */
    public static boolean liesOnCurve(Project project) {
        return project.study().method() == Methods.LEXIMIN
                && project.withoutRedLines().asksTheSameAs(project);
    }

    /** A deal off the curve is shown as a level line. */
    public static Figure of(PreviewCo2Curve outlook, Plan plan, boolean isOnCurve, Shade shade) {
        var basis = TimeBasis.of(plan.project());
        double co2 = basis.co2(plan.ledger().co2());
        var range = DoubleStream.concat(outlook.co2().stream().mapToDouble(basis::co2), DoubleStream.of(co2))
                .summaryStatistics();
        double unit = Math.max(range.getMax(), -range.getMin()) >= 10_000 ? 1000 : 1;
        var study = plan.project().study();
        var across = Axes.amount(Text.of("room.curve.across"), shade);
        double end = 100 * outlook.deteriorations().stream().reduce(0.5, Math::max);
        across.setRange(-0.04 * end, 1.03 * end);
        var up = Axes.amount(
                Text.of("report.tradeoff.up", unit == 1 ? "kg" : "t", basis.span()),
                range.getMin() / unit,
                HEADROOM * range.getMax() / unit,
                shade);
        var plot = Axes.plot(across, up, shade);
        Brush.paint(plot, brush -> {
            var points = IntStream.range(0, outlook.co2().size())
                    .mapToObj(i -> new Point2D.Double(
                            brush.x(100 * outlook.deteriorations().get(i)),
                            brush.y(basis.co2(outlook.co2().get(i)) / unit)))
                    .toList();
            IntStream.range(1, points.size())
                    .forEach(i -> brush.stroke(new Line2D.Double(points.get(i - 1), points.get(i)), shade.accent(), 3));
            var deal = new Point2D.Double(
                    isOnCurve ? brush.x(100 * study.deterioration()) : brush.area.getMaxX(), brush.y(co2 / unit));
            if (isOnCurve) {
                brush.fill(Brush.disc(deal, 7), shade.ink());
            } else {
                brush.stroke(new Line2D.Double(brush.area.getMinX(), deal.y, deal.x, deal.y), shade.ink(), 1.5);
            }
            TradeoffChart.label(brush, deal, Text.of("room.curve.deal", Numbers.co2(co2)), shade);
            brush.explain(place -> IntStream.range(0, points.size())
                    .boxed()
                    .min(Comparator.comparing(
                            i -> Math.abs(100 * outlook.deteriorations().get(i) - place.getX())))
                    .map(i -> Text.of(
                            "room.curve.tip",
                            Numbers.percent(outlook.deteriorations().get(i)),
                            Numbers.co2(basis.co2(outlook.co2().get(i)))))
                    .orElse(""));
        });
        return Figure.of(
                Text.of("report.tradeoff"),
                Text.of(outlook.co2().isEmpty() ? "room.curve.none" : "room.curve.note"),
                plot,
                shade,
                150);
    }
}
