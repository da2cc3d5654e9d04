package entente.ui.room;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.styled;

import entente.present.shared.SatisfactionBar;
import entente.project.parameter.Range;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** The satisfaction bars in large type. They are plain nodes, which follow a slider faster than a chart. */
public final class BarsPanel extends GridPane {
    private final List<Row> rows = new ArrayList<>();
    private final String prefix;
    private final Optional<Consumer<String>> explain;
    private List<List<String>> actors = List.of();

    /**
     * @param prefix begins the ids of its nodes
     * @param explain is given the id of the actor whose bar is clicked
     */
    public BarsPanel(String prefix, Optional<Consumer<String>> explain) {
        this.prefix = prefix;
        this.explain = explain;
        setId(prefix + "room-bars");
        getStyleClass().add("room-bars");
        var wide = new ColumnConstraints();
        wide.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(new ColumnConstraints(), wide);
    }

    public void show(List<SatisfactionBar> bars) {
        var wanted = bars.stream()
                .map(bar -> List.of(bar.id(), bar.name(), bar.colour()))
                .toList();
        if (!wanted.equals(actors)) {
            actors = wanted;
            rows.clear();
            getChildren().clear();
            bars.forEach(bar -> rows.add(new Row(bar)));
            Parts.flag(this, "crowded", bars.size() > 7);
        }
        Parts.flag(this, "bare", bars.stream().allMatch(bar -> bar.outcome().isEmpty()));
        IntStream.range(0, bars.size()).forEach(i -> rows.get(i).show(bars.get(i)));
    }

    private final class Row {
        private final Track track = new Track();
        private final Label share = label("", "share");
        private final Label outcome = label("", "outcome");
        private final Label change = label("", "change");

        Row(SatisfactionBar bar) {
            share.setId(prefix + "share-" + bar.id());
            change.setId(prefix + "change-" + bar.id());
            var name = label(UserText.abridged(bar.name(), 26), "name");
            name.setMinWidth(USE_PREF_SIZE);
            track.setId(prefix + "bar-" + bar.id());
            explain.ifPresent(action -> answerClicks(bar, name, action));
            addRow(rows.size(), name, Parts.coloured(track, bar.colour()), share, outcome, change);
        }

        private void answerClicks(SatisfactionBar bar, Label name, Consumer<String> action) {
            track.setFocusTraversable(true);
            track.setAccessibleRole(AccessibleRole.BUTTON);
            track.setAccessibleText(Text.of("window.explain.noBar", bar.name()));
            track.setOnKeyPressed(event -> {
                if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                    Platform.runLater(() -> action.accept(bar.id()));
                }
            });
            for (var part : List.of(name, track, share, outcome)) {
                part.setCursor(Cursor.HAND);
                part.setOnMouseClicked(event -> action.accept(bar.id()));
            }
        }

        void show(SatisfactionBar bar) {
            track.show(bar, bar.remark());
            share.setText(bar.place().isPresent() ? Numbers.percent(bar.place().getAsDouble(), 0) : "");
            outcome.setText(bar.outcome());
            change.setText(bar.change());
            Parts.flag(share, "loss", bar.place().orElse(0) < 0 && !bar.remark().isEmpty());
            Parts.flag(change, "gain", bar.trend() > 0);
            Parts.flag(change, "loss", bar.trend() < 0);
        }
    }

    private static final class Track extends Pane {
        private final Region reach = styled(new Region(), "reach");
        private final Region fill = styled(new Region(), "fill");
        private final Region before = styled(new Region(), "before");
        private final Label remark = label("", "muted");
        private Optional<SatisfactionBar> shown = Optional.empty();

        Track() {
            getStyleClass().add("bar-track");
            getChildren().addAll(reach, fill, before, remark);
            getChildren().forEach(part -> part.setManaged(false));
        }

        void show(SatisfactionBar bar, String words) {
            shown = Optional.of(bar);
            remark.setText(words);
            requestLayout();
        }

        @Override
        protected void layoutChildren() {
            shown.ifPresent(bar -> {
                reach.resizeRelocate(0, 0, x(bar.reach()), getHeight());
                fill.resizeRelocate(0, 0, x(bar.place()), getHeight());
                before.setVisible(bar.before().isPresent());
                before.resizeRelocate(x(bar.before()) - 1.5, -3, 3, getHeight() + 6);
                remark.resizeRelocate(12, 0, getWidth() - 12, getHeight());
            });
        }

        private double x(OptionalDouble place) {
            return getWidth() * Range.SHARE.nearest(place.orElse(0));
        }
    }
}
