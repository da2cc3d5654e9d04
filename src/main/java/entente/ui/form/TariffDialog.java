package entente.ui.form;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;

import entente.present.chart.Axes;
import entente.present.chart.SeriesChart;
import entente.project.TypedValues;
import entente.project.edit.Tariff;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.TypedNumber;
import entente.ui.look.Charts;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import entente.ui.look.Theme;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Edits a price by day and night, weekday and season, and shows a week of each season. */
final class TariffDialog {
    private static final double WIDTH = 900;

    private final Horizon horizon;
    private final String unit;
    private final TextField from;
    private final TextField to;
    private final ComboBox<Month> summerFrom = Parts.picker("summer-from", Numbers::month);
    private final ComboBox<Month> summerTo = Parts.picker("summer-to", Numbers::month);
    private final List<TextField> prices = new ArrayList<>();
    private final Label fault = paragraph("", "field-fault");
    private final VBox previews = styled(new VBox(), "panel", "preview");
    private final GridPane grid = styled(new GridPane(), "tariff");

    TariffDialog(Horizon horizon, String unit, Tariff start) {
        this.horizon = horizon;
        this.unit = unit;
        from = box("day-from", Text.of("window.tariff.dayFrom"), start.dayFrom());
        to = box("day-to", Text.of("window.tariff.dayTo"), start.dayTo());
        Stream.of(summerFrom, summerTo).forEach(picker -> picker.getItems().setAll(Month.values()));
        summerFrom.setValue(start.summerFrom());
        summerTo.setValue(start.summerTo());
        summerFrom.setAccessibleText(Text.of("window.tariff.summer"));
        summerTo.setAccessibleText(Text.of("window.tariff.summerTo"));
        grid.addRow(0, label(Text.of("window.tariff.hours"), "muted"), from, to);
        grid.addRow(1, label(Text.of("window.tariff.summer"), "muted"), summerFrom, summerTo);
        grid.addRow(
                2,
                label(Numbers.unit(unit), "section-title"),
                label(Text.of("window.tariff.day"), "section-title"),
                label(Text.of("window.tariff.night"), "section-title"));
        for (int band = 0; band < Tariff.PRICES; band++) {
            String days = Text.of("window.tariff.days" + band / 2);
            prices.add(box(
                    "tariff-" + band,
                    days + ", " + Text.of(band % 2 == 0 ? "window.tariff.day" : "window.tariff.night"),
                    start.prices().get(band)));
            if (band % 2 == 1) {
                grid.addRow(3 + band / 2, label(days, "muted"), prices.get(band - 1), prices.get(band));
            }
        }
    }

    private static TextField box(String id, String name, double value) {
        var box = Parts.named(new TextField(TypedNumber.write(value, TypedNumber.localMark())), id);
        box.setAccessibleText(name);
        return box;
    }

    Optional<Tariff> ask(Window owner, String title) {
        var apply = Dialogs.button("window.tariff.apply", ButtonBar.ButtonData.OK_DONE);
        HBox.setHgrow(previews, Priority.ALWAYS);
        grid.setMinWidth(Region.USE_PREF_SIZE);
        var content = new VBox(
                paragraph(Text.of("window.tariff.help", horizon.zone()), "muted"),
                styled(new HBox(grid, previews), "side-by-side"),
                fault);
        var dialog = Dialogs.of(owner, title, styled(content, "dialog-body"), apply, Dialogs.cancel());
        Runnable refresh = () -> {
            var tariff = tariff();
            dialog.getDialogPane().lookupButton(apply).setDisable(tariff.isEmpty());
            tariff.ifPresent(this::preview);
        };
        Stream.concat(Stream.of(from, to), prices.stream())
                .forEach(box -> box.textProperty().subscribe(refresh));
        Stream.of(summerFrom, summerTo).forEach(picker -> picker.valueProperty().subscribe(refresh));
        refresh.run();
        return Dialogs.ask(dialog, WIDTH).filter(apply::equals).flatMap(answer -> tariff());
    }

    /** Flags what cannot be read. */
    private Optional<Tariff> tariff() {
        fault.setText("");
        var hours = Stream.of(from, to)
                .map(box -> number(box, "h", Range.between(0, 24), Text.of("window.series.giveBetween", 0, 24)))
                .toList();
        var amounts = prices.stream()
                .map(box -> number(box, unit, Range.ANY, Text.of("window.series.giveNumber")))
                .toList();
        return fault.getText().isEmpty()
                ? Optional.of(
                        new Tariff(hours.get(0), hours.get(1), summerFrom.getValue(), summerTo.getValue(), amounts))
                : Optional.empty();
    }

    private double number(TextField box, String inUnit, Range range, String remedy) {
        double number = TypedValues.number(box.getText(), inUnit).orElse(Double.NaN);
        Parts.flag(box, "danger", !range.contains(number));
        if (!range.contains(number)) {
            fault.setText(Text.of(
                    "common.problem",
                    box.getAccessibleText(),
                    TypedNumber.isAmbiguous(box.getText())
                            ? TypedNumber.doubt(box.getText()).text()
                            : remedy));
        }
        return number;
    }

    private void preview(Tariff tariff) {
        previews.getChildren().clear();
        for (var month : List.of(tariff.summerTo().plus(1), tariff.summerFrom())) {
            var monday = LocalDate.of(horizon.start().atZone(horizon.zone()).getYear(), month, 1)
                    .with(TemporalAdjusters.firstInMonth(DayOfWeek.MONDAY))
                    .atStartOfDay(horizon.zone())
                    .toInstant();
            var week = (Horizon) horizon.with(Horizon.START, new Value.Word(monday.toString()))
                    .with(Horizon.STEP_MINUTES, new Value.Amount(30))
                    .with(Horizon.STEPS, new Value.Amount(336));
            var chart = Charts.still(SeriesChart.of(
                    new Series("", "", unit, "", monday, 30, tariff.over(week, week.steps())),
                    0,
                    week.steps(),
                    week,
                    Theme.current()));
            var span = tariff.prices().stream().mapToDouble(Double::doubleValue).summaryStatistics();
            chart.getChart().getXYPlot().setRangeAxis(Axes.amount(unit, span.getMin(), span.getMax(), Theme.current()));
            chart.setPrefHeight(150);
            VBox.setVgrow(chart, Priority.ALWAYS);
            previews.getChildren().add(chart);
        }
    }
}
