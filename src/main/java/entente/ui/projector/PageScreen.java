package entente.ui.projector;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.named;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;

import entente.present.chart.Shade;
import entente.present.shared.RoomPage;
import entente.present.shared.RoomState;
import entente.present.table.DisplayTable;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Charts;
import entente.ui.look.Magnified;
import entente.ui.look.Parts;
import entente.ui.room.BarsPanel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jfree.chart.fx.ChartViewer;

/** Draws a {@link RoomPage} in large type. It is given nothing else, so it cannot show what the page's audience may not see. */
final class PageScreen extends StackPane {
    /** The style sheet's sizes suit a screen of this height. */
    private static final double PLAIN_HEIGHT = 768;

    private static final double CHART_ZOOM = 1.7;
    private static final int MOST_BARS_IN_A_COLUMN = 10;

    private final Label title = label("", "muted");
    private final Label status = named(label("", "grade"), "projector-status");
    private final Label headline = named(paragraph("", "headline"), "projector-headline");
    private final Label remark = named(paragraph("", "muted", "remark"), "projector-remark");
    private final List<BarsPanel> bars =
            List.of(new BarsPanel("projector-", Optional.empty()), new BarsPanel("projector-more-", Optional.empty()));
    private final HBox barColumns = styled(new HBox(), "bar-columns");
    private final VBox tables = named(styled(new VBox(), "tables"), "projector-tables");
    private final VBox facts = named(styled(new VBox(), "room-facts"), "projector-facts");

    /** Keeps the chart's room free within the page, over which the chart itself lies unscaled. */
    private final Region chartRoom = new Region();

    private final ChartViewer chart = named(Charts.still(null), "projector-chart");
    private final VBox page;
    private List<DisplayTable> shownTables = List.of();
    private List<Object> drawn = List.of();

    PageScreen() {
        setId("projector-page");
        getStyleClass().add("projector-page");
        barColumns.getChildren().setAll(bars);
        bars.forEach(column -> HBox.setHgrow(column, Priority.ALWAYS));
        status.setMinWidth(USE_PREF_SIZE);
        VBox.setVgrow(chartRoom, Priority.ALWAYS);
        page = styled(
                new VBox(
                        styled(new HBox(title, Parts.spacer(), status), "button-row"),
                        headline,
                        remark,
                        barColumns,
                        tables,
                        facts,
                        chartRoom),
                "slide");
        chart.getCanvas().setTooltipEnabled(false);
        chart.setMouseTransparent(true);
        chart.setManaged(false);
        getChildren().addAll(new Fitted(page, this::magnification), chart);
        chartRoom.boundsInParentProperty().subscribe(this::requestLayout);
    }

    private double magnification() {
        return Math.max(0.3, getHeight() / PLAIN_HEIGHT);
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        ((Parent) getChildren().get(0)).layout();
        var room = sceneToLocal(chartRoom.localToScene(chartRoom.getLayoutBounds()));
        chart.resizeRelocate(
                Math.rint(room.getMinX()),
                Math.rint(room.getMinY()),
                Math.rint(room.getWidth()),
                Math.rint(room.getHeight()));
    }

    void show(RoomPage now, Shade shade) {
        title.setText(UserText.abridged(now.title(), 70));
        status.setText(Text.of("room.grade." + now.status().key()));
        Parts.flag(status, "gain", now.status().givesVerdict());
        Parts.flag(status, "loss", now.status() == RoomState.Status.REFUSED);
        headline.setText(now.headline());
        Parts.flag(
                page,
                "alone",
                now.bars().isEmpty() && now.tables().isEmpty() && now.picture().isEmpty());
        Parts.flag(page, "titled", now.picture().isPresent() || !now.tables().isEmpty());
        remark.setText(now.remark());
        Parts.show(remark, now.picture().isEmpty() && now.tables().isEmpty());
        int first = now.bars().size() > MOST_BARS_IN_A_COLUMN
                ? (now.bars().size() + 1) / 2
                : now.bars().size();
        bars.get(0).show(now.bars().subList(0, first));
        bars.get(1).show(now.bars().subList(first, now.bars().size()));
        Parts.show(bars.get(1), first < now.bars().size());
        Parts.show(barColumns, first > 0);
        if (!now.tables().equals(shownTables)) {
            shownTables = now.tables();
            tables.getChildren()
                    .setAll(now.tables().stream().map(PageScreen::grid).toList());
        }
        Parts.show(tables, !now.tables().isEmpty());
        facts.getChildren()
                .setAll(now.facts().stream().map(fact -> paragraph(fact)).toList());
        Parts.show(facts, !now.facts().isEmpty());
        Stream.of(barColumns, chart).forEach(part -> part.setOpacity(now.isFaded() ? 0.5 : 1));
        showPicture(now.picture(), shade);
    }

    private void showPicture(Optional<RoomPage.Picture> picture, Shade shade) {
        chart.setVisible(picture.isPresent());
        List<Object> wanted = List.of(picture.map(RoomPage.Picture::subject), shade, getHeight());
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            picture.map(each -> each.figure().apply(shade)).ifPresent(figure -> {
                double fitting =
                        figure.scalesItself() ? Double.POSITIVE_INFINITY : 0.72 * getHeight() / figure.leastHeight();
                chart.setChart(new Magnified(
                        figure.chart(),
                        Math.max(0.5, Math.min(fitting, CHART_ZOOM * magnification())),
                        chart.getCanvas().getGraphicsContext2D()));
            });
        }
    }

    private static Node grid(DisplayTable table) {
        var grid = styled(new GridPane(), "large-table");
        for (int column = 0; column < table.headings().size(); column++) {
            var limits = new ColumnConstraints();
            limits.setHgrow(Priority.ALWAYS);
            grid.getColumnConstraints().add(limits);
            grid.add(cell(DisplayTable.Cell.of(table.headings().get(column)), "heading"), column, 0);
            for (int row = 0; row < table.rows().size(); row++) {
                var cell = table.rows().get(row).get(column);
                grid.add(cell(cell, cell.isStressed() ? "stressed" : "plain"), column, row + 1);
            }
        }
        return table.note().isEmpty()
                ? grid
                : styled(new VBox(grid, paragraph(table.note(), "muted", "remark")), "tables");
    }

    private static Label cell(DisplayTable.Cell cell, String styleClass) {
        var label = label(UserText.abridged(cell.text(), 46), "entry", styleClass);
        label.setMinWidth(USE_PREF_SIZE);
        label.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        cell.bar().ifPresent(bar -> label.setGraphic(Parts.bar(bar)));
        return label;
    }
}
