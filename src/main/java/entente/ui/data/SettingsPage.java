package entente.ui.data;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;
import static entente.ui.look.Parts.whileShown;

import entente.present.chart.Palette;
import entente.project.About;
import entente.project.Ids;
import entente.project.Names;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.check.Checks;
import entente.project.component.Carrier;
import entente.project.economics.Economics;
import entente.project.edit.References;
import entente.project.edit.Removal;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.text.Text;
import entente.ui.form.ElementForm;
import entente.ui.form.HelpPanel;
import entente.ui.state.AppState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The project's name, horizon, economics and study, and its carriers. */
final class SettingsPage extends VBox {
    private static final int MOST_NAMED = 4;

    private final AppState app;
    private final Map<String, ElementForm> forms = new LinkedHashMap<>();
    private final SheetView carriers;
    private final Label span = paragraph("", "muted", "small-print");
    private final ScrollPane scroller;

    SettingsPage(AppState app) {
        this.app = app;
        var help = new HelpPanel();
        for (var part : Project.SETTINGS) {
            forms.put(part.key(), new ElementForm(app, app.project().get(part.key(), Element.class), help::explain));
        }
        carriers = new SheetView(app, "carrier-table", sheet());
        carriers.setPrefHeight(230);
        carriers.setPlaceholder(Text.of("window.carriers.none"));
        var buttons = new HBox(
                label(Text.of("window.carriers"), "section-title"),
                spacer(),
                textButton("add-carrier", MaterialDesignP.PLUS, Text.of("window.carriers.add"), this::addCarrier),
                textButton(
                        "delete-carrier",
                        MaterialDesignD.DELETE_OUTLINE,
                        Text.of("window.delete"),
                        this::deleteCarrier));
        var horizon = panel(Horizon.KIND);
        horizon.getChildren().add(span);
        var economics = panel(Economics.KIND);
        economics.getChildren().addAll(panel(StudySettings.KIND).getChildren());
        var cards = styled(new HBox(panel(About.KIND), horizon, economics), "side-by-side");
        scroller = scrolling(styled(
                new VBox(cards, styled(new VBox(styled(buttons, "button-row"), carriers), "panel")), "data-page"));
        setVgrow(scroller, Priority.ALWAYS);
        getChildren().addAll(scroller, styled(help, "inline"));
        whileShown(this, app.document().stateProperty(), state -> {
            forms.forEach((id, form) -> form.show(state, state.project().get(id, Element.class)));
            var time = Checks.usableHorizon(state.project());
            span.setText(Text.of("window.horizonSpan", time.describe(0), time.describe(time.steps())));
            carriers.show(sheet());
        });
    }

    private VBox panel(Kind part) {
        var panel = styled(new VBox(label(part.label().text(), "section-title"), forms.get(part.key())), "panel");
        panel.setPrefWidth(0);
        HBox.setHgrow(panel, Priority.ALWAYS);
        return panel;
    }

    private ElementSheet sheet() {
        return new ElementSheet(app.document().state(), Carrier.KIND);
    }

    void goTo(String id, String key) {
        var form = forms.get(id);
        if (form != null) {
            form.focus(key, scroller);
        } else {
            scroller.setVvalue(1);
            carriers.goTo(
                    sheet().elements().stream().map(Element::id).toList().indexOf(id),
                    Math.max(0, Carrier.KIND.parameterKeys().indexOf(key)));
        }
    }

    private void addCarrier() {
        String name = Names.fresh(
                Text.of("window.carriers.unnamed"),
                sheet().elements().stream().map(Element::name).toList());
        String id = Ids.fresh(Carrier.KIND.key(), app.project().elements().keySet());
        app.document()
                .edit(
                        Text.of("window.edit.add", name),
                        project ->
                                project.with(Carrier.KIND.withDefaults(id).with(Element.NAME, new Value.Word(name))));
        goTo(id, Element.NAME.key());
    }

    private void deleteCarrier() {
        app.document().commitTyped();
        if (carriers.selectedRow() < 0) {
            app.warn(Text.of("window.carriers.chooseFirst"));
            return;
        }
        var carrier = sheet().elements().get(carriers.selectedRow());
        var users = Text.each(References.usersOfCarrier(app.document().state().base(), carrier.id()));
        if (users.isEmpty()) {
            app.document()
                    .editBase(
                            Text.of("window.edit.delete", carrier.name()),
                            base -> Palette.kept(base, Removal.of(base, Set.of(carrier.id()))));
        } else {
            app.warn(inUse(carrier.name(), users));
        }
    }

    /** Why something that others use is not deleted. */
    static String inUse(String name, List<String> users) {
        var named = new ArrayList<>(users.subList(0, Math.min(MOST_NAMED, users.size())));
        if (users.size() > MOST_NAMED) {
            named.add(Text.of("window.more", users.size() - MOST_NAMED));
        }
        return Text.of("window.inUse", Text.quoted(name), Text.all(named));
    }
}
