package entente.ui.results;

import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;

import entente.present.shared.SideBySide;
import entente.present.table.Comparison;
import entente.project.secrecy.Audience;
import entente.study.Result;
import entente.study.Run;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.form.Entry;
import entente.ui.look.Chooser;
import entente.ui.look.Fold;
import entente.ui.look.Parts;
import entente.ui.state.Runs;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;

/** The runs that are kept, and the shown one beside any others. */
final class RunsPage implements ResultPage {
    private final Runs runs;
    private final Chooser chooser;
    private final Entry name;
    private final MenuButton others = Parts.named(new MenuButton(), "other-runs");

    /** The ids of the runs that the user has ticked. Until then, the latest other run is compared. */
    private Optional<Set<String>> ticked = Optional.empty();

    private final TablePanel sides;
    private final TablePanel differences;
    private final Fold pair;
    private final TablePanel inputs;
    private final TablePanel outcomes;
    private final Label alone = paragraph(Text.of("window.runs.alone"), "muted");
    private final VBox picker;
    private final HBox page;

    /** The id of the run whose name is in the box. */
    private String named = "";

    RunsPage(ResultsContext context) {
        runs = context.app.runs();
        chooser = new Chooser(
                "run-list",
                runs::pick,
                textButton(
                        "delete-run",
                        MaterialDesignD.DELETE_OUTLINE,
                        Text.of("window.runs.delete"),
                        () -> runs.run().ifPresent(runs::remove)));
        var box = Parts.named(new TextField(), "run-name");
        box.setPromptText(Text.of("window.runs.name.help", Runs.MOST_UNNAMED));
        name = new Entry(context.app.document(), box, this::rename);
        inputs = new TablePanel(context, "changed-inputs");
        outcomes = new TablePanel(context, "changed-outcomes");
        var naming = Parts.stacked(Text.of("window.runs.name"), box);
        HBox.setHgrow(naming, Priority.ALWAYS);
        sides = new TablePanel(context, "compared-runs");
        differences = new TablePanel(context, "run-differences");
        pair = new Fold("fold-pair", Text.of("window.runs.pair"), outcomes, inputs);
        others.setPrefWidth(360);
        others.setMnemonicParsing(false);
        picker = Parts.stacked(Text.of("window.runs.compare"), others);
        var detail = ResultPage.filling(
                styled(new HBox(naming, picker), "side-by-side"),
                alone,
                sides,
                differences,
                pair,
                paragraph(Text.of("window.runs.unsaved"), "hint", "small-print"));
        HBox.setHgrow(detail, Priority.ALWAYS);
        page = styled(new HBox(chooser, detail), "data-page");
        runs.all().subscribe(() -> Platform.runLater(this::refresh));
    }

    private void rename(String text) {
        runs.find(named).ifPresent(run -> runs.put(run.named(text)));
        refresh();
    }

    private static String when(Run run) {
        return Numbers.shortMoment(run.time(), ZoneId.systemDefault());
    }

    private static String describe(Run run) {
        return UserText.shortened(run.title().text(), 38) + "  ·  " + when(run);
    }

    @Override
    public Region node() {
        return page;
    }

    @Override
    public void show(Result result) {
        refresh();
    }

    private void refresh() {
        runs.run().filter(run -> page.getScene() != null).ifPresent(run -> {
            named = run.id();
            chooser.show(
                    runs.all().stream()
                            .map(each ->
                                    new Chooser.Item(each.id(), each.title().text(), when(each), false))
                            .toList(),
                    run.id());
            name.show(run.name());
            compare(
                    run,
                    runs.all().stream()
                            .filter(each -> !each.id().equals(run.id()))
                            .toList());
        });
    }

    private void compare(Run run, List<Run> rest) {
        var chosen = ticked.map(ids ->
                        rest.stream().filter(each -> ids.contains(each.id())).toList())
                .filter(some -> !some.isEmpty())
                .orElse(rest.stream().limit(1).toList());
        others.getItems().setAll(rest.stream().map(each -> item(each, chosen)).toList());
        others.setText(chosen.stream().map(each -> each.title().text()).collect(Collectors.joining("; ")));
        var columns = Stream.concat(chosen.stream().sorted(Comparator.comparing(Run::time)), Stream.of(run))
                .toList();
        var named = columns.stream()
                .map(each -> new SideBySide.Column(
                        columns.stream()
                                                .filter(twin -> twin.title().equals(each.title()))
                                                .count()
                                        > 1
                                ? describe(each)
                                : each.title().text(),
                        each.result()))
                .toList();
        Stream.of(picker, sides, differences).forEach(node -> Parts.show(node, !chosen.isEmpty()));
        Parts.show(alone, chosen.isEmpty());
        Parts.show(pair, chosen.size() == 1);
        if (!chosen.isEmpty()) {
            sides.show(SideBySide.outcomes(named, Audience.FACILITATOR));
            differences.showIfAny(SideBySide.differences(named, Audience.FACILITATOR));
            var comparison = new Comparison(chosen.get(0).result(), run.result());
            inputs.show(comparison.inputs());
            outcomes.show(comparison.outcomes());
        }
    }

    private MenuItem item(Run run, List<Run> chosen) {
        var item = new CheckMenuItem(describe(run));
        item.setMnemonicParsing(false);
        item.setSelected(chosen.contains(run));
        item.setOnAction(event -> {
            ticked = Optional.of(Stream.concat(chosen.stream(), Stream.of(run))
                    .map(Run::id)
                    .filter(id -> item.isSelected() || !id.equals(run.id()))
                    .collect(Collectors.toSet()));
            refresh();
        });
        return item;
    }
}
