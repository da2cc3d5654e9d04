package entente.ui.form;

import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;

import entente.present.chart.SeriesChart;
import entente.project.Ids;
import entente.project.Project;
import entente.project.TypedValues;
import entente.project.check.Checks;
import entente.project.edit.Shape;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Unit;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.TypedNumber;
import entente.ui.look.Charts;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import entente.ui.look.Theme;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Asks for a shape and its figures, shows its first days, and makes a series of it for the horizon. */
public final class SeriesDialog {
    private static final double WIDTH = 820;
    private static final int PREVIEW_HOURS = 14 * 24;

    private enum Pattern {
        CONSTANT("value"),
        DAILY("high", "low", "from", "to"),
        WEEKLY("high", "low", "from", "to", "weekend"),
        SOLAR("peak", "latitude");

        private final String keys;

        Pattern(String... keys) {
            this.keys = String.join(" ", keys);
        }

        List<String> keys() {
            return List.of(keys.split(" ", -1));
        }
    }

    private final Project project;
    private final Horizon horizon;
    private final Map<String, TextField> boxes = new LinkedHashMap<>();
    private final ObjectProperty<Pattern> pattern = new SimpleObjectProperty<>(Pattern.CONSTANT);
    private final Label fault = paragraph("", "field-fault");
    private final StackPane preview = styled(new StackPane(), "panel", "preview");
    private final VBox form = styled(new VBox(), "form", "generator");

    /** The figures start around the typical value. */
    public SeriesDialog(Project project, String name, String unit, double typical) {
        this.project = project;
        horizon = Checks.usableHorizon(project);
        double high = typical == 0 ? 1 : typical;
        add("name", name);
        add("unit", unit);
        var patterns =
                Parts.<Pattern>picker("series-shape", shape -> Text.of("window.shape." + Parameter.keyword(shape)));
        patterns.getItems().setAll(Pattern.values());
        patterns.valueProperty().bindBidirectional(pattern);
        form.getChildren().add(row("shape", patterns));
        List.of("value", "high", "peak").forEach(key -> add(key, TypedNumber.write(high)));
        add("low", TypedNumber.write(high / 2));
        add("from", "8");
        add("to", "20");
        add("weekend", TypedNumber.write(high / 2));
        add("latitude", "45");
        form.getChildren().add(fault);
    }

    private void add(String key, String text) {
        var box = Parts.named(new TextField(text), "series-" + key);
        boxes.put(key, box);
        var row = row(key, box);
        pattern.subscribe(now -> Parts.show(
                row, List.of("name", "unit").contains(key) || now.keys().contains(key)));
        form.getChildren().add(row);
    }

    private static HBox row(String key, Control editor) {
        var name = paragraph(Text.of("window.series." + key), "field-label");
        name.setLabelFor(editor);
        editor.setMaxWidth(Double.MAX_VALUE);
        editor.setPrefWidth(0);
        HBox.setHgrow(editor, Priority.ALWAYS);
        return styled(new HBox(name, editor), "field-line");
    }

    /** The series has a free id. */
    public Optional<Series> ask(Window owner) {
        var create = Dialogs.button("window.generate", ButtonBar.ButtonData.OK_DONE);
        HBox.setHgrow(preview, Priority.ALWAYS);
        var content = new VBox(
                paragraph(Text.of("window.generate.help"), "muted"), styled(new HBox(form, preview), "side-by-side"));
        var dialog = Dialogs.of(
                owner, Text.of("window.generate.title"), styled(content, "dialog-body"), create, Dialogs.cancel());
        Runnable refresh = () -> dialog.getDialogPane().lookupButton(create).setDisable(!preview());
        pattern.subscribe(now -> refresh.run());
        boxes.values().forEach(box -> box.textProperty().addListener((property, before, now) -> refresh.run()));
        dialog.setOnShown(event -> {
            box("name").requestFocus();
            box("name").selectAll();
        });
        return Dialogs.ask(dialog, WIDTH).filter(create::equals).map(answer -> series(horizon.steps()));
    }

    private TextField box(String key) {
        return Objects.requireNonNull(boxes.get(key));
    }

    /** Returns whether all is well. */
    private boolean preview() {
        var faults = Stream.concat(Stream.of("unit"), pattern.get().keys().stream())
                .flatMap(key -> faultOf(key).stream())
                .toList();
        boxes.forEach((key, box) -> Parts.flag(box, "danger", faultOf(key).isPresent()));
        fault.setText(faults.isEmpty() ? "" : faults.get(0));
        if (faults.isEmpty()) {
            int steps = (int) Math.min(horizon.steps(), Math.max(24, PREVIEW_HOURS / horizon.stepHours()));
            preview.getChildren()
                    .setAll(Charts.still(SeriesChart.of(series(steps), 0, steps, horizon, Theme.current())));
        }
        return faults.isEmpty();
    }

    private Optional<String> faultOf(String key) {
        String text = box(key).getText();
        if (key.equals("name") || key.equals("unit")) {
            return key.equals("unit") && Unit.parse(text).isEmpty()
                    ? Optional.of(Text.of("window.series.badUnit"))
                    : Optional.empty();
        }
        var range = switch (key) {
            case "from", "to" -> Range.between(0, 24);
            case "latitude" -> Range.between(-90, 90);
            default -> Range.ANY;
        };
        if (range.contains(number(key))) {
            return Optional.empty();
        }
        String remedy = range.highest() < 100
                ? Text.of("window.series.giveBetween", Numbers.exact(range.lowest()), Numbers.exact(range.highest()))
                : Text.of("window.series.giveNumber");
        return Optional.of(Text.of(
                "common.problem",
                Text.of("window.series." + key),
                TypedNumber.isAmbiguous(text) ? TypedNumber.doubt(text).text() : remedy));
    }

    private double number(String key) {
        return TypedValues.number(box(key).getText(), box("unit").getText()).orElse(Double.NaN);
    }

    private Series series(int steps) {
        var daily = new Shape.Daily(number("high"), number("low"), number("from"), number("to"));
        Shape shape = switch (pattern.get()) {
            case CONSTANT -> new Shape.Constant(number("value"));
            case DAILY -> daily;
            case WEEKLY -> new Shape.Weekly(daily, number("weekend"));
            case SOLAR -> new Shape.Solar(number("peak"), number("latitude"));
        };
        String typed = box("name").getText().strip();
        String name = typed.isEmpty() ? Text.of("window.series.unnamed") : typed;
        return new Series(
                Ids.fresh(name, project.series().keySet()),
                name,
                box("unit").getText().strip(),
                shape.describe().text(),
                horizon.start(),
                horizon.stepMinutes(),
                shape.over(horizon, steps));
    }
}
