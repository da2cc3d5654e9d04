package entente.ui.results;

import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;

import entente.present.table.Comparison;
import entente.study.Result;
import entente.study.Run;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.form.Entry;
import entente.ui.look.Chooser;
import entente.ui.look.Parts;
import entente.ui.state.Runs;
import java.time.ZoneId;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;

/** The runs that are kept, and the shown one against another. */
final class RunsPage implements ResultPage {
    private final Runs runs;
    private final Chooser chooser;
    private final Entry name;
    private final Choice<Run> other = new Choice<>("other-run", RunsPage::describe, Run::id, this::refresh);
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
        other.box.setMaxWidth(440);
        picker = Parts.stacked(Text.of("window.runs.compare"), other.box);
        var detail = ResultPage.filling(
                styled(new HBox(naming, picker), "side-by-side"),
                alone,
                outcomes,
                inputs,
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
            other.offer(runs.all().stream()
                    .filter(each -> !each.id().equals(run.id()))
                    .toList());
            Stream.of(picker, inputs, outcomes)
                    .forEach(node -> Parts.show(node, other.value().isPresent()));
            Parts.show(alone, other.value().isEmpty());
            other.value()
                    .map(before -> new Comparison(before.result(), run.result()))
                    .ifPresent(comparison -> {
                        inputs.show(comparison.inputs());
                        outcomes.show(comparison.outcomes());
                    });
        });
    }
}
