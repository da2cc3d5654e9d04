package entente.ui.results;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;

import entente.model.plan.Plan;
import entente.project.Names;
import entente.project.component.Component;
import entente.text.Text;
import entente.text.UserText;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Rows of a name and a figure on a card. They start with the sizes that one owner builds. */
final class Facts extends VBox {
    Facts(Plan plan, String owner) {
        getStyleClass().add("facts");
        var project = plan.project();
        plan.sizes().forEach((id, size) -> {
            var component = project.get(id, Component.class);
            if (component.owner().equals(owner)) {
                var row = add(
                        component.name(),
                        size == 0
                                ? Text.of("result.notBuilt")
                                : Names.count(project, component, size).text());
                Tooltip.install(
                        row, new Tooltip(Names.size(project, component, size).text()));
            }
        });
    }

    HBox add(String name, String value) {
        var figure = label(value);
        figure.setMinWidth(USE_PREF_SIZE);
        var row = styled(
                new HBox(paragraph(UserText.abridged(UserText.oneLine(name), 38), "muted"), spacer(), figure), "fact");
        getChildren().add(row);
        return row;
    }
}
