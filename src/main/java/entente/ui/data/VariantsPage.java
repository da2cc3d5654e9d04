package entente.ui.data;

import static entente.ui.look.Parts.iconButton;
import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;
import static entente.ui.look.Parts.whileShown;

import entente.present.table.ValueWords;
import entente.project.About;
import entente.project.Names;
import entente.project.Variant;
import entente.project.edit.Knob;
import entente.project.edit.Removal;
import entente.project.edit.Variants;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.form.Entry;
import entente.ui.look.Chooser;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.Document;
import entente.ui.state.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The variants: a list that switches between them, and what the chosen one changes. */
final class VariantsPage extends HBox {
    private final AppState app;
    private final Document document;
    private final Chooser chooser;
    private final TextField nameBox = Parts.named(new TextField(), "variant-name");
    private final Entry name;
    private final Entry description;
    private final Label heading = label("", "section-title");
    private final ListView<Difference> differences = Parts.named(new ListView<>(), "differences");
    private final VBox detail;
    private final VBox base;

    /** One change, in words. */
    private record Difference(
            Variant.Change change, String subject, String before, String after, Optional<String> fault) {}

    VariantsPage(AppState app) {
        this.app = app;
        document = app.document();
        getStyleClass().add("data-page");
        chooser = new Chooser(
                "variant-list",
                id -> document.choose(Optional.of(id)),
                textButton(
                        "new-variant",
                        MaterialDesignP.PLUS,
                        Text.of("window.newVariant"),
                        () -> add(Text.of("window.variants.unnamed"), List.of())),
                spacer(),
                Parts.named(
                        iconButton(
                                MaterialDesignC.CONTENT_DUPLICATE,
                                Text.of("window.duplicate"),
                                () -> variant().ifPresent(old -> add(old.name(), old.changes()))),
                        "duplicate-variant"),
                Parts.named(
                        iconButton(
                                MaterialDesignD.DELETE_OUTLINE,
                                Text.of("window.delete"),
                                () -> variant().ifPresent(this::delete)),
                        "delete-variant"));
        var descriptionBox = Parts.named(new TextField(), "variant-description");
        name = new Entry(
                document,
                nameBox,
                text -> change(old -> new Variant(old.id(), text, old.description(), old.changes())));
        description = new Entry(
                document,
                descriptionBox,
                text -> change(old -> new Variant(old.id(), old.name(), text, old.changes())));
        differences.setPlaceholder(paragraph(Text.of("window.variants.noChanges"), "muted", "placeholder-text"));
        differences.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Difference difference, boolean empty) {
                super.updateItem(difference, empty);
                setPrefWidth(0);
                setGraphic(difference == null ? null : row(difference));
            }
        });
        VBox.setVgrow(differences, Priority.ALWAYS);
        var words = Parts.stacked(About.DESCRIPTION.label().text(), descriptionBox);
        setHgrow(words, Priority.ALWAYS);
        nameBox.setPrefWidth(280);
        detail = styled(
                new VBox(
                        styled(new HBox(Parts.stacked(Element.NAME.label().text(), nameBox), words), "side-by-side"),
                        heading,
                        differences),
                "data-page");
        base = styled(
                new VBox(
                        new FontIcon(MaterialDesignS.SOURCE_BRANCH),
                        label(Text.of("window.baseProject"), "page-title"),
                        paragraph(Text.of("window.variants.help"), "muted")),
                "waiting");
        var content = new StackPane(detail, base);
        setHgrow(content, Priority.ALWAYS);
        getChildren().addAll(chooser, content);
        whileShown(this, document.stateProperty(), this::show);
    }

    private Optional<Variant> variant() {
        return document.state().variant();
    }

    private void show(Document.State state) {
        var items = new ArrayList<>(
                List.of(new Chooser.Item("", Text.of("window.baseProject"), Text.of("window.variants.base"), false)));
        state.base()
                .variants()
                .values()
                .forEach(variant -> items.add(new Chooser.Item(
                        variant.id(),
                        variant.name(),
                        Text.of("window.variants.changes", variant.changes().size()),
                        state.problems().stream()
                                .anyMatch(problem -> problem.place().startsWith(variant.id() + ": ")))));
        chooser.show(items, state.variant().map(Variant::id).orElse(""));
        detail.setVisible(state.variant().isPresent());
        base.setVisible(state.variant().isEmpty());
        state.variant().ifPresent(variant -> {
            name.show(variant.name());
            description.show(variant.description());
            heading.setText(Text.of("window.variants.differs", variant.id()));
            differences
                    .getItems()
                    .setAll(variant.changes().stream()
                            .map(change -> difference(state, variant, change))
                            .toList());
        });
    }

    private static Difference difference(Document.State state, Variant variant, Variant.Change change) {
        String key = change.element() + "." + change.parameter();
        var fault = state.problems().stream()
                .filter(problem -> problem.place().equals(variant.id() + ": " + key))
                .findFirst()
                .map(problem -> Parts.sentence(problem.message().text()));
        if (state.base().scalesSeries(change.element(), change.parameter())
                && change.value() instanceof Value.Amount factor) {
            return new Difference(
                    change,
                    new Knob(change.element(), change.parameter())
                            .label(state.base())
                            .text(),
                    Numbers.exact(1),
                    Numbers.exact(factor.number()),
                    fault);
        }
        return state.base()
                .find(change.element(), Element.class)
                .flatMap(element -> element.kind()
                        .parameter(change.parameter())
                        .map(parameter -> new Difference(
                                change,
                                Text.of(
                                        "common.problem",
                                        Names.of(state.base(), element),
                                        UserText.inSentence(parameter.label().text())),
                                new ValueWords(state.base(), element, parameter).withUnit(),
                                new ValueWords(
                                                state.project(),
                                                state.project().get(element.id(), Element.class),
                                                parameter)
                                        .withUnit(),
                                fault)))
                .orElse(new Difference(change, key, "", "", fault));
    }

    private Node row(Difference difference) {
        var change = difference.change();
        var subject = new Hyperlink(difference.subject());
        subject.setMnemonicParsing(false);
        subject.setOnAction(event -> app.project()
                .find(change.element(), Element.class)
                .ifPresent(element -> app.visit(Place.of(element, change.parameter()))));
        var reset = textButton(
                "reset-" + change.element() + "-" + change.parameter(),
                MaterialDesignR.RESTORE,
                Text.of("window.reset"),
                () -> variant().ifPresent(variant -> document.reset(variant, change.element(), change.parameter())));
        var line = new HBox(
                subject,
                spacer(),
                label(difference.before(), "muted"),
                new FontIcon(MaterialDesignA.ARROW_RIGHT_THIN),
                label(difference.after(), "item-name", "after"),
                styled(reset, "flat"));
        var row = new VBox(styled(line, "button-row"));
        difference.fault().ifPresent(fault -> row.getChildren().add(label(fault, "sheet-remark", "faulty")));
        return row;
    }

    private void change(UnaryOperator<Variant> change) {
        variant()
                .ifPresent(old -> document.editBase(
                        Text.of("window.edit.rename", old.name()), project -> project.with(change.apply(old))));
    }

    private void add(String wantedName, List<Variant.Change> changes) {
        document.commitTyped();
        var variant = Variants.fresh(document.state().base(), wantedName, changes);
        document.editBase(Text.of("window.edit.add", variant.name()), project -> project.with(variant));
        document.choose(Optional.of(variant.id()));
        nameBox.requestFocus();
        nameBox.selectAll();
    }

    private void delete(Variant variant) {
        document.editBase(
                Text.of("window.edit.delete", variant.name()), project -> Removal.ofVariant(project, variant.id()));
    }
}
