package entente.ui.design;

import static entente.ui.look.Parts.iconButton;
import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;

import entente.project.Element;
import entente.project.Link;
import entente.project.Names;
import entente.project.Project;
import entente.project.parameter.Parameter;
import entente.text.Text;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The parameters of the selected element, from their declarations. */
final class Details extends VBox {
    Details(Project project, Element element, Runnable close) {
        getStyleClass().add("details");
        String kind = element instanceof Link link && project.isContract(link)
                ? Text.of("result.heading.contract")
                : element.kind().label();
        var heading =
                new VBox(label(kind, "muted", "small-print"), paragraph(Names.of(project, element), "section-title"));
        getChildren()
                .add(styled(
                        new HBox(heading, spacer(), iconButton(MaterialDesignC.CLOSE, Text.of("window.close"), close)),
                        "details-heading"));
        for (var parameter : element.kind().parameters()) {
            if (!parameter.equals(Element.NAME) && parameter.form() != Parameter.Form.COLOUR) {
                var name = label(parameter.label(), "muted");
                name.setMinWidth(USE_PREF_SIZE);
                name.setTooltip(new Tooltip(parameter.help()));
                var value = paragraph(Captions.value(project, element, parameter), "detail-value");
                value.setMaxWidth(Double.MAX_VALUE);
                HBox.setHgrow(value, Priority.ALWAYS);
                getChildren().add(styled(new HBox(name, value), "detail"));
            }
        }
    }
}
