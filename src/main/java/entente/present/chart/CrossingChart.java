package entente.present.chart;

import entente.negotiation.terms.PriceCrossing;
import entente.project.Names;
import entente.project.Project;
import entente.project.Units;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A seller's rising line and a buyer's falling one, and the price at which they cross. */
public final class CrossingChart {
    private CrossingChart() {}

    public static Figure of(Project project, Contract contract, PriceCrossing crossing, Shade shade) {
        var seller = project.get(contract.seller(), Actor.class);
        var buyer = project.get(contract.buyer(), Actor.class);
        var sellers = Color.decode(Palette.of(project, seller));
        var buyers = Color.decode(Palette.of(project, buyer));
        double end = Math.max(1, 1.1 * crossing.share().orElse(0));
        var across = Axes.amount(Text.of("room.offer.across"), shade);
        across.setRange(0, 103 * end);
        var prices = DoubleStream.of(crossing.asked(0), crossing.asked(end), crossing.bid(0), crossing.bid(end))
                .summaryStatistics();
        double margin = 0.1 * Math.max(prices.getMax() - prices.getMin(), 0.1);
        String unit = Units.of(project, contract.link(), Link.PRICE).orElse("");
        var up = Axes.amount(unit, shade);
        up.setRange(prices.getMin() - margin, prices.getMax() + margin);
        var plot = Axes.plot(across, up, shade);
        DoubleFunction<String> words = price -> Numbers.fixed(price, 2) + " " + Numbers.unit(unit);
        Brush.paint(plot, brush -> {
            line(brush, crossing::asked, end, sellers);
            line(brush, crossing::bid, end, buyers);
            crossing.share().ifPresent(share -> {
                var point = new Point2D.Double(
                        brush.x(100 * share), brush.y(crossing.price().orElseThrow()));
                brush.fill(Brush.disc(point, 7), shade.ink());
                TradeoffChart.label(
                        brush,
                        new Point2D.Double(point.x + 18, point.y + 14),
                        words.apply(crossing.price().orElseThrow()),
                        shade);
            });
            brush.explain(place -> Text.of(
                    "room.offer.tip",
                    words.apply(crossing.asked(place.getX() / 100)),
                    words.apply(crossing.bid(place.getX() / 100))));
        });
        String note = crossing.price().isPresent()
                ? Text.of("room.offer.crosses", words.apply(crossing.price().getAsDouble()))
                : Text.of("room.offer.apart");
        return Figure.of(UserText.abridged(Names.of(project, contract.link()).text(), 50), note, plot, shade, 230)
                .withLegend(
                        List.of(
                                Map.entry(Text.of("room.offer.asks", seller.name()), sellers),
                                Map.entry(Text.of("room.offer.bids", buyer.name()), buyers)),
                        shade);
    }

    /** Beyond its stated range, a line is carried on thinly. */
    private static void line(Brush brush, DoubleUnaryOperator price, double end, Color colour) {
        DoubleFunction<Point2D> at =
                share -> new Point2D.Double(brush.x(100 * share), brush.y(price.applyAsDouble(share)));
        brush.stroke(new Line2D.Double(at.apply(0), at.apply(end)), colour, 1);
        brush.stroke(new Line2D.Double(at.apply(0), at.apply(1)), colour, 3.5);
    }
}
