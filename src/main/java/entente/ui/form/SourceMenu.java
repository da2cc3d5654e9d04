package entente.ui.form;

import entente.present.form.Field;
import entente.project.Assumption;
import entente.project.Ids;
import entente.project.Names;
import entente.project.Project;
import entente.project.TypedValues;
import entente.project.Units;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;

/** The items of a field's menu that say where its value comes from: a note, or a named assumption. */
record SourceMenu(AppState app, Field field, Window owner) {
    List<MenuItem> items() {
        var items = new ArrayList<>(List.of(item("note", this::note)));
        if (field.parameter().takesNumbers()) {
            field.assumptions().stream()
                    .sorted(Comparator.comparing(each -> UserText.folded(each.name())))
                    .forEach(each -> {
                        boolean isFollowed = field.followed().equals(Optional.of(each));
                        items.add(OptionMenu.ticked(
                                Text.of("window.assumption.follow", Text.quoted(each.name())),
                                isFollowed,
                                () -> edit(
                                        each.name(),
                                        project -> isFollowed ? released(project) : following(project, each.id()))));
                    });
            var create = item("assumption", this::create);
            create.setDisable(!(field.value() instanceof Value.Amount));
            items.add(create);
        }
        return items;
    }

    private static MenuItem item(String key, Runnable action) {
        var item = Parts.menuItem(Text.of("window." + key + ".ask"), action);
        item.setId("field-menu-" + key);
        return item;
    }

    private void edit(String what, UnaryOperator<Project> edit) {
        app.document().edit(Text.of("window.edit.set", what, Names.of(field.project(), field.element())), edit);
    }

    private Element own(Project project) {
        return project.get(field.element().id(), Element.class);
    }

    private Project following(Project project, String assumption) {
        return project.with(
                project.get(assumption, Assumption.class).leading(project, own(project), field.parameter()));
    }

    private Project released(Project project) {
        return project.with(own(project)
                .kind()
                .create(own(project).id(), own(project).values().following(field.parameter(), Optional.empty())));
    }

    private void note() {
        new TextsDialog(
                        new Knob(field.element().id(), field.parameter().key())
                                .label(field.project())
                                .text(),
                        Text.of("window.note.help"))
                .with(Text.of("window.note"), field.project().annotations().noteOn(field.element(), field.parameter()))
                .ask(owner, texts -> Optional.empty())
                .ifPresent(texts -> edit(
                        Text.of("window.note"),
                        project -> project.with(
                                project.annotations().withNote(field.element(), field.parameter(), texts.get(0)))));
    }

    /** The new assumption starts with the field's own number and unit. */
    private void create() {
        var project = field.project();
        boolean isShare = field.parameter().isShare();
        var number = TypedValues.number(field.text(field.value(), '.').replace("%", ""), "")
                .orElse(((Value.Amount) field.value()).number());
        new TextsDialog(Text.of("window.assumptions.add"), Text.of("window.assumption.help"))
                .with(Element.NAME.label().text(), "")
                .with(
                        Assumption.SOURCE.label().text(),
                        project.annotations().noteOn(field.element(), field.parameter()))
                .ask(
                        owner,
                        texts -> texts.get(0).isEmpty()
                                        || project.all(Assumption.class).stream()
                                                .anyMatch(other -> other.name().equalsIgnoreCase(texts.get(0)))
                                ? Optional.of(Text.of("window.needsOwnName"))
                                : Optional.empty())
                .ifPresent(texts -> {
                    var added = Assumption.KIND
                            .withDefaults(
                                    Ids.fresh(texts.get(0), project.elements().keySet()))
                            .with(Element.NAME, new Value.Word(texts.get(0)))
                            .with(Assumption.SOURCE, new Value.Word(texts.get(1)))
                            .with(Assumption.VALUE, new Value.Amount(number))
                            .with(
                                    Assumption.UNIT,
                                    new Value.Word(
                                            isShare
                                                    ? "%"
                                                    : Units.of(project, field.element(), field.parameter())
                                                            .orElse("")));
                    edit(added.name(), now -> following(now.with(added), added.id()));
                    app.tell(Text.of("window.assumption.added", Text.quoted(added.name())));
                });
    }
}
