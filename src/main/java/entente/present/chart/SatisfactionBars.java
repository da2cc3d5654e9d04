package entente.present.chart;

import entente.model.accounts.TimeBasis;
import entente.present.Summary;
import entente.project.Method;
import entente.project.Names;
import entente.study.Result;
import entente.study.Standing;
import entente.study.fairness.FairnessLevels;
import entente.study.methods.ComparedMethods;
import entente.study.methods.Methods;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.text.DecimalFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.CombinedDomainCategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;

/** One bar for each actor, from its walk-away value at 0 % to its target at 100 %. */
public final class SatisfactionBars {
    /** A deeper loss is cut here, so that it does not squeeze the other bars. Its label keeps the true figure. */
    private static final double DEEPEST = -1;

    private final Result result;
    private final Shade shade;
    private final boolean isNarrow;
    private final List<Standing> standings;

    /** Keeps two actors of one name apart. */
    private record Row(int position, String name) implements Comparable<Row> {
        @Override
        public int compareTo(Row other) {
            return Integer.compare(position, other.position);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private SatisfactionBars(Result result, Shade shade, boolean isNarrow) {
        this.isNarrow = isNarrow;
        this.result = result;
        this.shade = shade;
        standings = result.standings();
    }

    public static Figure of(Result result, Shade shade) {
        var bars = new SatisfactionBars(result, shade, false);
        var plot = bars.plot(bars.lowest());
        plot.setDomainAxis(bars.actorAxis());
        return Figure.of(
                Text.of("report.satisfaction"), Text.of("report.satisfaction.note"), plot, shade, bars.height());
    }

    /** A panel for each method whose plan is known, on one scale. The dashed line is the fair deal's lowest level. */
    public static Figure ofMethods(Result result, Shade shade) {
        var panels = new TreeMap<Method, SatisfactionBars>();
        ComparedMethods.in(result)
                .byMethod()
                .forEach((method, plan) -> panels.put(method, new SatisfactionBars(result.showing(plan), shade, true)));
        if (panels.isEmpty()) {
            panels.put(result.project().study().method(), new SatisfactionBars(result, shade, true));
        }
        double lowest = panels.values().stream()
                .mapToDouble(SatisfactionBars::lowest)
                .min()
                .orElseThrow();
        var any = panels.firstEntry().getValue();
        var all = new CombinedDomainCategoryPlot(any.actorAxis());
        all.setOrientation(PlotOrientation.HORIZONTAL);
        all.setGap(22);
        panels.forEach((method, bars) -> {
            var plot = bars.plot(lowest);
            plot.setRangeAxisLocation(AxisLocation.TOP_OR_LEFT);
            var axis = plot.getRangeAxis();
            axis.setLabel(method.label().text());
            axis.setLabelFont(Typeface.SEMI_BOLD.at(14));
            axis.setLabelPaint(shade.ink());
            var dashes = new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {3, 3}, 0);
            (method == Methods.LEXIMIN ? FairnessLevels.in(result) : List.<FairnessLevels.Level>of())
                    .stream()
                            .limit(1)
                            .forEach(level -> plot.addRangeMarker(
                                    new ValueMarker(level.satisfaction(), shade.faintInk(), dashes), Layer.FOREGROUND));
            all.add(plot);
        });
        return Figure.of(
                Text.of("report.methodBars"), Text.of("report.methodBars.note"), all, shade, any.height() + 26);
    }

    private double height() {
        return 30 + (standings.size() > 8 ? 27 : 36) * Math.max(1.5, standings.size());
    }

    private double lowest() {
        return standings.stream().mapToDouble(SatisfactionBars::length).min().orElse(0);
    }

    private CategoryPlot plot(double lowest) {
        var data = new DefaultCategoryDataset();
        for (int i = 0; i < standings.size(); i++) {
            String name = UserText.abridged(
                    Names.of(result.project(), standings.get(i).actor()).text(), 32);
            data.addValue(length(standings.get(i)), "", new Row(i, name));
        }
        var plot = new CategoryPlot(data, null, satisfactionAxis(lowest), bars());
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setRangeGridlinePaint(shade.rule());
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(0, 0, 0, 4));
        plot.addRangeMarker(new ValueMarker(0, shade.faintInk(), new BasicStroke(1.2f)));
        return plot;
    }

    private static double length(Standing standing) {
        return Math.max(DEEPEST, standing.satisfaction().orElse(0));
    }

    private CategoryAxis actorAxis() {
        var axis = plain(new CategoryAxis());
        String names = standings.stream()
                .map(standing -> UserText.oneLine(standing.actor().name()))
                .collect(Collectors.joining());
        axis.setTickLabelFont(Typeface.MEDIUM.at(isNarrow ? 13.5f : 15, names));
        axis.setTickLabelPaint(shade.ink());
        axis.setCategoryLabelPositionOffset(8);
        axis.setTickLabelInsets(new RectangleInsets(0, 4, 5, 0));
        axis.setMaximumCategoryLabelWidthRatio(0.35f);
        axis.setCategoryMargin(0.32);
        axis.setLowerMargin(0.03);
        axis.setUpperMargin(0.03);
        return axis;
    }

    private NumberAxis satisfactionAxis(double lowest) {
        var axis = plain(new NumberAxis());
        // The room past 100 % is for the label of a full bar.
        axis.setRange(Math.min(0, lowest) - 0.025, isNarrow ? 1.36 - 0.3 * Math.min(0, lowest) : 1.12);
        axis.setTickUnit(new NumberTickUnit(isNarrow ? 0.5 : 0.25, new DecimalFormat()) {
            @Override
            public String valueToString(double share) {
                return Numbers.percent(share, 0);
            }
        });
        axis.setTickLabelFont(Typeface.REGULAR.at(12));
        axis.setTickLabelPaint(shade.faintInk());
        return axis;
    }

    private static <A extends Axis> A plain(A axis) {
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        return axis;
    }

    private BarRenderer bars() {
        var bars = new BarRenderer() {
            @Override
            public Paint getItemPaint(int series, int row) {
                return Color.decode(
                        Palette.of(result.project(), standings.get(row).actor()));
            }
        };
        bars.setBarPainter(new StandardBarPainter());
        bars.setShadowVisible(false);
        bars.setMaximumBarWidth(0.6);
        bars.setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator() {
            @Override
            public String generateLabel(CategoryDataset data, int series, int row) {
                return label(standings.get(row));
            }
        });
        bars.setDefaultItemLabelsVisible(true);
        bars.setDefaultItemLabelFont(Typeface.SEMI_BOLD.at(isNarrow ? 13 : 15));
        bars.setDefaultItemLabelPaint(shade.ink());
        bars.setItemLabelInsets(new RectangleInsets(0, 8, 0, 8));
        // Both stand to the right of the bar's right end, where there is always room.
        bars.setDefaultPositiveItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
        bars.setDefaultNegativeItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
        bars.setDefaultToolTipGenerator((data, series, row) -> {
            var standing = standings.get(row);
            var actor = standing.actor();
            return Text.of(
                    "result.barTip",
                    actor.name(),
                    TimeBasis.of(result.project()).objectiveOf(actor),
                    TimeBasis.of(result.project()).words(actor, standing.outcome()));
        });
        return bars;
    }

    private String label(Standing standing) {
        var remark = Summary.remark(standing);
        if (standing.satisfaction().isEmpty()) {
            return remark.orElseThrow();
        }
        String percent = Numbers.percent(standing.satisfaction().getAsDouble(), 0);
        return remark.map(words -> percent + (isNarrow ? "  ✗" : "  ·  " + words))
                .orElse(percent);
    }
}
