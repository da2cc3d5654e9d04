package entente.ui.importing;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.named;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;

import entente.project.parameter.Parameter;
import entente.series.Column;
import entente.series.Reading;
import entente.series.Scaling;
import entente.series.fit.Fitting;
import entente.text.Numbers;
import entente.text.Text;
import entente.ui.look.Parts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The file's columns to tick, and under them where the shown one goes, in which unit and at what scale. */
final class ColumnsPanel extends VBox {
    private static final double NAME_WIDTH = 190;

    /** Three lines. */
    private static final double LONGEST_NAME_HEIGHT = 54;

    private final Importing importing;
    private final ListView<Column> list = named(new ListView<>(), "import-columns");
    private final ComboBox<Destination> destination;
    private final TextField unit = named(new TextField(), "import-unit");
    private final ComboBox<Optional<Scaling.Way>> way = Parts.picker(
            "import-scale",
            chosen -> Text.of(
                    "window.import.scale." + chosen.map(Parameter::keyword).orElse("none")));
    private final TextField number = named(new TextField(), "import-number");
    private Optional<Column> filled = Optional.empty();
    private boolean isShowing;

    ColumnsPanel(Importing importing) {
        this.importing = importing;
        getStyleClass().addAll("import-columns", "import-form");
        list.setCellFactory(view -> new ColumnCell());
        list.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (now != null && !isShowing) {
                importing.change(importing.draft().showing(now));
            }
        });
        list.setOnKeyPressed(event -> {
            var column = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.SPACE && column != null) {
                change(column, pick -> pick.taken(!pick.isTaken()));
            }
        });
        destination = Parts.searchablePicker("import-destination", to -> to.label(importing.project));
        destination.getItems().setAll(importing.destinations);
        way.getItems().add(Optional.empty());
        Stream.of(Scaling.Way.values()).forEach(each -> way.getItems().add(Optional.of(each)));
        for (var value : List.<ObservableValue<?>>of(
                destination.valueProperty(), unit.textProperty(), way.valueProperty(), number.textProperty())) {
            // Whoever says something about a column means to take it. A list that is being searched has no value.
            value.addListener((property, before, now) -> filled.filter(
                            column -> !isShowing && destination.getValue() != null)
                    .ifPresent(column -> change(
                            column,
                            pick -> new Pick(
                                    true, destination.getValue(), unit.getText(), way.getValue(), number.getText()))));
        }
        for (var control : List.of(destination, way, number)) {
            control.setMaxWidth(Double.MAX_VALUE);
            control.setPrefWidth(0);
        }
        number.setAccessibleText(Text.of("window.import.scale"));
        list.setPrefHeight(0);
        setVgrow(list, Priority.ALWAYS);
        getChildren()
                .addAll(
                        label(Text.of("window.import.columns"), "group-title"),
                        list,
                        Parts.stacked(Text.of("window.import.destination"), destination),
                        Parts.stacked(Text.of("window.import.unit"), unit),
                        Parts.stacked(Text.of("window.import.scale"), way),
                        number);
    }

    private void change(Column column, UnaryOperator<Pick> change) {
        importing
                .outcome()
                .getValue()
                .filter(outcome -> outcome.columns().containsKey(column))
                .ifPresent(outcome -> importing.change(
                        importing.draft().with(column, change.apply(importing.pickOf(column, outcome)))));
    }

    void show(Outcome outcome) {
        isShowing = true;
        var columns = List.copyOf(outcome.columns().keySet());
        boolean isNew = !columns.equals(list.getItems());
        if (isNew) {
            list.getItems().setAll(columns);
        }
        list.refresh();
        filled = outcome.shown();
        setDisable(filled.isEmpty());
        filled.ifPresent(column -> {
            list.getSelectionModel().select(column);
            if (isNew) {
                list.scrollTo(Math.max(0, columns.indexOf(column) - 2));
            }
            var pick = importing.pickOf(column, outcome);
            destination.setValue(pick.destination());
            way.setValue(pick.way());
            Map.of(unit, pick.unit(), number, pick.number()).forEach((box, text) -> {
                if (!box.getText().equals(text)) {
                    box.setText(text);
                }
            });
            var stated = outcome.reading().flatMap(Reading::unit).or(column::unit);
            unit.setPromptText(stated.orElse(Text.of("window.import.noUnit")));
            String needed =
                    pick.destination().unit(importing.project).or(() -> stated).orElse("");
            number.setPromptText(pick.way()
                    .map(chosen -> switch (chosen) {
                        case PEAK -> needed;
                        case TOTAL -> Fitting.amountOf(needed);
                        case FACTOR -> "";
                    })
                    .orElse(""));
            Parts.show(number, pick.way().isPresent());
        });
        isShowing = false;
    }

    private final class ColumnCell extends ListCell<Column> {
        @Override
        protected void updateItem(@Nullable Column column, boolean empty) {
            super.updateItem(column, empty);
            setPrefWidth(0);
            var pick = importing
                    .outcome()
                    .getValue()
                    .map(outcome -> column == null ? null : outcome.columns().get(column));
            if (column == null || pick.isEmpty()) {
                setGraphic(null);
                return;
            }
            var tick = named(new CheckBox(), "take-" + column.index());
            tick.setSelected(pick.get().isTaken());
            tick.setAccessibleText(column.heading());
            tick.setFocusTraversable(false);
            tick.setOnAction(event -> change(column, before -> before.taken(tick.isSelected())));
            var unitLabel = label(Numbers.unit(column.unit().orElse("")), "unit");
            unitLabel.setMinWidth(USE_PREF_SIZE);
            var name = label(column.name());
            name.setWrapText(true);
            name.setMaxHeight(LONGEST_NAME_HEIGHT);
            name.setTooltip(new Tooltip(column.heading()));
            name.setPrefWidth(NAME_WIDTH);
            var row = styled(new HBox(tick, name, spacer(), unitLabel), "field-line");
            row.setPrefWidth(0);
            setGraphic(row);
        }
    }
}
