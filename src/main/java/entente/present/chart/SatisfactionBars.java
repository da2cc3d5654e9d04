package entente.present.chart;

import entente.model.accounts.TimeBasis;
import entente.present.Summary;
import entente.project.Method;
import entente.study.Result;
import entente.study.Standing;
import entente.study.fairness.FairnessLevels;
import entente.study.methods.ComparedMethods;
import entente.study.methods.Methods;
import entente.text.Numbers;
import entente.text.Text;
import java.awt.BasicStroke;
import java.text.DecimalFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.entity.CategoryItemEntity;
import org.jfree.chart.entity.CategoryLabelEntity;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.CombinedDomainCategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.ui.Layer;
import org.jspecify.annotations.Nullable;

/** One bar for each actor, from its walk-away value at 0 % to its target at 100 %. */
public final class SatisfactionBars {
    /** A deeper loss is cut here, so that it does not squeeze the other bars. Its label keeps the true figure. */
    private static final double DEEPEST = -1;

    private SatisfactionBars() {}

    public static Figure of(Result result, Shade shade) {
        var bars = bars(result, shade, false);
        var plot = bars.plot(satisfactionAxis(bars.lengths().getMin(), false));
        plot.setDomainAxis(bars.actorAxis());
        return Figure.of(
                Text.of("report.satisfaction"), Text.of("report.satisfaction.note"), plot, shade, bars.height());
    }

    /** The place among the project's actors of the one whose bar or name this is, in a chart of satisfactions or of gains. */
    public static OptionalInt actorAt(@Nullable ChartEntity entity) {
        Object key = entity instanceof CategoryItemEntity bar
                ? bar.getColumnKey()
                : entity instanceof CategoryLabelEntity name ? name.getKey() : "";
        return key instanceof ActorBars.Row row ? OptionalInt.of(row.position()) : OptionalInt.empty();
    }

    /** A panel for each method whose plan is known, on one scale. The dashed line is the fair deal's lowest level. */
    public static Figure ofMethods(Result result, Shade shade) {
        var panels = new TreeMap<Method, ActorBars>();
        ComparedMethods.in(result)
                .byMethod()
                .forEach((method, plan) -> panels.put(method, bars(result.showing(plan), shade, true)));
        if (panels.isEmpty()) {
            panels.put(result.project().study().method(), bars(result, shade, true));
        }
        double lowest = panels.values().stream()
                .mapToDouble(bars -> bars.lengths().getMin())
                .min()
                .orElseThrow();
        var any = panels.firstEntry().getValue();
        var all = new CombinedDomainCategoryPlot(any.actorAxis());
        all.setOrientation(PlotOrientation.HORIZONTAL);
        all.setGap(22);
        panels.forEach((method, bars) -> {
            var plot = bars.plot(satisfactionAxis(lowest, true));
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

    private static ActorBars bars(Result result, Shade shade, boolean isNarrow) {
        var basis = TimeBasis.of(result.project());
        return new ActorBars(
                result.project(),
                result.standings().stream()
                        .map(standing -> new ActorBars.Bar(
                                standing.actor(),
                                Math.max(DEEPEST, standing.satisfaction().orElse(0)),
                                label(standing, isNarrow),
                                Text.of(
                                        "result.barTip",
                                        standing.actor().name(),
                                        basis.objectiveOf(standing.actor()),
                                        basis.words(standing.actor(), standing.outcome()))))
                        .toList(),
                shade,
                isNarrow);
    }

    private static NumberAxis satisfactionAxis(double lowest, boolean isNarrow) {
        var axis = new NumberAxis();
        // The room past 100 % is for the label of a full bar.
        axis.setRange(Math.min(0, lowest) - 0.025, isNarrow ? 1.36 - 0.3 * Math.min(0, lowest) : 1.12);
        axis.setTickUnit(new NumberTickUnit(isNarrow ? 0.5 : 0.25, new DecimalFormat()) {
            @Override
            public String valueToString(double share) {
                return share > 1 ? "" : Numbers.percent(share, 0);
            }
        });
        return axis;
    }

    private static String label(Standing standing, boolean isNarrow) {
        var remark = Summary.remark(standing);
        if (standing.satisfaction().isEmpty()) {
            return remark.orElseThrow();
        }
        String percent = Numbers.percent(standing.satisfaction().getAsDouble(), 0);
        return remark.map(words -> percent + (isNarrow ? "  ✗" : "  ·  " + words))
                .orElse(percent);
    }
}
