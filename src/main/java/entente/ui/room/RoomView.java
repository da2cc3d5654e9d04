package entente.ui.room;

import static entente.ui.look.Parts.styled;

import entente.project.parameter.Parameter;
import entente.study.Run;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.look.Tabs;
import entente.ui.look.Theme;
import entente.ui.results.ResultsContext;
import entente.ui.state.AppState;
import entente.ui.state.Exporter;
import entente.ui.state.room.Room;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The Negotiate workspace: the facilitator's own page, with every control and every private figure. Its type grows with the screen. */
public final class RoomView extends StackPane {
    private static final double TYPE_SIZE = 14;
    private static final double PLAIN_WIDTH = 1290;
    private static final double PLAIN_HEIGHT = 660;

    /** Below this width the type shrinks, so that the bars and the charts stay whole. */
    private static final double NARROW_WIDTH = 1120;

    private static final double SMALLEST_ZOOM = 0.8;

    private enum Side {
        PRICES,
        WHAT_IF,
        RED_LINES,
        GUIDE,
        PROPOSALS
    }

    private final Room room;
    private final AppState app;
    private final ObjectProperty<Side> side = new SimpleObjectProperty<>(Side.PRICES);
    private final Map<Side, SidePanel> panels = new EnumMap<>(Side.class);
    private final ProposalsPanel proposals;
    private final RoomHeader header;
    private final ProjectorBar projector;
    private final DealView picture;
    private final VBox page;
    private final Label closed = Parts.named(Parts.paragraph("", "muted", "room-heading"), "room-closed");
    private double zoom = 1;
    private boolean isDue;

    public RoomView(Room room, AppState app, ResultsContext context, Theme theme, Exporter exporter) {
        this.room = room;
        this.app = app;
        proposals = new ProposalsPanel(room, app, context, exporter);
        proposals.onSelection(this::soon);
        panels.put(Side.WHAT_IF, new WhatIfPanel(room, app.document()));
        projector = new ProjectorBar(room.projection);
        panels.put(Side.PRICES, new PricesPanel(room, app, context));
        panels.put(Side.RED_LINES, new RedLinesPanel(room, app.document()));
        panels.put(Side.GUIDE, new GuidePanel(room));
        panels.put(Side.PROPOSALS, proposals);
        header = new RoomHeader(
                room,
                () -> room.proposals.keep().ifPresent(kept -> {
                    side.set(Side.PROPOSALS);
                    refresh();
                    proposals.introduce(kept);
                    if (exporter.fileController()
                            .standingProperty()
                            .get()
                            .file()
                            .isEmpty()) {
                        app.warn(Text.of("room.keep.unsaved"));
                    }
                }),
                () -> new RoomDocuments(room, exporter, context)
                        .items(getScene().getWindow()));
        picture = new DealView(room, app, context);
        var scroller = Parts.scrolling(picture);
        scroller.setFitToHeight(true);
        // A scroll pane keeps a bitmap of its content, and would paint all of it again for each bar that moves.
        picture.parentProperty().flatMap(Node::parentProperty).subscribe(viewport -> {
            if (viewport != null) {
                viewport.setCache(false);
            }
        });
        HBox.setHgrow(scroller, Priority.ALWAYS);
        var body = styled(new HBox(controls(), scroller), "side-by-side");
        VBox.setVgrow(body, Priority.ALWAYS);
        page = styled(new VBox(header, body, projector), "room-page");
        getStyleClass().add("room");
        getChildren().addAll(page, closed);
        room.projection.onChange(this::soon);
        Stream.<ObservableValue<?>>of(side, theme.shade(), layoutBoundsProperty(), sceneProperty())
                .forEach(source -> source.addListener((property, before, now) -> soon()));
        // A path that was saved comes back with its own tab, since a move on another tab would leave it.
        room.guide.stateProperty().map(state -> state.path().isPresent()).subscribe(isWalking -> {
            if (isWalking) {
                side.set(Side.GUIDE);
            }
        });
    }

    private Node controls() {
        var tabs = styled(
                Tabs.of(
                        List.of(Side.values()),
                        side,
                        Parameter::keyword,
                        each -> Text.of("room.tab." + Parameter.keyword(each))),
                "page-tabs");
        var stack = new VBox();
        panels.values().forEach(panel -> stack.getChildren().add(panel.node()));
        var scroller = Parts.scrolling(stack);
        scroller.setPrefHeight(0);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        return styled(new VBox(tabs, scroller), "panel", "room-side");
    }

    /** Once for however many changes come together. */
    private void soon() {
        if (!isDue && getScene() != null) {
            isDue = true;
            Platform.runLater(this::refresh);
        }
    }

    /** In tenths. */
    private double fittingZoom() {
        if (getWidth() == 0) {
            return zoom;
        }
        double fitting = getWidth() < NARROW_WIDTH
                ? Math.max(SMALLEST_ZOOM, getWidth() / NARROW_WIDTH)
                : Math.max(1, Math.min(getWidth() / PLAIN_WIDTH, getHeight() / PLAIN_HEIGHT));
        return Math.floor(10 * fitting) / 10;
    }

    private void refresh() {
        isDue = false;
        page.setVisible(room.isOpen());
        closed.setVisible(!room.isOpen());
        if (!room.isOpen()) {
            closed.setText(Text.of(app.project().actors().isEmpty() ? "room.closed.noActors" : "room.closed.errors"));
            return;
        }
        double fitting = fittingZoom();
        if (fitting != zoom) {
            zoom = fitting;
            setStyle("-fx-font-size: " + TYPE_SIZE * zoom + "px;");
        }

        panels.forEach((which, panel) -> Parts.show(panel.node(), which == side.get()));
        Objects.requireNonNull(panels.get(side.get())).refresh();
        room.proposals
                .lookedAtProperty()
                .set(proposals
                        .selected()
                        .filter(any -> side.get() == Side.PROPOSALS)
                        .map(Run::id));
        var state = room.projection.state();
        header.refresh(state);
        projector.refresh();
        picture.refresh(zoom, state);
    }
}
