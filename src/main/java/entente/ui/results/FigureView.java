package entente.ui.results;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.menuItem;
import static entente.ui.look.Parts.styled;

import entente.present.chart.Figure;
import entente.present.chart.HoverProbe;
import entente.present.chart.Shade;
import entente.present.chart.flow.SankeyPlot;
import entente.report.Pictures;
import entente.text.Text;
import entente.ui.help.HelpButton;
import entente.ui.help.HelpEntry;
import entente.ui.help.Subject;
import entente.ui.look.Charts;
import entente.ui.look.Magnified;
import entente.ui.look.Parts;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.fx.ChartViewer;

/** A chart on a panel, with its values under the pointer, help, and a menu that exports it. */
public final class FigureView extends StackPane {
    private final ChartViewer viewer = Charts.still(null);
    private final Label readout = label("", "canvas-hint");
    private Optional<Function<Shade, Figure>> maker = Optional.empty();
    private Optional<Figure> shown = Optional.empty();
    private double zoom = 1;
    private final ResultsContext context;

    public FigureView(ResultsContext context, String id, Subject subject) {
        this(context, id, subject.hint());
    }

    FigureView(ResultsContext context, String id, HelpEntry hint) {
        this.context = context;
        getStyleClass().addAll("panel", "figure-view");
        viewer.setId(id);
        viewer.getCanvas().setTooltipEnabled(false);
        viewer.getCanvas().setOnMouseClicked(null);
        viewer.setOnContextMenuRequested(null);
        viewer.getCanvas().setOnMouseMoved(event -> pointAt(event.getX(), event.getY()));
        viewer.getCanvas().setOnMouseExited(event -> pointAt(-1, -1));
        readout.setManaged(false);
        readout.setVisible(false);
        readout.setMouseTransparent(true);
        var menu = Parts.exportMenu(
                "export-" + id,
                menuItem(Text.of("window.export.png"), () -> export(".png")),
                menuItem(Text.of("window.export.pdf"), () -> export(".pdf")));
        var tools = styled(new HBox(HelpButton.of(id, () -> hint), menu), "tool-group");
        tools.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(tools, Pos.TOP_RIGHT);
        getChildren().addAll(viewer, tools, readout);
        VBox.setVgrow(this, Priority.ALWAYS);
        HBox.setHgrow(this, Priority.ALWAYS);
        setPrefWidth(0);
        setMinWidth(0);
    }

    ChartViewer viewer() {
        return viewer;
    }

    /** The maker is asked again for an export, which is always light. */
    public void show(Function<Shade, Figure> figures) {
        show(figures, 1);
    }

    public void show(Function<Shade, Figure> figures, double magnification) {
        zoom = magnification;
        maker = Optional.of(figures);
        var figure = figures.apply(context.shade());
        figure.chart().getTitle().setMargin(0, 0, 0, 72);
        shown = Optional.of(figure);
        viewer.setMinHeight(zoom * figure.leastHeight());
        viewer.setPrefHeight(zoom * figure.leastHeight());
        viewer.setAccessibleText(figure.title());
        viewer.setChart(
                zoom == 1 && !figure.scalesItself()
                        ? figure.chart()
                        : new Magnified(figure.chart(), zoom, viewer.getCanvas().getGraphicsContext2D()));
        readout.setVisible(false);
    }

    /** Calls the action with what the finder makes of the part that is clicked. The pointer is a hand over such parts. */
    <T> void onClick(Function<ChartEntity, Optional<T>> finder, Consumer<T> action) {
        Function<MouseEvent, Optional<T>> found =
                event -> entityAt(event.getX(), event.getY()).flatMap(finder);
        viewer.getCanvas()
                .addEventHandler(
                        MouseEvent.MOUSE_MOVED,
                        event -> viewer.getCanvas()
                                .setCursor(found.apply(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        viewer.getCanvas()
                .setOnMouseClicked(event -> found.apply(event)
                        .filter(any -> event.getButton() == MouseButton.PRIMARY)
                        .ifPresent(action));
    }

    private Optional<ChartEntity> entityAt(double x, double y) {
        return Optional.ofNullable(viewer.getRenderingInfo())
                .map(info -> info.getEntityCollection().getEntity(x / zoom, y / zoom));
    }

    private void export(String extension) {
        maker.map(figures -> figures.apply(Shade.LIGHT))
                .ifPresent(figure -> context.exporter.export(
                        figure.title(),
                        extension,
                        () -> extension.equals(".png") ? Pictures.png(figure) : Pictures.pdf(figure)));
    }

    private void pointAt(double x, double y) {
        if (viewer.getRenderingInfo() == null) {
            return;
        }
        ChartEntity entity = entityAt(x, y).orElse(null);
        String words = entity instanceof HoverProbe probe
                ? probe.wordsAt(x / zoom, y / zoom)
                : entity == null ? "" : Objects.requireNonNullElse(entity.getToolTipText(), "");
        if (shown.orElseThrow().chart().getPlot() instanceof SankeyPlot sankey) {
            sankey.pointAt(x / zoom, y / zoom);
        }
        readout.setText(words);
        readout.setVisible(!words.isEmpty());
        readout.autosize();
        double left = viewer.getLayoutX() + x + 16;
        readout.relocate(
                Math.max(0, left + readout.getWidth() > getWidth() ? left - 32 - readout.getWidth() : left),
                Math.max(0, Math.min(viewer.getLayoutY() + y + 12, getHeight() - readout.getHeight())));
    }
}
