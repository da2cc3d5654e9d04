package entente.ui.data;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.whileShown;

import entente.project.About;
import entente.project.Assumption;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.check.Checks;
import entente.project.component.Carrier;
import entente.project.economics.Economics;
import entente.project.economics.Programme;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.time.Horizon;
import entente.text.Text;
import entente.ui.form.ElementForm;
import entente.ui.form.HelpPanel;
import entente.ui.state.AppState;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The project's name, horizon, economics and study, and its carriers. */
final class SettingsPage extends VBox {

    private final AppState app;
    private final Map<String, ElementForm> forms = new LinkedHashMap<>();
    private final NamedList carriers;
    private final NamedList programmes;
    private final NamedList assumptions;
    private final Label span = paragraph("", "muted", "small-print");
    private final ScrollPane scroller;

    SettingsPage(AppState app) {
        this.app = app;
        var help = new HelpPanel();
        for (var part : Project.SETTINGS) {
            forms.put(part.key(), new ElementForm(app, app.project().get(part.key(), Element.class), help::explain));
        }
        carriers = new NamedList(app, Carrier.KIND, 230);
        programmes = new NamedList(app, Programme.KIND, 150);
        assumptions = new NamedList(app, Assumption.KIND, 150);
        var horizon = panel(Horizon.KIND);
        horizon.getChildren().add(span);
        var economics = panel(Economics.KIND);
        economics.getChildren().addAll(panel(StudySettings.KIND).getChildren());
        var cards = styled(new HBox(panel(About.KIND), horizon, economics), "side-by-side");
        scroller = scrolling(styled(new VBox(cards, carriers, assumptions, programmes), "data-page"));
        setVgrow(scroller, Priority.ALWAYS);
        getChildren().addAll(scroller, styled(help, "inline"));
        whileShown(this, app.document().stateProperty(), state -> {
            forms.forEach((id, form) -> form.show(state, state.project().get(id, Element.class)));
            var time = Checks.usableHorizon(state.project());
            span.setText(Text.of("window.horizonSpan", time.describe(0), time.describe(time.steps())));
            carriers.refresh();
            programmes.refresh();
            assumptions.refresh();
        });
    }

    private VBox panel(Kind part) {
        var panel = styled(new VBox(label(part.label().text(), "section-title"), forms.get(part.key())), "panel");
        panel.setPrefWidth(0);
        HBox.setHgrow(panel, Priority.ALWAYS);
        return panel;
    }

    void goTo(String id, String key) {
        var form = forms.get(id);
        if (form != null) {
            form.focus(key, scroller);
        } else {
            scroller.setVvalue(1);
            (app.project().find(id, Programme.class).isPresent()
                            ? programmes
                            : app.project().find(id, Assumption.class).isPresent() ? assumptions : carriers)
                    .goTo(id, key);
        }
    }
}
