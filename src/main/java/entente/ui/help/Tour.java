package entente.ui.help;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;

import entente.project.parameter.Parameter;
import entente.text.Text;
import entente.ui.look.Parts;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;

/** A short tour that dims the window, and lights one part of it at a time. */
public final class Tour extends Pane {
    private static final double CARD_WIDTH = 400;
    private static final double GAP = 14;

    private enum Stop {
        WELCOME(""),
        PALETTE(".palette"),
        INSPECTOR(".inspector"),
        DATA("#show-data"),
        SOLVE("#solving"),
        SATISFACTION("#show-results"),
        NEGOTIATE("#show-negotiate"),
        HELP("#manual");

        /** Selects what is lit. */
        final String selector;

        Stop(String selector) {
            this.selector = selector;
        }
    }

    private final Runnable showProject;
    private final Runnable seen;
    private final Label title = paragraph("", "dialog-title");
    private final Label words = Parts.named(paragraph(""), "tour-words");
    private final Label count = label("", "hint");
    private final Button next = Parts.named(styled(new Button(), "accent"), "tour-next");
    private final Button leave = Parts.named(styled(new Button(), "flat"), "tour-leave");
    private final VBox card = styled(
            new VBox(title, words, styled(new HBox(count, Parts.spacer(), leave, next), "button-row")),
            "hint-card",
            "tour-card");
    private final Pane veil = new Pane();
    private Stop stop = Stop.WELCOME;
    private Optional<Bounds> lit = Optional.empty();

    private final EventHandler<KeyEvent> keys = this::takeKey;
    private final Runnable follower = this::followTarget;

    private Tour(Runnable showProject, Runnable seen) {
        this.showProject = showProject;
        this.seen = seen;
        setId("tour");
        next.setOnAction(event -> advance());
        leave.setOnAction(event -> end());
        getChildren().addAll(veil, card);
    }

    /** Starts it on top of the layers. Once the user has agreed, showProject must bring a project onto the canvas. */
    public static Tour over(StackPane layers, Runnable showProject, Runnable seen) {
        var tour = new Tour(showProject, seen);
        layers.getChildren().add(tour);
        layers.getScene().addEventFilter(KeyEvent.ANY, tour.keys);
        layers.getScene().addPostLayoutPulseListener(tour.follower);
        tour.show(Stop.WELCOME);
        return tour;
    }

    /** For one who has asked for the tour. */
    public void skipWelcome() {
        advance();
    }

    public static boolean covers(StackPane layers) {
        return layers.getChildren().stream().anyMatch(Tour.class::isInstance);
    }

    /** No key may reach what lies under the veil. */
    private void takeKey(KeyEvent event) {
        event.consume();
        if (event.getEventType().equals(KeyEvent.KEY_PRESSED)) {
            switch (event.getCode()) {
                case ESCAPE -> end();
                case ENTER, SPACE -> (leave.isFocused() ? leave : next).fire();
                case TAB, LEFT, RIGHT -> (leave.isFocused() ? next : leave).requestFocus();
                default -> {}
            }
        }
    }

    private int position() {
        return List.of(Stop.values()).indexOf(stop);
    }

    private void advance() {
        if (stop == Stop.HELP) {
            end();
            return;
        } else if (stop == Stop.WELCOME) {
            showProject.run();
        }
        show(Stop.values()[position() + 1]);
    }

    private void end() {
        getScene().removeEventFilter(KeyEvent.ANY, keys);
        getScene().removePostLayoutPulseListener(follower);
        ((StackPane) getParent()).getChildren().remove(this);
        seen.run();
    }

    private void show(Stop now) {
        stop = now;
        String key = "help.tour." + Parameter.keyword(now);
        title.setText(Text.of(key));
        words.setText(Text.of(key + ".text"));
        count.setText(now == Stop.WELCOME ? "" : position() + " / " + (Stop.values().length - 1));
        next.setText(Text.of(
                now == Stop.WELCOME ? "help.tour.begin" : now == Stop.HELP ? "help.tour.done" : "help.tour.next"));
        leave.setText(Text.of(now == Stop.WELCOME ? "help.tour.notNow" : "help.tour.leave"));
        next.setAccessibleHelp(title.getText() + ". " + words.getText());
        Parts.show(leave, now != Stop.HELP);
        next.requestFocus();
        requestLayout();
    }

    /** What is to be lit may appear or move later, as the project opens. */
    private void followTarget() {
        var now = Optional.of(stop.selector)
                .filter(selector -> !selector.isEmpty())
                .map(getScene()::lookup)
                .map(node -> sceneToLocal(node.localToScene(node.getLayoutBounds())));
        if (!now.equals(lit)) {
            lit = now;
            Platform.runLater(this::requestLayout);
        }
    }

    @Override
    protected void layoutChildren() {
        var whole = new Rectangle(getWidth(), getHeight());
        Shape shade = lit.map(box -> {
                    var hole = new Rectangle(
                            box.getMinX() - 4, box.getMinY() - 4, box.getWidth() + 8, box.getHeight() + 8);
                    hole.setArcWidth(16);
                    hole.setArcHeight(16);
                    return Shape.subtract(whole, hole);
                })
                .orElse(whole);
        shade.setFill(Color.rgb(16, 22, 32, 0.5));
        shade.setManaged(false);
        veil.getChildren().setAll(shade);
        double height = card.prefHeight(CARD_WIDTH);
        var corner =
                lit.map(this::beside).orElse(new Point2D((getWidth() - CARD_WIDTH) / 2, (getHeight() - height) / 2));
        card.resizeRelocate(
                Math.rint(Math.max(GAP, Math.min(corner.getX(), getWidth() - CARD_WIDTH - GAP))),
                Math.rint(Math.max(GAP, Math.min(corner.getY(), getHeight() - height - GAP))),
                CARD_WIDTH,
                height);
    }

    /** Below what is in the top bar, and else on the side with more room. */
    private Point2D beside(Bounds box) {
        if (box.getMinY() < 2 * GAP) {
            return new Point2D(box.getCenterX() - CARD_WIDTH / 2, box.getMaxY() + GAP);
        }
        return new Point2D(
                box.getCenterX() < getWidth() / 2 ? box.getMaxX() + GAP : box.getMinX() - CARD_WIDTH - GAP,
                box.getMinY() + (box.getHeight() > getHeight() / 2 ? 4 * GAP : 0));
    }
}
