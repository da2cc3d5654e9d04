package entente.ui.data;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.styled;

import entente.present.table.ValueWords;
import entente.project.TypedValues;
import entente.project.parameter.Unit;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.text.Text;
import entente.ui.form.Entry;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The name, the unit, the source, the start and the step of one series. */
final class SeriesFields extends GridPane {
    private final AppState app;
    private final Map<Entry, Function<Series, String>> entries = new LinkedHashMap<>();
    private String id = "";

    /** Makes the series with the typed text, or says why it cannot. */
    private interface Change {
        Series of(Series old, String text) throws Sheet.Refusal;
    }

    SeriesFields(AppState app) {
        this.app = app;
        getStyleClass().add("series-fields");
        for (int share : new int[] {36, 20, 26, 18}) {
            var column = new ColumnConstraints();
            column.setPercentWidth(share);
            getColumnConstraints().add(column);
        }
        addRow(
                0,
                box(
                        "name",
                        Series::name,
                        (old, text) -> new Series(
                                id, text, old.unit(), old.source(), old.start(), old.stepMinutes(), old.values())),
                box(
                        "unit",
                        Series::unit,
                        (old, text) -> new Series(
                                id,
                                old.name(),
                                unit(text),
                                old.source(),
                                old.start(),
                                old.stepMinutes(),
                                old.values())),
                box(
                        "start",
                        series -> ValueWords.time(app.project(), series.start()),
                        (old, text) -> new Series(
                                id,
                                old.name(),
                                old.unit(),
                                old.source(),
                                start(text),
                                old.stepMinutes(),
                                old.values())),
                box(
                        "step",
                        series -> Integer.toString(series.stepMinutes()),
                        (old, text) -> new Series(
                                id, old.name(), old.unit(), old.source(), old.start(), step(text), old.values())));
        add(
                box(
                        "source",
                        Series::source,
                        (old, text) -> new Series(
                                id, old.name(), old.unit(), text, old.start(), old.stepMinutes(), old.values())),
                0,
                1,
                4,
                1);
    }

    private static String unit(String text) throws Sheet.Refusal {
        if (Unit.parse(text).isEmpty()) {
            throw new Sheet.Refusal(Text.of("window.series.badUnit"));
        }
        return text.strip();
    }

    private Instant start(String text) throws Sheet.Refusal {
        return ValueWords.readTime(app.project(), text.strip())
                .orElseThrow(() -> new Sheet.Refusal(Text.of("window.series.badStart", Text.quoted(text))));
    }

    private static int step(String text) throws Sheet.Refusal {
        double minutes = TypedValues.number(text, "min").orElse(0);
        if (minutes != Math.rint(minutes) || !Horizon.STEP_MINUTES.range().contains(minutes)) {
            throw new Sheet.Refusal(Text.of("window.series.badStep", Text.quoted(text)));
        }
        return (int) minutes;
    }

    private Node box(String key, Function<Series, String> text, Change change) {
        var box = Parts.named(new TextField(), "series-field-" + key);
        var name = label(Text.of("window.series." + key), "muted", "small-print");
        name.setLabelFor(box);
        entries.put(new Entry(app.document(), box, typed -> commit(name.getText(), change, typed)), text);
        return styled(new VBox(name, box), "stacked-field");
    }

    private void commit(String what, Change change, String typed) {
        var old = app.project().series().get(id);
        if (old != null) {
            try {
                var changed = change.of(old, typed);
                app.document().edit(Text.of("window.edit.set", what, old.name()), project -> project.with(changed));
            } catch (Sheet.Refusal refused) {
                app.warn(String.valueOf(refused.getMessage()));
            }
        }
    }

    void show(Series series) {
        id = series.id();
        entries.forEach((entry, text) -> entry.show(text.apply(series)));
    }
}
