package entente.ui.data;

import static entente.ui.look.Parts.iconButton;
import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;
import static entente.ui.look.Parts.whileShown;

import entente.present.chart.SeriesChart;
import entente.project.Ids;
import entente.project.Names;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.edit.References;
import entente.project.edit.Removal;
import entente.project.time.Series;
import entente.project.time.Timeline;
import entente.text.Numbers;
import entente.text.Text;
import entente.ui.form.SeriesDialog;
import entente.ui.look.Charts;
import entente.ui.look.Chooser;
import entente.ui.look.Parts;
import entente.ui.look.Theme;
import entente.ui.state.AppState;
import entente.ui.state.ImportRequest;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The project's series: a list, and the chosen one's numbers beside its chart. */
final class SeriesPage extends HBox {
    private static final int WEEK_MINUTES = 7 * 24 * 60;

    private final AppState app;
    private final Theme theme;
    private final Chooser chooser;
    private final SeriesFields fields;
    private final SheetView view;
    private final StackPane chart = Parts.named(new StackPane(), "series-chart");
    private final Label figures = paragraph("", "muted", "small-print");
    private final Label problems = paragraph("", "remarks");
    private final ToggleButton week = new ToggleButton(Text.of("window.series.week"));
    private final VBox detail;
    private final VBox empty;

    /** By series and row. */
    private final Map<String, Map<Integer, String>> unread = new HashMap<>();

    private String chosen = "";
    private List<Object> drawn = List.of();

    SeriesPage(AppState app, Theme theme) {
        this.app = app;
        this.theme = theme;
        getStyleClass().add("data-page");
        chooser = new Chooser(
                "series-list",
                this::choose,
                textButton("new-series", MaterialDesignP.PLUS, Text.of("window.newSeries"), this::create),
                spacer(),
                Parts.named(
                        iconButton(
                                MaterialDesignC.CONTENT_DUPLICATE,
                                Text.of("window.duplicate"),
                                () -> series().ifPresent(this::duplicate)),
                        "duplicate-series"),
                Parts.named(
                        iconButton(
                                MaterialDesignD.DELETE_OUTLINE,
                                Text.of("window.delete"),
                                () -> series().ifPresent(this::delete)),
                        "delete-series"));
        fields = new SeriesFields(app);
        view = new SheetView(app, "series-table", sheet(new Series("", "", "", "", Instant.EPOCH, 60, Timeline.of())));
        view.setMinWidth(360);
        view.setPrefWidth(360);
        week.setMinWidth(USE_PREF_SIZE);
        week.setOnAction(event -> refresh());
        view.onRow(() -> series().ifPresent(this::draw));
        var generate = textButton(
                "regenerate",
                MaterialDesignS.SINE_WAVE,
                Text.of("window.regenerate"),
                () -> series().ifPresent(this::regenerate));
        var picture = styled(new VBox(styled(new HBox(figures, spacer(), week), "button-row"), chart), "panel");
        picture.setPrefWidth(0);
        VBox.setVgrow(chart, Priority.ALWAYS);
        setHgrow(picture, Priority.ALWAYS);
        var both = styled(new HBox(view, picture), "side-by-side");
        VBox.setVgrow(both, Priority.ALWAYS);
        detail = styled(
                new VBox(
                        fields,
                        problems,
                        styled(new HBox(view.clipboardButtons(), generate, importButton("import-data")), "button-row"),
                        both),
                "data-page");
        empty = styled(
                new VBox(
                        new FontIcon(MaterialDesignC.CHART_LINE),
                        label(Text.of("window.series.none"), "page-title"),
                        paragraph(Text.of("window.series.none.help"), "muted"),
                        importButton("import-first")),
                "waiting");
        var content = new StackPane(detail, empty);
        setHgrow(content, Priority.ALWAYS);
        getChildren().addAll(chooser, content);
        whileShown(this, app.document().stateProperty(), state -> refresh());
        whileShown(this, theme.shade(), shade -> refresh());
    }

    private Button importButton(String id) {
        return textButton(
                id,
                MaterialDesignT.TRAY_ARROW_UP,
                Text.of("window.import.ask"),
                () -> app.importData(ImportRequest.ANY));
    }

    private Optional<Series> series() {
        return Optional.ofNullable(app.project().series().get(chosen));
    }

    private Sheet sheet(Series series) {
        return new SeriesSheet(app.project(), series, unread.computeIfAbsent(series.id(), id -> new HashMap<>()));
    }

