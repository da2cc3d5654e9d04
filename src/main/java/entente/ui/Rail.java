package entente.ui;

import static entente.ui.look.Parts.styled;

import entente.project.parameter.Parameter;
import entente.ui.state.Workspace;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The column of workspaces on the left. */
final class Rail extends VBox {
    Rail(ObjectProperty<Workspace> current) {
        getStyleClass().add("rail");
        for (var workspace : Workspace.values()) {
            var button = styled(new ToggleButton(workspace.label(), new FontIcon(workspace.icon())), "rail-button");
            button.setId("show-" + Parameter.keyword(workspace));
            button.setOnAction(event -> {
                button.setSelected(true);
                current.set(workspace);
            });
            current.subscribe(now -> button.setSelected(now == workspace));
            getChildren().add(button);
        }
    }
}
