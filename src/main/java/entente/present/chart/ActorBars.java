package entente.present.chart;

import entente.project.Names;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.text.UserText;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;

/** A horizontal bar for each actor, in its colour, with a label at its end. */
record ActorBars(Project project, List<Bar> bars, Shade shade, boolean isNarrow) {
    /** @param tip the words under the pointer */
    record Bar(Actor actor, double length, String label, String tip) {}

    /** Keeps two actors of one name apart. */
    record Row(int position, String name) implements Comparable<Row> {
        @Override
        public int compareTo(Row other) {
            return Integer.compare(position, other.position);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    double height() {
        return 30 + (bars.size() > 8 ? 27 : 36) * Math.max(1.5, bars.size());
    }

    DoubleSummaryStatistics lengths() {
        return DoubleStream.concat(DoubleStream.of(0), bars.stream().mapToDouble(Bar::length))
                .summaryStatistics();
    }

    /** Without the actors' names, so that several plots can share one {@link #actorAxis}. */
    CategoryPlot plot(NumberAxis lengths) {
        var data = new DefaultCategoryDataset();
        for (int i = 0; i < bars.size(); i++) {
            data.addValue(
                    bars.get(i).length(),
                    "",
                    new Row(
                            i,
                            UserText.abridged(
                                    Names.of(project, bars.get(i).actor()).text(), 32)));
        }
        plain(lengths).setTickLabelFont(Typeface.REGULAR.at(12));
        lengths.setTickLabelPaint(shade.faintInk());
        var plot = new CategoryPlot(data, null, lengths, renderer());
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

    CategoryAxis actorAxis() {
        var axis = plain(new CategoryAxis());
        String names =
                bars.stream().map(bar -> UserText.oneLine(bar.actor().name())).collect(Collectors.joining());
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

    private static <A extends Axis> A plain(A axis) {
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        return axis;
    }

    private BarRenderer renderer() {
        var renderer = new BarRenderer() {
            @Override
            public Paint getItemPaint(int series, int row) {
                return Color.decode(Palette.of(project, bars.get(row).actor()));
            }
        };
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setMaximumBarWidth(0.6);
        renderer.setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator() {
            @Override
            public String generateLabel(CategoryDataset data, int series, int row) {
                return bars.get(row).label();
            }
        });
        renderer.setDefaultItemLabelsVisible(true);
        renderer.setDefaultItemLabelFont(Typeface.SEMI_BOLD.at(isNarrow ? 13 : 15));
        renderer.setDefaultItemLabelPaint(shade.ink());
        renderer.setItemLabelInsets(new RectangleInsets(0, 8, 0, 8));
        // Both stand to the right of the bar's right end, where there is always room.
        renderer.setDefaultPositiveItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
        renderer.setDefaultNegativeItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
        renderer.setDefaultToolTipGenerator((data, series, row) -> bars.get(row).tip());
        return renderer;
    }
}
