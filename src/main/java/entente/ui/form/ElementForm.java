package entente.ui.form;

import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.ui.state.AppState;
import entente.ui.state.Document;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The fields of one kind of element, in the order of their declarations. */
public final class ElementForm extends VBox {
    private final Map<String, FieldRow> rows = new LinkedHashMap<>();

    /** The explainer hears of the parameter that the pointer or the focus is on. */
    public ElementForm(AppState app, Element first, Consumer<Parameter> explain) {
        getStyleClass().add("form");
        for (var parameter : first.kind().parameters()) {
            rows.put(parameter.key(), new FieldRow(app, new Field(app.project(), first, parameter), explain));
        }
        getChildren().addAll(rows.values());
    }

    public void show(Document.State state, Element element) {
        rows.values().forEach(row -> row.show(state, element));
    }

    /** Puts the focus in the parameter's field, and scrolls to it. */
    public void focus(String key, ScrollPane scroller) {
        var row = rows.get(key);
        if (row == null) {
            return;
        }
        scroller.getScene().getRoot().applyCss();
        scroller.getScene().getRoot().layout();
        row.focus();
        double top = scroller.getContent().sceneToLocal(row.localToScene(0, 0)).getY();
        double view = scroller.getViewportBounds().getHeight();
        double hidden = scroller.getContent().getLayoutBounds().getHeight() - view;
        scroller.setVvalue(hidden <= 0 ? 0 : Math.max(0, Math.min(1, (top - view / 3) / hidden)));
    }
}