    private void choose(String id) {
        app.document().commitTyped();
        if (!id.equals(chosen)) {
            chosen = id;
            refresh();
            view.reset();
        }
    }

    /** Goes to the series, and in it to its first gap. */
    void goTo(String id) {
        choose(id);
        series().ifPresent(series -> view.goTo(
                IntStream.range(0, series.values().length())
                        .filter(step -> !Double.isFinite(series.values().at(step)))
                        .findFirst()
                        .orElse(0),
                1));
    }

    private List<Problem> problemsOf(Series series) {
        return app.document().state().problems().stream()
                .filter(problem -> (problem.place() + ".").startsWith("series." + series.id() + "."))
                .toList();
    }

    private void refresh() {
        var all = app.project().series();
        chosen = all.containsKey(chosen)
                ? chosen
                : all.keySet().stream().findFirst().orElse("");
        chooser.show(
                all.values().stream()
                        .map(series -> new Chooser.Item(
                                series.id(),
                                series.name(),
                                Text.of(
                                        "window.series.detail",
                                        series.values().length(),
                                        series.unit().isBlank()
                                                ? Text.of("window.series.noUnit")
                                                : Numbers.unit(series.unit())),
                                !problemsOf(series).isEmpty()))
                        .toList(),
                chosen);
        detail.setVisible(!all.isEmpty());
        empty.setVisible(all.isEmpty());
        series().ifPresent(series -> {
            fields.show(series);
            view.show(sheet(series));
            problems.setText(problemsOf(series).stream()
                    .map(problem -> Parts.sentence(problem.message().text()))
                    .collect(Collectors.joining("\n")));
            Parts.show(problems, !problems.getText().isEmpty());
            var numbers = series.values().stream().filter(Double::isFinite).summaryStatistics();
            figures.setText(
                    numbers.getCount() == 0
                            ? ""
                            : Text.of(
                                    "window.series.figures",
                                    Numbers.rounded(numbers.getMin()),
                                    Numbers.withUnit(numbers.getMax(), series.unit()),
                                    Numbers.withUnit(numbers.getAverage(), series.unit()),
                                    series.id()));
            draw(series);
        });
    }

    /** All of it, or the week that holds the selected row. */
    private void draw(Series series) {
        int length = series.values().length();
        int span = week.isSelected() ? Math.max(2, WEEK_MINUTES / series.stepMinutes()) : Math.max(1, length);
        int from = Math.max(0, Math.min(view.selectedRow(), length - 1)) / span * span;
        var horizon = Checks.usableHorizon(app.project());
        List<Object> wanted = List.of(series, from, span, horizon, theme.shade().getValue());
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            chart.getChildren()
                    .setAll(Charts.still(SeriesChart.of(
                            series,
                            from,
                            Math.min(length, from + span),
                            horizon,
                            theme.shade().getValue())));
        }
    }

    private void create() {
        app.document().commitTyped();
        new SeriesDialog(app.project(), Text.of("window.series.unnamed"), "", 1)
                .ask(getScene().getWindow())
                .ifPresent(this::add);
    }

    private void add(Series series) {
        app.document().edit(Text.of("window.edit.add", series.name()), project -> project.with(series));
        goTo(series.id());
    }

    private void duplicate(Series series) {
        var all = app.project().series();
        String name = Names.fresh(
                series.name(), all.values().stream().map(Series::name).toList());
        add(new Series(
                Ids.fresh(name, all.keySet()),
                name,
                series.unit(),
                series.source(),
                series.start(),
                series.stepMinutes(),
                series.values()));
    }

    private void regenerate(Series series) {
        new SeriesDialog(
                        app.project(),
                        series.name(),
                        series.unit(),
                        series.values().stream().filter(Double::isFinite).max().orElse(1))
                .ask(getScene().getWindow())
                .ifPresent(made -> app.document()
                        .edit(Text.of("window.generate"), project -> project.with(made.withId(series.id()))));
    }

    private void delete(Series series) {
        var users = Text.each(References.usersOfSeries(app.document().state().base(), series.id()));
        if (users.isEmpty()) {
            app.document()
                    .editBase(
                            Text.of("window.edit.delete", series.name()), base -> Removal.ofSeries(base, series.id()));
        } else {
            app.warn(NamedList.inUse(series.name(), users));
        }
    }
}
