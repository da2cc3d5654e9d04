package entente.ui.sweep;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.menuItem;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;
import static entente.ui.look.Parts.whileShown;

import entente.files.runs.SweepFile;
import entente.files.runs.SweepRecord;
import entente.present.chart.sweep.SweepCharts;
import entente.present.chart.sweep.SweepMetric;
import entente.present.chart.sweep.SweepTables;
import entente.project.parameter.Parameter;
import entente.report.Spreadsheets;
import entente.study.sweep.Sweep;
import entente.text.Text;
import entente.ui.help.Subject;
import entente.ui.look.Parts;
import entente.ui.look.Tabs;
import entente.ui.results.Choice;
import entente.ui.results.FigureView;
import entente.ui.results.Redraw;
import entente.ui.results.ResultsContext;
import entente.ui.results.TablePanel;
import entente.ui.state.AppState;
import entente.ui.state.Exporter;
import entente.ui.state.Sweeps;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The Sweep workspace: the setup on the left, and a sweep's charts as its points arrive. */
public final class SweepView extends HBox {
    private enum View {
        LINES,
        HEAT_MAP,
        SIZES,
        TORNADO,
        TABLE
    }

    private final AppState app;
    private final Sweeps sweeps;
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.LINES);
    private final SegmentedButton tabs = Tabs.of(
            List.of(View.values()),
            view,
            each -> "sweep-" + Parameter.keyword(each),
            each -> Text.of("window.sweep." + Parameter.keyword(each)));
    private final Choice<Sweep> sweep;
    private final Choice<String> reading = new Choice<>("sweep-reading", name -> name, name -> name, this::change);
    private final Choice<String> axis = new Choice<>("sweep-axis", name -> name, name -> name, this::change);
    private final FigureView figure;
    private final TablePanel table;
    private final ScrollPane tablePage;
    private final ProgressBar progress = new ProgressBar();
    private final Label count = Parts.named(label("", "muted"), "sweep-count");
    private final Button stop;
    private final Button resume;
    private final VBox results;
    private final VBox waiting;
    private final Redraw redraw;
    private Optional<Sweep> drawn = Optional.empty();

    public SweepView(
            AppState app,
            Sweeps sweeps,
            ResultsContext context,
            Exporter exporter,
            Supplier<Optional<Path>> chooseFile) {
        this.app = app;
        this.sweeps = sweeps;
        getStyleClass().addAll("side-by-side", "sweep-view");
        sweep = new Choice<>("sweep-choice", eachSweep -> eachSweep.title().text(), each -> each, this::pick);
        figure = new FigureView(context, "sweep-chart", Subject.SWEEP);
        table = new TablePanel(context, "sweep-table");
        tablePage = scrolling(table);
        VBox.setVgrow(tablePage, Priority.ALWAYS);
        Runnable open = () -> chooseFile.get().ifPresent(sweeps::open);
        stop = textButton("stop-sweep", MaterialDesignS.STOP, Text.of("window.stop"), sweeps::stop);
        resume = textButton(
                "resume-sweep",
                MaterialDesignP.PLAY,
                Text.of("window.resume"),
                () -> shown().ifPresent(record -> sweeps.start(record.sweep())));
        var menu = Parts.named(
                new MenuButton(
                        Text.of("window.sweep.file"),
                        null,
                        menuItem(Text.of("window.sweep.open"), open),
                        menuItem(
                                Text.of("window.sweep.save"),
                                () -> shown().ifPresent(record -> exporter.export(
                                        Text.of("report.sweep"), SweepFile.EXTENSION, () -> SweepFile.bytes(record)))),
                        menuItem(
                                Text.of("window.export.csv"),
                                () -> shown().ifPresent(record -> exporter.export(
                                        Text.of("report.sweep"),
                                        ".csv",
                                        () -> Spreadsheets.csv(SweepTables.points(record, SweepMetric.of(record)))))),
                        menuItem(Text.of("window.delete"), () -> shown().ifPresent(sweeps::remove))),
                "sweep-menu");
        menu.setMinWidth(USE_PREF_SIZE);
        tabs.setMinWidth(USE_PREF_SIZE);
        results = styled(
                new VBox(
                        styled(new HBox(sweep.box, count, spacer(), progress, stop, resume, menu), "button-row"),
                        styled(new HBox(tabs, reading.box, axis.box), "button-row"),
                        figure,
                        tablePage),
                "result-page");
        waiting = styled(
                new VBox(
                        new FontIcon(MaterialDesignT.TUNE_VARIANT),
                        label(Text.of("window.sweep.none"), "page-title"),
                        paragraph(Text.of("window.sweep.none.help"), "muted"),
                        textButton(
                                "open-sweep", MaterialDesignF.FOLDER_OPEN_OUTLINE, Text.of("window.sweep.open"), open)),
                "waiting");
        var right = new StackPane(results, waiting);
        right.setMinWidth(0);
        right.setPrefWidth(0);
        setHgrow(right, Priority.ALWAYS);
        getChildren().addAll(new SetupPanel(app, sweeps), right);
        redraw = new Redraw(
                this,
                () -> List.of(
                        shown(),
                        List.copyOf(sweeps.all()),
                        sweeps.runningProperty().get(),
                        view.get(),
                        reading.value(),
                        axis.value(),
                        context.shade(),
                        app.project()),
                this::draw);
        Stream.of(
                        sweeps.shownProperty(),
                        sweeps.runningProperty(),
                        view,
                        context.shadeProperty(),
                        app.document().stateProperty())
                .forEach(value -> whileShown(this, value, now -> change()));
        sweeps.all().subscribe(this::change);
    }

    private Optional<SweepRecord> shown() {
        return sweeps.shownProperty().get();
    }

    private void change() {
        redraw.soon();
    }

    private void pick() {
        sweeps.all().stream()
                .filter(record -> sweep.value().equals(Optional.of(record.sweep())))
                .findFirst()
                .ifPresent(sweeps::show);
    }

    private void draw() {
        results.setVisible(shown().isPresent());
        waiting.setVisible(shown().isEmpty());
        shown().ifPresent(record -> {
            showStanding(record);
            showPoints(record);
        });
    }

    private void showStanding(SweepRecord record) {
        boolean isRunning = sweeps.isRunning(record.sweep());
        int size = record.sweep().size();
        sweep.offer(sweeps.all().stream().map(SweepRecord::sweep).toList());
        sweep.choose(record.sweep());
        count.setText(Text.of("report.sweep.count", record.points().size(), size)
                + (record.sweep().project().asksTheSameAs(app.project()) ? "" : " " + Text.of("window.sweep.other")));
        progress.setProgress((double) record.points().size() / size);
        Stream.of(progress, stop).forEach(node -> Parts.show(node, isRunning));
        Parts.show(resume, !isRunning && !record.missing(1, 1).isEmpty());
    }

    private static boolean suits(View each, Sweep asked) {
        return each == View.HEAT_MAP
                ? SweepCharts.isGrid(asked)
                : each == View.SIZES
                        ? !asked.project().optimised().isEmpty()
                        : each != View.TORNADO || asked.axes().size() > 1;
    }

    private void showPoints(SweepRecord record) {
        var asked = record.sweep();
        if (!drawn.equals(Optional.of(asked))) {
            drawn = Optional.of(asked);
            view.set(SweepCharts.isGrid(asked) ? View.HEAT_MAP : asked.axes().size() > 1 ? View.TORNADO : View.LINES);
        }
        var now = view.get();
        var views = List.of(View.values());
        views.forEach(each -> Parts.show(tabs.getButtons().get(views.indexOf(each)), suits(each, asked)));
        var readings = SweepMetric.of(record);
        reading.offer(readings.stream().map(each -> each.gauge().name()).toList());
        axis.offer(asked.axes().stream()
                .map(each -> each.knob().label(asked.project()).text())
                .toList());
        Parts.show(reading.box, now != View.SIZES && now != View.TABLE);
        Parts.show(axis.box, asked.axes().size() > 1 && (now == View.LINES || now == View.SIZES));
        Parts.show(figure, now != View.TABLE);
        Parts.show(tablePage, now == View.TABLE);
        var chosen = readings.get(Math.max(0, reading.box.getSelectionModel().getSelectedIndex()));
        int along = Math.max(0, axis.box.getSelectionModel().getSelectedIndex());
        if (now == View.TABLE) {
            table.show(SweepTables.points(record));
            return;
        }
        figure.show(shade -> {
            var charts = new SweepCharts(record, chosen, shade);
            return switch (now) {
                case HEAT_MAP -> charts.heatMap();
                case SIZES -> charts.design(along);
                case TORNADO -> charts.tornado();
                default -> charts.lines(along);
            };
        });
    }
}
