package entente.ui.room;

import static entente.ui.look.Parts.named;
import static entente.ui.look.Parts.styled;

import entente.negotiation.sliders.PinnedSlider;
import entente.present.form.Field;
import entente.present.table.ValueWords;
import entente.project.Openness;
import entente.project.Project;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.project.secrecy.Audience;
import entente.text.Language;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Asks which number should get a slider, and where that slider ends. */
final class PinDialog {
    private final Project project;
    private final TextField search = named(new TextField(), "pin-search");
    private final ListView<Knob> list = named(new ListView<>(), "pin-list");
    private final TextField from = named(new TextField(), "pin-from");
    private final TextField to = named(new TextField(), "pin-to");
    private final Label own = Parts.label("", "muted");
    private final CheckBox isShared = named(new CheckBox(Text.of("room.pin.shared")), "pin-shared");
    private final Label fault = named(Parts.paragraph("", "field-fault"), "pin-fault");
    private final HBox ends = styled(
            new HBox(
                    Parts.stacked(Text.of("window.sweep.from"), from),
                    Parts.stacked(Text.of("window.sweep.to"), to),
                    own),
            "button-row");

    PinDialog(Project project, List<Knob> knobs) {
        this.project = project;
        var sorted = knobs.stream()
                .sorted(Comparator.comparing(
                        knob -> UserText.folded(knob.label(project).text())))
                .toList();
        list.setPrefHeight(230);
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Knob knob, boolean isEmpty) {
                super.updateItem(knob, isEmpty);
                setPrefWidth(0);
                setMnemonicParsing(false);
                setText(knob == null ? "" : knob.label(project).text());
            }
        });
        list.getSelectionModel().selectedItemProperty().subscribe(() -> chosen().ifPresent(this::suggest));
        search.setPromptText(Text.of("room.pin.search"));
        search.setAccessibleText(search.getPromptText());
        list.setAccessibleText(Text.of("room.whatIf.pin"));
        search.textProperty().subscribe(typed -> {
            list.getItems()
                    .setAll(sorted.stream()
                            .filter(knob ->
                                    UserText.hasAllWords(knob.label(project).text(), typed))
                            .toList());
            list.getSelectionModel().selectFirst();
        });
        ends.setAlignment(Pos.BOTTOM_LEFT);
        isShared.setWrapText(true);
    }

    private Optional<Knob> chosen() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    private Optional<Field> field(Knob knob) {
        return knob.parameter(project)
                .map(parameter -> new Field(project, project.get(knob.id(), Element.class), parameter));
    }

    /** A series always runs from nothing to twice its own values, and so needs no ends. */
    private void suggest(Knob knob) {
        ends.setDisable(field(knob).isEmpty());
        isShared.setDisable(Audience.inRoom(Openness.DEAL_ONLY).sees(project, knob.id(), knob.key())
                || knob.value(project).orElse(0) == 0);
        own.setText(field(knob)
                .map(field ->
                        Text.of("room.pin.own", new ValueWords(project, field.element(), field.parameter()).withUnit()))
                .orElse(""));
        double value = knob.value(project).orElse(0);
        DoubleFunction<String> words = end -> field(knob)
                .map(field -> field.text(
                        new Value.Amount(field.parameter().range().nearest(end)),
                        Language.current().decimalMark()))
                .orElse("");
        from.setText(words.apply(Math.min(value / 2, 1.5 * value)));
        to.setText(
                value == 0 && !knob.isShare(project)
                        ? ""
                        : words.apply(value == 0 ? 1 : Math.max(value / 2, 1.5 * value)));
        fault.setText("");
    }

    /** Empty, with the reason shown, where the ends cannot be used. */
    private Optional<PinnedSlider> slider() {
        return chosen().flatMap(knob -> {
            boolean shares = isShared.isSelected() && !isShared.isDisabled();
            var field = field(knob);
            if (field.isEmpty()) {
                return Optional.of(new PinnedSlider(knob, 0, 2, shares));
            }
            var values = Stream.of(from, to)
                    .<Value>map(box -> box.getText().isBlank()
                            ? new Value.Word("")
                            : field.get().read(box.getText()))
                    .toList();
            if (values.get(0) instanceof Value.Amount left
                    && values.get(1) instanceof Value.Amount right
                    && left.number() < right.number()) {
                var range = field.get().parameter().range();
                Optional<String> trouble = Stream.of(left, right)
                        .filter(end -> !range.contains(end.number()))
                        .findFirst()
                        .flatMap(field.get()::fault);
                fault.setText(trouble.map(Parts::sentence).orElse(""));
                return Optional.of(new PinnedSlider(knob, left.number(), right.number(), shares))
                        .filter(any -> trouble.isEmpty());
            }
            fault.setText(Text.of("room.pin.ends"));
            return Optional.empty();
        });
    }

    Optional<PinnedSlider> ask(Window owner) {
        var add = Dialogs.button("room.pin.add", ButtonBar.ButtonData.OK_DONE);
        var dialog = Dialogs.of(
                owner,
                Text.of("room.pin.title"),
                styled(new VBox(search, list, ends, isShared, fault), "dialog-body"),
                add,
                Dialogs.cancel());
        named(dialog.getDialogPane().lookupButton(add), "pin-add").addEventFilter(ActionEvent.ACTION, event -> {
            if (slider().isEmpty()) {
                event.consume();
            }
        });
        dialog.setOnShown(event -> Platform.runLater(search::requestFocus));
        return Dialogs.ask(dialog, 620).filter(add::equals).flatMap(any -> slider());
    }
}
