package entente.ui.design;

import static entente.ui.look.Parts.coloured;
import static entente.ui.look.Parts.iconButton;
import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.styled;

import entente.charts.Palette;
import entente.project.Carrier;
import entente.project.Element;
import entente.project.Project;
import entente.project.Variant;
import entente.text.Text;
import entente.ui.state.Document;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The Design workspace: the network on a canvas, and the details of what is selected. */
public final class DesignView extends BorderPane {
    private static final double ZOOM_STEP = 1.25;

    private final Document document;
    private final Viewport viewport = new Viewport();
    private final Label description = label("", "muted", "description");
    private final Label message = paragraph("", "muted", "canvas-message");
    private final FlowPane legend = styled(new FlowPane(), "legend");
    private final ObjectProperty<Optional<String>> selection = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable NetworkDrawing drawing;

    public DesignView(Document document) {
        this.document = document;
        var zoom = styled(
                new HBox(
                        iconButton(
                                MaterialDesignM.MINUS, Text.of("window.zoomOut"), () -> viewport.zoom(1 / ZOOM_STEP)),
                        iconButton(MaterialDesignF.FIT_TO_SCREEN_OUTLINE, Text.of("window.fit"), viewport::fit),
                        iconButton(MaterialDesignP.PLUS, Text.of("window.zoomIn"), () -> viewport.zoom(ZOOM_STEP))),
                "zoom");
        HBox.setHgrow(legend, Priority.ALWAYS);
        description.setWrapText(true);
        message.setMouseTransparent(true);
        var canvas = new BorderPane(new StackPane(viewport, message));
        canvas.setTop(styled(new VBox(label(Text.of("window.network"), "page-title"), description), "canvas-heading"));
        canvas.setBottom(styled(new HBox(legend, zoom), "canvas-footer"));
        setCenter(canvas);

        viewport.setOnMouseClicked(event -> {
            if (event.isStillSincePress()) {
                selection.set(Optional.empty());
            }
        });
        selection.subscribe(this::showSelection);
        document.stateProperty().subscribe(this::show);
    }

    private void show(Document.State state) {
        var project = state.project();
        description.setText(state.variant()
                .map(Variant::description)
                .filter(words -> !words.isBlank())
                .orElse(project.about().description()));
        legend.getChildren().clear();
        for (var carrier : project.all(Carrier.class)) {
            var entry = label(Text.oneLine(carrier.name()), "muted");
            entry.setGraphic(coloured(styled(new Region(), "legend-line"), Palette.of(project, carrier)));
            legend.getChildren().add(entry);
        }
        legend.getChildren().add(label(Text.of("window.canvasHint"), "hint"));
        showSelection();
        if (!state.canBeSolved()) {
            clear(Text.of("window.cannotDraw"));
            return;
        }
        message.setText(drawing == null ? Text.of("window.drawing") : "");
        var unused = CompletableFuture.supplyAsync(() -> NetworkLayout.of(project))
                .whenCompleteAsync((layout, fault) -> draw(project, layout, fault), Platform::runLater);
    }

    private void draw(Project project, @Nullable NetworkLayout layout, @Nullable Throwable fault) {
        if (!project.equals(document.state().project())) {
            return;
        }
        if (layout == null) {
            clear(Text.of("window.fault", String.valueOf(fault)));
            return;
        }
        var drawn = new NetworkDrawing(project, layout, selection);
        drawn.highlight(selection.get());
        drawing = drawn;
        message.setText("");
        viewport.show(drawn, layout.bounds());
    }

    private void clear(String reason) {
        drawing = null;
        message.setText(reason);
        viewport.show(new Group(), Rectangle2D.EMPTY);
    }

    private void showSelection() {
        var project = document.state().project();
        if (drawing != null) {
            drawing.highlight(selection.get());
        }
        setRight(selection
                .get()
                .flatMap(id -> project.find(id, Element.class))
                .map(element -> styled(
                        scrolling(new Details(project, element, () -> selection.set(Optional.empty()))), "side-panel"))
                .orElse(null));
    }
}
