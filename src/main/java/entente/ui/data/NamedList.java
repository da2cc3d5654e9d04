package entente.ui.data;

import entente.present.chart.Palette;
import entente.project.Ids;
import entente.project.Names;
import entente.project.edit.References;
import entente.project.edit.Removal;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Value;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** A table of all carriers, programmes or named assumptions, with buttons that add and delete one. */
final class NamedList extends VBox {
    private static final int MOST_NAMED = 4;

    private final AppState app;
    private final Kind kind;
    private final String textKey;
    private final SheetView view;

    NamedList(AppState app, Kind kind, double height) {
        this.app = app;
        this.kind = kind;
        textKey = "window." + kind.key() + "s";
        view = new SheetView(app, kind.key() + "-table", sheet());
        view.setPrefHeight(height);
        view.setPlaceholder(Text.of(textKey + ".none"));
        var buttons = new HBox(
                Parts.label(Text.of(textKey), "section-title"),
                Parts.spacer(),
                Parts.textButton("add-" + kind.key(), MaterialDesignP.PLUS, Text.of(textKey + ".add"), this::add),
                Parts.textButton(
                        "delete-" + kind.key(),
                        MaterialDesignD.DELETE_OUTLINE,
                        Text.of("window.delete"),
                        this::delete));
        getStyleClass().add("panel");
        getChildren().addAll(Parts.styled(buttons, "button-row"), view);
    }

    private ElementSheet sheet() {
        return new ElementSheet(app.document().state(), kind);
    }

    void refresh() {
        view.show(sheet());
    }

    void goTo(String id, String key) {
        view.goTo(
                sheet().elements().stream().map(Element::id).toList().indexOf(id),
                Math.max(0, kind.parameterKeys().indexOf(key)));
    }

    private void add() {
        String name = Names.fresh(
                Text.of(textKey + ".unnamed"),
                sheet().elements().stream().map(Element::name).toList());
        String id = Ids.fresh(name, app.project().elements().keySet());
        app.document()
                .edit(
                        Text.of("window.edit.add", name),
                        project -> project.with(kind.withDefaults(id).with(Element.NAME, new Value.Word(name))));
        goTo(id, Element.NAME.key());
    }

    private void delete() {
        app.document().commitTyped();
        if (view.selectedRow() < 0) {
            app.warn(Text.of(textKey + ".chooseFirst"));
            return;
        }
        var unwanted = sheet().elements().get(view.selectedRow());
        var users = Text.each(References.usersOf(app.document().state().base(), unwanted.id()));
        if (users.isEmpty()) {
            app.document()
                    .editBase(
                            Text.of("window.edit.delete", unwanted.name()),
                            base -> Palette.kept(base, Removal.of(base, Set.of(unwanted.id()))));
        } else {
            app.warn(inUse(unwanted.name(), users));
        }
    }

    static String inUse(String name, List<String> users) {
        var named = new ArrayList<>(users.subList(0, Math.min(MOST_NAMED, users.size())));
        if (users.size() > MOST_NAMED) {
            named.add(Text.of("window.more", users.size() - MOST_NAMED));
        }
        return Text.of("window.inUse", Text.quoted(name), Text.all(named));
    }
}
