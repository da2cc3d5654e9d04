package entente.ui.data;

import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.whileShown;

import entente.project.component.ComponentKind;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.parameter.Kind;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.look.Tabs;
import entente.ui.state.AppState;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The actors, the components and the links, a table for each kind. */
final class ComponentsPage extends VBox {
    ComponentsPage(AppState app) {
        getStyleClass().add("data-page");
        var document = app.document();
        var kinds = new ArrayList<Kind>(List.of(ComponentKind.values()));
        kinds.add(0, Actor.KIND);
        kinds.add(Link.KIND);
        var kind = new SimpleObjectProperty<>(kinds.get(0));
        var view = new SheetView(app, "component-table", new ElementSheet(document.state(), kind.get()));
        view.setPlaceholder(Text.of("window.noneOfKind"));
        Runnable refresh = () -> {
            document.commitTyped();
            view.show(new ElementSheet(document.state(), kind.get()));
        };
        kind.addListener((property, before, now) -> refresh.run());

        setVgrow(view, Priority.ALWAYS);
        var tabs = Tabs.wrapping(kinds, kind, Kind::key, each -> Text.of("window.kinds." + each.key()));
        HBox.setHgrow(tabs, Priority.ALWAYS);
        whileShown(this, document.stateProperty(), state -> {
            var present = kinds.stream()
                    .filter(each -> new ElementSheet(state, each).rows() > 0)
                    .toList();
            if (!present.isEmpty() && !present.contains(kind.get())) {
                kind.set(present.get(0));
            }
            kinds.forEach(each -> Parts.show(
                    tabs.getChildren().get(kinds.indexOf(each)), present.contains(each) || each.equals(kind.get())));
            view.show(new ElementSheet(state, kind.get()));
        });
        getChildren().addAll(styled(new HBox(tabs, view.clipboardButtons()), "button-row"), view);
    }
}
