package entente.ui.design;

import static entente.ui.look.Parts.coloured;
import static entente.ui.look.Parts.iconButton;
import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;

import entente.present.chart.Palette;
import entente.project.component.Carrier;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.Place;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** The Design workspace: the palette, the canvas and the inspector. */
public final class DesignView extends BorderPane {
    private final AppState app;
    private final Board board;
    private final RenameBox renameBox;
    private final FindBox findBox;
    private final PalettePanel palette;
    private final Inspector inspector;
    private final BooleanProperty showsPanels = new SimpleBooleanProperty(true);
    private @Nullable CanvasCommands commands;

    public DesignView(AppState app) {
        this.app = app;
        board = new Board(app);
        renameBox = new RenameBox(board);
        findBox = new FindBox(board);
        var pointer = new Pointer(
                board, this::open, point -> Objects.requireNonNull(commands).showMenu(point));
        commands = new CanvasCommands(board, pointer::position, this::rename, this::find);
        palette = new PalettePanel(board, pointer);
        inspector = new Inspector(app);
        var canvas = new StackPane(
                board.viewport, emptyMessage(), corner(tools(), Pos.TOP_LEFT), corner(findBox, Pos.TOP_RIGHT));
        canvas.getChildren()
                .addAll(corner(legend(), Pos.BOTTOM_LEFT), corner(zoom(), Pos.BOTTOM_RIGHT), hint(), renameBox);
        canvas.setMinSize(0, 0);
        setCenter(canvas);
        showsPanels.subscribe(shown -> {
            setLeft(shown ? palette : null);
            setRight(shown ? inspector : null);
        });
        app.onVisit(this::visit);
    }

    public void find() {
        findBox.requestFocus();
        findBox.selectAll();
    }

    public void searchPalette() {
        showsPanels.set(true);
        palette.focus();
    }

    public void focusCanvas() {
        board.viewport.requestFocus();
    }

    private void visit(Place place) {
        if (place.sort() == Place.Sort.NETWORK) {
            showsPanels.set(true);
            app.project()
                    .find(place.id(), Element.class)
                    .ifPresentOrElse(
                            element -> {
                                if (!app.selection().equals(Set.of(element.id()))) {
                                    board.goTo(element.id());
                                }
                                focusCanvas();
                                inspector.focus(element, place.key());
                            },
                            palette::focus);
        }
    }

    /** A double click renames, but on a link it goes to the price or the limit. */
    private void open(String id) {
        var link = app.project().find(id, Link.class);
        if (link.isPresent()) {
            app.visit(Place.of(
                    link.get(), (app.project().contractOn(link.get()).isPresent() ? Link.PRICE : Link.LIMIT).key()));
        } else {
            renameBox.open(id);
        }
    }

    private void rename(String id) {
        app.project()
                .find(id, Link.class)
                .ifPresentOrElse(link -> app.visit(Place.of(link, Element.NAME.key())), () -> renameBox.open(id));
    }

    private static Region corner(Region node, Pos place) {
        node.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane.setAlignment(node, place);
        StackPane.setMargin(node, new Insets(12));
        return node;
    }

    private Region tools() {
        var edits = new Edits(board);
        var collapse = tool(
                "collapse-all",
                MaterialDesignA.ARROW_COLLAPSE_ALL,
                "window.collapseAll.help",
                edits::toggleAllCollapsed);
        var panels = tool(
                "panels",
                MaterialDesignV.VIEW_COLUMN_OUTLINE,
                "window.panels",
                () -> showsPanels.set(!showsPanels.get()));
        var result = tool(
                "overlay",
                MaterialDesignC.CHART_SANKEY_VARIANT,
                "window.showOutcome",
                () -> board.showsResult.set(!board.showsResult.get()));
        board.showsResult.subscribe(shown -> Parts.flag(result, "on", shown));
        return styled(
                new HBox(
                        tool("arrange", MaterialDesignA.AUTO_FIX, "window.arrange.help", edits::arrange),
                        collapse,
                        result,
                        panels),
                "tools");
    }

    /** The focus stays on the canvas, whose keys then keep working. */
    private Button tool(String id, Ikon icon, String helpKey, Runnable action) {
        return Parts.named(
                iconButton(icon, Text.of(helpKey), () -> {
                    focusCanvas();
                    action.run();
                }),
                id);
    }

    private Region zoom() {
        var scale = label("", "muted", "zoom-scale");
        board.viewport.scaleProperty().subscribe(now -> scale.setText(Numbers.percent(now.doubleValue(), 0)));
        return styled(
                new HBox(
                        tool(
                                "zoom-out",
                                MaterialDesignM.MINUS,
                                "window.zoomOut",
                                () -> board.viewport.zoom(1 / CanvasCommands.ZOOM_STEP)),
                        scale,
                        tool(
                                "zoom-in",
                                MaterialDesignP.PLUS,
                                "window.zoomIn",
                                () -> board.viewport.zoom(CanvasCommands.ZOOM_STEP)),
                        tool("fit", MaterialDesignF.FIT_TO_SCREEN_OUTLINE, "window.fit", board.viewport::fit)),
                "tools");
    }

    private Region legend() {
        var legend = styled(new FlowPane(), "legend");
        legend.setMouseTransparent(true);
        legend.prefWrapLengthProperty().bind(board.viewport.widthProperty().subtract(220));
        app.document()
                .stateProperty()
                .map(state -> state.project().all(Carrier.class))
                .subscribe(carriers -> {
                    legend.getChildren().clear();
                    for (var carrier : carriers.subList(0, Math.min(12, carriers.size()))) {
                        var entry = label(UserText.shortened(UserText.oneLine(carrier.name()), 30), "muted");
                        entry.setGraphic(
                                coloured(styled(new Region(), "legend-line"), Palette.of(app.project(), carrier)));
                        legend.getChildren().add(entry);
                    }
                });
        return legend;
    }

    private Region hint() {
        var hint = paragraph("", "canvas-hint");
        hint.setId("hint");
        hint.textProperty().bind(board.hint);
        hint.visibleProperty().bind(board.hint.isNotEmpty());
        return Parts.floating(hint, 560, Pos.BOTTOM_CENTER, new Insets(0, 24, 60, 24));
    }

    private Region emptyMessage() {
        var message = styled(
                new VBox(
                        new FontIcon(MaterialDesignS.SITEMAP_OUTLINE),
                        label(Text.of("window.empty"), "page-title"),
                        paragraph(Text.of("window.empty.help"), "muted")),
                "waiting");
        message.setMouseTransparent(true);
        message.visibleProperty().bind(board.isEmpty);
        return message;
    }

    /** Marks the component or link that would take a file dropped at this point of the scene, and returns its id. */
    public Optional<String> offerDrop(Optional<Point2D> point) {
        var taker = point.filter(at -> getScene() != null)
                .map(board.viewport::sceneToLocal)
                .filter(board.viewport.getLayoutBounds()::contains)
                .flatMap(at -> board.idAt(board.viewport.toDrawing(at.getX(), at.getY())))
                .filter(id -> app.project().find(id, Element.class).stream()
                        .flatMap(element -> element.kind().parameters().stream())
                        .anyMatch(parameter -> parameter.form() == Parameter.Form.NUMBER_OR_SERIES));
        board.drawing.showReceiver(taker);
        board.hint.set(taker.map(id -> Text.of("window.import.dropOn", board.nameOf(Set.of(id))))
                .orElse(point.isPresent() ? Text.of("window.import.drop") : ""));
        return taker;
    }
}
