package entente.ui.form;

import entente.present.form.Field;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.contract.Link;
import entente.project.edit.CertificationPreset;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.Document;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The fields of one kind of element, in the order of their declarations. */
public final class ElementForm extends VBox {
    /** Topics that a first project does without. They stay closed until they are wanted. */
    private static final Set<Parameter.Topic> FOLDED = Set.of(
            Parameter.Topic.RUNNING,
            Parameter.Topic.AGEING,
            Parameter.Topic.CERTIFICATION,
            Parameter.Topic.TARIFF,
            Parameter.Topic.TOLL,
            Parameter.Topic.SUPPORT,
            Parameter.Topic.FINANCE,
            Parameter.Topic.RISK,
            Parameter.Topic.DATES);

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
        for (var parameter : first.kind().parameters()) {
            var topic = parameter.topic();
            (FOLDED.contains(topic) ? folds.computeIfAbsent(topic, absent -> new Fold(topic, first.kind())).rows : this)
                    .getChildren()
                    .add(rows.get(parameter.key()));
        }
        contract.ifPresent(editor ->
                getChildren().add(getChildren().indexOf(rows.get(Element.ENABLED.key())), editor.addTerm));
        if (first instanceof Converter || first instanceof Demand) {
            Objects.requireNonNull(folds.get(Parameter.Topic.CERTIFICATION))
                    .rows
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

    /** The rows of one topic under a heading that opens and closes them. */
    private static final class Fold extends VBox {
        final VBox rows = Parts.styled(new VBox(), "form");
        final ToggleButton heading;
        private final List<Parameter> parameters;
        private String shownId = "";

        Fold(Parameter.Topic topic, Kind kind) {
            parameters = kind.parameters().stream()
                    .filter(parameter -> parameter.topic() == topic)
                    .toList();
            heading = Parts.named(
                    Parts.styled(new ToggleButton(topic.label().text()), "fold"), "fold-" + Parameter.keyword(topic));
            heading.selectedProperty().subscribe(isOpen -> {
                heading.setGraphic(new FontIcon(isOpen ? MaterialDesignC.CHEVRON_DOWN : MaterialDesignC.CHEVRON_RIGHT));
                Parts.show(rows, isOpen);
            });
            getChildren().addAll(heading, rows);
        }

        /** It opens by itself for an element that has a value in it. */
        void show(Element element) {
            Parts.show(this, rows.getChildren().stream().anyMatch(Node::isVisible));
            if (!element.id().equals(shownId) && parameters.stream().anyMatch(element::isSet)) {
                heading.setSelected(true);
            }
            shownId = element.id();
        }
    }

    public void show(Document.State state, Element element) {
        rows.values().forEach(row -> row.show(state, element));
        shownId = element.id();
        contract.ifPresent(editor -> editor.show(state, element)
                .forEach(term -> Parts.show(Objects.requireNonNull(rows.get(term.key())), false)));
        folds.values().forEach(fold -> fold.show(element));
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
                .filter(fold -> fold.rows.getChildren().contains(row))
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
