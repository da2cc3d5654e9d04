package entente.ui.form;

import entente.present.form.Field;
import entente.present.form.Prominence;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.contract.Link;
import entente.project.edit.CertificationPreset;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.text.Text;
import entente.ui.look.Fold;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.Document;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The fields of one kind of element, of which the few that matter most are in view. */
public final class ElementForm extends VBox {

    private final Map<String, FieldRow> rows = new LinkedHashMap<>();
    private final AppState app;
    private final Optional<ContractEditor> contract;
    private String shownId = "";
    private final Map<Parameter.Topic, Fold> folds = new EnumMap<>(Parameter.Topic.class);

    /** The explainer hears of the parameter that the pointer or the focus is on. */
    public ElementForm(AppState app, Element first, Consumer<Parameter> explain) {
        this.app = app;
        getStyleClass().add("form");
        contract = first instanceof Link ? Optional.of(new ContractEditor(app)) : Optional.empty();
        contract.ifPresent(editor -> getChildren().add(editor.heading));
        for (var parameter : first.kind().parameters()) {
            rows.put(parameter.key(), new FieldRow(app, new Field(app.project(), first, parameter), explain));
        }
        for (var parameter : Prominence.inOrder(first.kind())) {
            Prominence.foldOf(first.kind(), parameter)
                    .map(topic -> folds.computeIfAbsent(
                                    topic,
                                    absent -> new Fold(
                                            "fold-" + Parameter.keyword(topic),
                                            topic.label().text()))
                            .body)
                    .orElse(this)
                    .getChildren()
                    .add(rows.get(parameter.key()));
        }
        contract.ifPresent(editor -> getChildren().add(editor.addTerm));
        if (first instanceof Converter || first instanceof Demand) {
            Objects.requireNonNull(folds.get(Parameter.Topic.CERTIFICATION))
                    .body
                    .getChildren()
                    .add(0, presets(first));
        }
        getChildren().addAll(folds.values());
    }

    private Node presets(Element first) {
        var menu = Parts.named(new MenuButton(Text.of("plant.presets")), "certification-preset");
        Runnable fill = () -> menu.getItems()
                .setAll(Stream.of(CertificationPreset.values())
                        .filter(preset -> preset.isFor(first))
                        .map(this::presetItem)
                        .toList());
        fill.run();
        menu.setOnShowing(event -> fill.run());

        return Parts.styled(
                new VBox(menu, Parts.paragraph(Text.of("plant.presets.note"), "muted", "small-print")), "form");
    }

    private MenuItem presetItem(CertificationPreset preset) {
        String label = preset.label(app.document().project()).text();
        return Parts.menuItem(label, () -> {
            app.document().commitTyped();
            String id = shownId;
            app.document().edit(label, edited -> preset.applyTo(edited, id));
        });
    }

    /** A closed heading says how many of its values are set. It opens by itself only for a problem, or a value of the variant. */
    private void showFold(Parameter.Topic topic, Fold fold, Document.State state, Element element, boolean isOther) {
        var own = element.kind().parameters().stream()
                .filter(parameter -> fold.body.getChildren().contains(rows.get(parameter.key())))
                .toList();
        long set = own.stream()
                .filter(parameter -> element.isSet(parameter)
                        && Objects.requireNonNull(rows.get(parameter.key())).isVisible())
                .count();
        fold.heading.setText(set == 0 ? topic.label().text() : Text.of("window.fold.set", topic.label(), set));
        Parts.show(fold, fold.body.getChildren().stream().anyMatch(Node::isVisible));
        if (own.stream()
                .anyMatch(parameter -> state.problemAt(element.id(), parameter).isPresent()
                        || (isOther && state.varies(element.id(), parameter)))) {
            fold.heading.setSelected(true);
        }
    }

    public void show(Document.State state, Element element) {
        rows.values().forEach(row -> row.show(state, element));
        boolean isOther = !element.id().equals(shownId);
        shownId = element.id();
        contract.ifPresent(editor -> editor.show(state, element)
                .forEach(term -> Parts.show(Objects.requireNonNull(rows.get(term.key())), false)));
        folds.forEach((topic, fold) -> showFold(topic, fold, state, element, isOther));
    }

    /** Puts the focus in the parameter's field, and scrolls to it. */
    public void focus(String key, ScrollPane scroller) {
        var row = rows.get(key);
        if (row == null) {
            return;
        }
        contract.ifPresent(editor -> {
            editor.open(key);
            app.project()
                    .find(shownId, Link.class)
                    .ifPresent(link -> show(app.document().state(), link));
        });
        folds.values().stream()
                .filter(fold -> fold.body.getChildren().contains(row))
                .forEach(fold -> fold.heading.setSelected(true));
        scroller.getScene().getRoot().applyCss();
        scroller.getScene().getRoot().layout();
        row.focus();
        double top = scroller.getContent().sceneToLocal(row.localToScene(0, 0)).getY();
        double view = scroller.getViewportBounds().getHeight();
        double hidden = scroller.getContent().getLayoutBounds().getHeight() - view;
        scroller.setVvalue(hidden <= 0 ? 0 : Math.max(0, Math.min(1, (top - view / 3) / hidden)));
    }
}
