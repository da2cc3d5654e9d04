package entente.ui.importing;

import static entente.ui.look.Parts.named;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.styled;

import entente.present.chart.SeriesChart;
import entente.project.parameter.Parameter;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.series.Reading;
import entente.series.fit.Fitting;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Charts;
import entente.ui.look.Tabs;
import entente.ui.look.Theme;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The shown column as a chart with its gaps, or the file's first rows; and all that is done to it. */
final class PreviewPanel extends VBox {
    private static final int MOST_COLUMNS = 60;

    private enum View {
        FITTED,
        READ,
        ROWS
    }

    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.FITTED);
    private final Label facts = named(paragraph("", "muted", "small-print"), "import-facts");
    private final StackPane picture = styled(new StackPane(), "panel", "preview");
    private final VBox notes = named(styled(new VBox(), "import-notes"), "import-notes");
    private Optional<Outcome> shown = Optional.empty();

    PreviewPanel() {
        getStyleClass().add("import-form");
        picture.setMinHeight(130);
        picture.setPrefHeight(0);
        setVgrow(picture, Priority.ALWAYS);
        var scroller = scrolling(notes);
        scroller.setMinHeight(0);
        scroller.prefHeightProperty()
                .bind(notes.heightProperty().map(height -> Math.min(112, height.doubleValue() + 4)));
        getChildren()
                .addAll(
                        styled(
                                new HBox(Tabs.of(
                                        List.of(View.values()),
                                        view,
                                        each -> "import-" + Parameter.keyword(each),
                                        each -> Text.of("window.import.view." + Parameter.keyword(each)))),
                                "button-row"),
                        picture,
                        facts,
                        scroller);
        view.addListener((property, before, now) -> shown.ifPresent(this::show));
    }

    void show(Outcome outcome) {
        shown = Optional.of(outcome);
        var read = outcome.reading().map(reading -> Fitting.unfitted(reading, outcome.horizon()));
        var series = view.get() == View.ROWS
                ? Optional.<Series>empty()
                : outcome.fitted().filter(fitted -> view.get() == View.FITTED).or(() -> read);
        picture.getChildren().clear();
        series.ifPresentOrElse(
                drawn -> picture.getChildren()
                        .add(Charts.still(
                                SeriesChart.of(drawn, 0, drawn.values().length(), outcome.horizon(), Theme.current()))),
                () -> outcome.file().ifPresent(file -> picture.getChildren().add(rows(file.firstRows()))));
        facts.setText(outcome.reading()
                .map(reading -> facts(reading, outcome.horizon()))
                .orElse(""));
        notes.getChildren()
                .setAll(outcome.notes().stream()
                        .map(note -> {
                            var line = paragraph(QuestionPanel.withoutOptions(note), "small-print");
                            line.setGraphic(new FontIcon(MaterialDesignC.CHECK));
                            return line;
                        })
                        .toList());
    }

    private static String facts(Reading reading, Horizon horizon) {
        var range = reading.held().stream().filter(Double::isFinite).summaryStatistics();
        String numbers = Text.of(
                "window.import.facts",
                reading.count(),
                Numbers.rounded(range.getMin()),
                Numbers.withUnit(range.getMax(), reading.unit().orElse("")),
                reading.missing());
        return numbers + " "
                + reading.start()
                        .map(start -> Text.of(
                                "window.import.timed",
                                Math.max(1, reading.rowMinutes()),
                                Numbers.moment(start, horizon.zone()),
                                horizon.zone().getId()))
                        .orElse(Text.of(
                                "window.import.untimed",
                                reading.stepMinutes() > 0 ? reading.stepMinutes() : horizon.stepMinutes()));
    }

    private static TableView<List<String>> rows(List<List<String>> rows) {
        var table = styled(new TableView<List<String>>(), "dense");
        for (int index = 0; index < Math.min(MOST_COLUMNS, rows.get(0).size()); index++) {
            int at = index;
            var column = new TableColumn<List<String>, String>(
                    UserText.shortened(rows.get(0).get(at), 30));
            column.setCellValueFactory(cell -> new SimpleStringProperty(
                    at < cell.getValue().size() ? cell.getValue().get(at) : ""));
            column.setSortable(false);
            table.getColumns().add(column);
        }
        table.getItems().setAll(rows.subList(1, rows.size()));
        return table;
    }
}
