package entente.ui.design;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.whileShown;

import entente.project.Ids;
import entente.project.Names;
import entente.project.economics.Economics;
import entente.project.edit.Renaming;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.time.Horizon;
import entente.text.Message;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.form.ElementForm;
import entente.ui.form.HelpPanel;
import entente.ui.form.TextsDialog;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.Document;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The fields of what is selected; with nothing selected, those of the project, its horizon and its economics. */
final class Inspector extends VBox {
    private final AppState app;
    private final Label kind = label("", "muted", "small-print");
    private final Label title = paragraph("", "section-title");
    private final Label remarks = paragraph("", "remarks");
    private final VBox body = styled(new VBox(), "inspector-body");
    private final ScrollPane scroller = scrolling(body);
    private final Button changeId = Parts.named(
            Parts.iconButton(MaterialDesignP.PENCIL_OUTLINE, Text.of("window.id.change"), this::changeId), "change-id");
    private final HelpPanel help = new HelpPanel();

    /** One for each kind, only hidden when not in use, since building or restyling a form takes longer than a frame. */
    private final Map<Kind, ElementForm> forms = new HashMap<>();

    private List<Kind> shown = List.of();

    Inspector(AppState app) {
        this.app = app;
        setId("inspector");
        getStyleClass().add("inspector");
        setVgrow(scroller, Priority.ALWAYS);
        getChildren()
                .addAll(
                        styled(
                                new VBox(styled(new HBox(kind, changeId), "id-line"), title, remarks),
                                "inspector-heading"),
                        scroller,
                        help);
        whileShown(this, app.document().stateProperty(), state -> refresh());
        whileShown(this, app.selectionProperty(), ids -> refresh());
    }

    private void refresh() {
        var state = app.document().state();
        var project = state.project();
        var selected = app.selection().stream()
                .flatMap(id -> project.find(id, Element.class).stream())
                .toList();
        List<Element> elements = selected.isEmpty()
                ? List.of(project.about(), project.horizon(), project.economics())
                : selected.size() == 1 ? selected : List.of();
        var kinds = elements.stream().map(Element::kind).toList();
        if (!kinds.equals(shown)) {
            shown = kinds;
            elements.forEach(this::form);
            forms.forEach((sort, form) -> Parts.show(form, kinds.contains(sort)));
            scroller.setVvalue(0);
            help.clear();
        }
        elements.forEach(element -> form(element).show(state, element));
        showHeading(state, selected);
    }

    private ElementForm form(Element element) {
        return forms.computeIfAbsent(element.kind(), absent -> {
            var form = new ElementForm(app, element, help::explain);
            if (element instanceof Horizon || element instanceof Economics) {
                form.getChildren().add(0, label(element.kind().label().text(), "group-title"));
            }
            body.getChildren().add(form);
            return form;
        });
    }

    private void showHeading(Document.State state, List<Element> selected) {
        var project = state.project();
        var element = selected.isEmpty() ? project.about() : selected.get(0);
        String sort = project.contractOn(element).isPresent()
                ? Text.of("result.heading.contract")
                : element.kind().label().text();
        changeId.setVisible(selected.size() == 1);
        if (selected.size() > 1) {
            kind.setText(Text.of("window.severalSelected"));
            title.setText(Text.of("window.things", selected.size()));
        } else {
            kind.setText(selected.isEmpty() ? sort : Text.of("window.kindAndId", sort, element.id()));
            title.setText(UserText.shortened(Names.of(project, element).text(), 100));
        }
        remarks.setText(state.problems().stream()
                .filter(problem -> selected.size() == 1 && problem.place().equals(element.id()))
                .map(problem -> Parts.sentence(problem.message().text()))
                .collect(Collectors.joining("\n")));
        Parts.show(remarks, !remarks.getText().isEmpty());
    }

    private void changeId() {
        app.document().commitTyped();
        String id = app.selection().iterator().next();
        new TextsDialog(Text.of("window.id.change"), Text.of("window.id.help"))
                .with(Text.of("window.id"), id)
                .ask(
                        getScene().getWindow(),
                        texts -> texts.get(0).equals(id)
                                ? Optional.empty()
                                : Ids.fault(
                                                texts.get(0),
                                                app.project().elements().keySet())
                                        .map(Message::text))
                .ifPresent(texts -> app.document()
                        .editBase(
                                Text.of("window.id.change"),
                                project -> Renaming.of(project, Map.of(id, texts.get(0)))));
    }

    void focus(Element element, String key) {
        form(element).focus(key, scroller);
    }
}
