package entente.ui.form;

import static entente.ui.look.Parts.label;

import entente.project.parameter.Parameter;
import entente.text.Text;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Explains the parameter that the pointer or the focus is on. It keeps its height, so that no field moves. */
public final class HelpPanel extends VBox {
    private final Label title = label("", "help-title");
    private final Label words = label("", "muted");

    public HelpPanel() {
        getStyleClass().add("help-panel");
        words.setWrapText(true);
        getChildren().addAll(title, words);
        clear();
    }

    public void explain(Parameter parameter) {
        title.setText(parameter.label().text());
        words.setText(parameter.help().text());
    }

    public void clear() {
        title.setText(Text.of("window.help"));
        words.setText(Text.of("window.help.none"));
    }
}
