package entente.ui.data;

import entente.project.Ids;
import entente.project.Names;
import entente.project.Project;
import entente.project.Stage;
import entente.project.Variant;
import entente.project.economics.Economics;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Dates;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The stages in a table, under a timeline of the project's years. */
final class StagesPage extends VBox {
    private final AppState app;
    private final SheetView view;

    StagesPage(AppState app) {
        this.app = app;
        getStyleClass().add("data-page");
        view = new SheetView(app, "stage-table", sheet());
        view.setPlaceholder(Text.of("invest.stages.empty"));
        var timeline = new StageTimeline();
        var vary = Parts.named(new MenuButton(Text.of("invest.stages.vary")), "vary-by-stage");
        var delete = Parts.named(new MenuButton(Text.of("window.delete")), "delete-stage");
        Parts.whileShown(this, app.document().stateProperty(), state -> {
            var project = state.project();
            view.show(sheet());
            timeline.show(project);
            Parts.show(
                    timeline,
                    !project.stages().isEmpty()
                            || project.elements().values().stream().anyMatch(Dates::areSetOn));
            vary.getItems()
                    .setAll(ParameterMenus.of(
                            project,
                            (element, parameter) ->
                                    Stage.canChange(element, parameter) && !project.differsByStage(element, parameter),
                            this::vary));
            delete.getItems().setAll(deletions(project));
            Stream.of(vary, delete)
                    .forEach(button -> button.setDisable(project.stages().isEmpty()));
        });
        setVgrow(view, Priority.ALWAYS);
        var add = Parts.textButton("add-stage", MaterialDesignP.PLUS, Text.of("invest.stages.add"), this::add);
        getChildren()
                .addAll(
                        Parts.styled(
                                new HBox(add, vary, delete, Parts.spacer(), view.clipboardButtons()), "button-row"),
                        timeline,
                        view);
    }

    private StageSheet sheet() {
        return new StageSheet(app.document().state());
    }

    private void edit(String label, UnaryOperator<Stream<Stage>> change) {
        app.document()
                .editBase(
                        label,
                        base -> base.withStages(
                                change.apply(base.stages().stream()).toList()));
    }

    /** A first stage alone would change nothing, so the first click adds two. Stages need a present value, which it also turns on. */
    private void add() {
        app.document().commitTyped();
        if (!app.project().economics().isPresentValue()) {
            app.tell(Text.of("invest.stages.presentValue"));
        }
        app.document().editBase(Text.of("invest.stages.add"), base -> {
            var stages = new ArrayList<>(base.stages());
            int first = base.chronology().calendarYear(1);
            int end = first
                    + (int) base.economics()
                            .values()
                            .typedNumber(Economics.YEARS)
                            .orElse(1);
            var economics = base.economics()
                    .with(Economics.BASIS, new Value.Word(Parameter.keyword(Economics.Basis.PRESENT_VALUE)))
                    .with(Economics.FIRST_YEAR, new Value.Amount(first));
            if (stages.isEmpty()) {
                stages.add(fresh(stages, first));
            }
            int last = stages.get(stages.size() - 1).fromYear();
            stages.add(fresh(stages, last + Math.max(1, Math.min(5, (end - last) / 2))));
            boolean isReplaced =
                    base.economics().isPresentValue() || base.economics().isSet(Economics.REPLACEMENT);
            // An annualised investment pays for its replacements, and the present value should go on doing so.
            return base.with(
                            isReplaced
                                    ? economics
                                    : economics.with(
                                            Economics.REPLACEMENT,
                                            new Value.Word(
                                                    Parameter.keyword(Economics.Replacement.WITH_RESIDUAL_VALUE))))
                    .withStages(stages);
        });
        view.goTo(1, StageSheet.columnOf(app.project().stages().size() - 1));
    }

    private static Stage fresh(List<Stage> others, int year) {
        return new Stage(
                Ids.fresh(
                        "stage-" + (others.size() + 1),
                        others.stream().map(Stage::id).collect(Collectors.toSet())),
                "",
                year,
                List.of());
    }

    /** The last stage gets the project's own value, so that the number has a row. */
    private void vary(Element element, Parameter parameter) {
        var last = app.project().stages().get(app.project().stages().size() - 1);
        var change = new Variant.Change(
                element.id(), parameter.key(), element.values().get(parameter));
        edit(
                Text.of("invest.stages.vary"),
                stages -> stages.map(stage -> stage.id().equals(last.id()) ? stage.with(change) : stage));
        view.goTo(
                sheet().rowOf(new Knob(element.id(), parameter.key())),
                StageSheet.columnOf(app.project().stages().size() - 1));
    }

    private List<MenuItem> deletions(Project project) {
        String label = Text.of("window.delete");
        var sheet = sheet();
        return Stream.concat(
                        project.stages().stream()
                                .map(unwanted -> Parts.menuItem(
                                        Names.of(unwanted).text(),
                                        () -> edit(
                                                label,
                                                stages -> stages.filter(
                                                        stage -> !stage.id().equals(unwanted.id()))))),
                        IntStream.range(0, sheet.rows())
                                .mapToObj(sheet::knob)
                                .flatMap(Optional::stream)
                                .map(knob -> Parts.menuItem(
                                        knob.label(project).text(),
                                        () -> edit(
                                                label,
                                                stages -> stages.map(stage -> stage.without(change -> change.element()
                                                                .equals(knob.id())
                                                        && change.parameter().equals(knob.key())))))))
                .toList();
    }

    void goTo(String id) {
        view.goTo(
                1,
                StageSheet.columnOf(Math.max(
                        0,
                        app.project().stages().stream().map(Stage::id).toList().indexOf(id))));
    }
}
