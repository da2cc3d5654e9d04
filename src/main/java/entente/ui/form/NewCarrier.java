package entente.ui.form;

import entente.present.form.Field;
import entente.project.Ids;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;

/** The menu item that adds a carrier, and puts it into the field whose menu it is. */
public final class NewCarrier {
    private NewCarrier() {}

    public static MenuItem item(AppState app, Window owner, Field field) {
        var item = Parts.menuItem(
                Text.of("window.carrier.new"),
                () -> new TextsDialog(Text.of("window.carriers.add"), Text.of("window.carrier.new.help"))
                        .with(Element.NAME.label().text(), "")
                        .with(Carrier.UNIT.label().text(), "MWh")
                        .ask(owner, texts -> fault(field.project(), texts))
                        .ifPresent(texts -> add(app, field, carrier(field.project(), texts))));
        item.setId("new-carrier");
        return item;
    }

    private static Element carrier(Project project, List<String> texts) {
        return Carrier.KIND
                .withDefaults(Ids.fresh(texts.get(0), project.elements().keySet()))
                .with(Element.NAME, new Value.Word(texts.get(0)))
                .with(Carrier.UNIT, new Value.Word(texts.get(1)));
    }

    private static Optional<String> fault(Project project, List<String> texts) {
        if (texts.get(0).isEmpty()
                || project.all(Carrier.class).stream()
                        .anyMatch(other -> other.name().equalsIgnoreCase(texts.get(0)))) {
            return Optional.of(Text.of("window.needsOwnName"));
        }
        return new Field(project, carrier(project, texts), Carrier.UNIT).fault(new Value.Word(texts.get(1)));
    }

    private static void add(AppState app, Field field, Element carrier) {
        var ratios = new LinkedHashMap<>(field.element().values().ratios(field.parameter()));
        ratios.put(carrier.id(), 1.0);
        var value = field.parameter().form() == Parameter.Form.RATIOS
                ? new Value.Ratios(ratios)
                : new Value.Word(carrier.id());
        app.document().edit(Text.of("window.edit.add", carrier.name()), project -> {
            // A ratio that was typed before its carrier existed keeps its number.
            var grown = Field.withRatiosRead(project.with(carrier));
            return grown.get(field.element().id(), Element.class)
                            .values()
                            .ratios(field.parameter())
                            .containsKey(carrier.id())
                    ? grown
                    : grown.with(field.element().id(), field.parameter(), value);
        });
    }
}
