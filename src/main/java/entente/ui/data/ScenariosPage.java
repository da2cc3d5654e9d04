package entente.ui.data;

import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;
import static entente.ui.look.Parts.whileShown;

import entente.project.Ids;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.Variant;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The table of scenarios. They are the same in every variant. */
final class ScenariosPage extends VBox {
    private final AppState app;
    private final SheetView view;

    ScenariosPage(AppState app) {
        this.app = app;
        getStyleClass().add("data-page");
        view = new SheetView(
                app, "scenario-table", new ScenarioSheet(app.document().state()));
        view.setPlaceholder(Text.of("window.scenarios.empty"));
        var vary = Parts.named(new MenuButton(Text.of("window.scenarios.vary")), "vary-by-scenario");
        var delete =
                textButton("delete-scenario", MaterialDesignD.DELETE_OUTLINE, Text.of("window.delete"), this::delete);
        var even = textButton(
                "scale-weights",
                MaterialDesignS.SCALE_BALANCE,
                Text.of("window.scenarios.scale"),
                () -> edit(Text.of("window.scenarios.scale"), ScenariosPage::scaled));
        whileShown(this, app.document().stateProperty(), state -> {
            view.show(new ScenarioSheet(state));
            vary.getItems().setAll(choices(state.project()));
            Stream.of(vary, delete, even)
                    .forEach(button ->
                            button.setDisable(state.project().scenarios().isEmpty()));
        });
        setVgrow(view, Priority.ALWAYS);
        getChildren()
                .addAll(
                        styled(
                                new HBox(
                                        textButton(
                                                "add-scenario",
                                                MaterialDesignP.PLUS,
                                                Text.of("window.scenarios.add"),
                                                this::add),
                                        vary,
                                        even,
                                        delete,
                                        spacer(),
                                        view.clipboardButtons()),
                                "button-row"),
                        view);
    }

    private void edit(String label, UnaryOperator<List<Scenario>> change) {
        app.document().editBase(label, base -> base.withScenarios(change.apply(base.scenarios())));
    }

    private static List<Scenario> scaled(List<Scenario> all) {
        double sum = all.stream().mapToDouble(Scenario::weight).sum();
        return all.stream()
                .map(scenario -> scenario.weighing(sum > 0 ? scenario.weight() / sum : 1.0 / all.size()))
                .toList();
    }

    /** A copy of the last, with an even share of the weight. */
    private void add() {
        edit(Text.of("window.scenarios.add"), all -> {
            String name = Text.of("check.scenario", all.size() + 1);
            var fresh = new Scenario(
                    Ids.fresh(name, all.stream().map(Scenario::id).collect(Collectors.toSet())),
                    name,
                    all.stream().mapToDouble(Scenario::weight).average().orElse(1),
                    all.isEmpty() ? List.of() : all.get(all.size() - 1).changes());
            return scaled(Stream.concat(all.stream(), Stream.of(fresh)).toList());
        });
        view.goTo(app.project().scenarios().size() - 1, 0);
    }

    private void delete() {
        int row = view.selectedRow();
        if (row < 0) {
            app.warn(Text.of("window.scenarios.chooseFirst"));
        } else {
            edit(
                    Text.of("window.delete"),
                    all -> IntStream.range(0, all.size())
                            .filter(other -> other != row)
                            .mapToObj(all::get)
                            .toList());
        }
    }

    /** A submenu for each element. What is chosen starts with the project's own value in every scenario. */
    private List<Menu> choices(Project project) {
        return ParameterMenus.of(
                project,
                (element, parameter) -> Scenario.canChange(parameter) && !project.differsByScenario(element, parameter),
                (element, parameter) -> {
                    var change = new Variant.Change(
                            element.id(), parameter.key(), element.values().get(parameter));
                    edit(
                            Text.of("window.scenarios.vary"),
                            all -> all.stream()
                                    .map(scenario -> scenario.with(change))
                                    .toList());
                });
    }

    void goTo(String id) {
        view.goTo(
                Math.max(
                        0,
                        app.project().scenarios().stream()
                                .map(Scenario::id)
                                .toList()
                                .indexOf(id)),
                1);
    }
}
