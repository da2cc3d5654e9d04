package entente.ui.form;

import static entente.ui.look.Parts.dot;
import static entente.ui.look.Parts.iconButton;
import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;

import atlantafx.base.controls.CustomTextField;
import entente.present.chart.Palette;
import entente.present.form.Field;
import entente.project.About;
import entente.project.Names;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.Document;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;

/** The label, the editor and the problem of one parameter. It can be pointed at any element of its kind. */
public final class FieldRow extends VBox {
    /** The whole of a longer message is in its tooltip, and in the list of problems. */
    private static final int LONGEST_FAULT = 200;

    private final AppState app;
    private final Parameter parameter;
    private final TextInputControl box;
    private final Entry entry;
    private final Label unit = label("", "unit");
    private final MenuButton menu = new MenuButton();
    private final Button reset;
    private final Label fault = label("", "field-fault");
    private final Label remark = label("", "hint", "field-remark");
    private final boolean isPicked;
    private Field field;

    public FieldRow(AppState app, Field first, Consumer<Parameter> explain) {
        this.app = app;
        field = first;
        parameter = first.parameter();
        isPicked = first.isPicked();
        getStyleClass().add("field-row");
        fault.setWrapText(true);
        fault.setMinHeight(USE_PREF_SIZE);
        box = parameter.equals(About.DESCRIPTION) ? prose() : line();
        entry = new Entry(app.document(), box, text -> set(now -> now.read(text)));
        box.textProperty().addListener((property, before, text) -> showFault());
        Control editor = isPicked ? menu : box;
        editor.setId("field-" + parameter.key());
        editor.setMinWidth(0);
        editor.setPrefWidth(0);
        editor.setMaxWidth(Double.MAX_VALUE);
        editor.setAccessibleHelp(parameter.help().text());
        HBox.setHgrow(editor, Priority.ALWAYS);
        menu.setMnemonicParsing(false);
        menu.getStyleClass().add(isPicked ? "picked" : "options");
        menu.getItems().add(new MenuItem());
        menu.setOnShowing(event -> menu.getItems()
                .setAll(new OptionMenu(
                                app, this::current, this::set, box, getScene().getWindow())
                        .items()));
        var name = paragraph(parameter.label().text(), "field-label");
        name.setLabelFor(editor);
        reset = iconButton(
                MaterialDesignR.RESTORE,
                Text.of("window.resetValue"),
                () -> app.document()
                        .state()
                        .variant()
                        .ifPresent(variant ->
                                app.document().reset(variant, field.element().id(), parameter.key())));
        reset.getStyleClass().add("reset");
        var row = styled(new HBox(name, editor, reset), "field-line");
        getChildren().addAll(box instanceof TextArea ? List.of(name, box, fault) : List.of(row, remark, fault));
        setOnMouseEntered(event -> explain.accept(parameter));
        editor.focusedProperty().addListener((property, before, focused) -> explain.accept(parameter));
    }

    private static TextArea prose() {
        var area = new TextArea();
        area.setWrapText(true);
        area.setPrefRowCount(4);
        area.setMinHeight(USE_PREF_SIZE);
        return area;
    }

    private TextField line() {
        var line = new CustomTextField();
        boolean hasOptions = !field.options().isEmpty() || OptionMenu.takesNotes(parameter);
        unit.setMinWidth(USE_PREF_SIZE);
        // The box gives its end new room only when it is laid out itself.
        unit.textProperty().subscribe(line::requestLayout);
        unit.graphicProperty().subscribe(line::requestLayout);
        if (!isPicked) {
            menu.setId("options-" + parameter.key());
            menu.setFocusTraversable(false);
            menu.setAccessibleText(Text.of("window.options", parameter.label()));
            line.setRight(styled(hasOptions ? new HBox(unit, menu) : new HBox(unit), "field-end"));
            line.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (hasOptions && event.getCode() == KeyCode.DOWN) {
                    menu.show();
                    event.consume();
                }
            });
        }
        // A click into a short value is nearly always meant to replace it.
        line.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (!line.isFocused()) {
                Platform.runLater(line::selectAll);
            }
        });
        return line;
    }

    private Field current() {
        app.document().commitTyped();
        return field;
    }

    private void set(Function<Field, Value> value) {
        String id = field.element().id();
        app.document()
                .edit(
                        Text.of("window.edit.set", parameter.label(), Names.of(field.project(), field.element())),
                        project -> project.find(id, Element.class)
                                .map(element -> new Field(project, element, parameter))
                                .map(now -> now.with(value.apply(now)))
                                .orElse(project));
    }

    public void show(Document.State state, Element element) {
        field = new Field(state.project(), element, parameter);
        if (isPicked) {
            menu.setText(field.text().isEmpty() ? Text.of("window.choose") : field.text());
        } else {
            entry.show(field.text());
        }
        unit.setText(
                parameter.equals(Horizon.STEPS)
                        ? Text.of(
                                "window.lasts",
                                Checks.usableHorizon(state.project()).length())
                        : field.value() instanceof Value.Amount ? field.unit() : "");
        var remarks = Stream.concat(
                        field
                                .followed()
                                .map(leader -> Text.of("window.assumption.follows", Text.quoted(leader.name())))
                                .stream(),
                        Stream.of(state.project().annotations().noteOn(element, parameter)))
                .filter(words -> !words.isEmpty())
                .toList();
        remark.setText(String.join("  ·  ", remarks));
        remark.setTooltip(remarks.isEmpty() ? null : new Tooltip(remark.getText()));
        Parts.show(remark, !remarks.isEmpty());
        unit.setGraphic(marker());
        box.setPromptText(
                parameter.equals(Element.NAME)
                        ? Names.of(state.project(), element).text()
                        : parameter.form() == Form.RATIOS ? Text.of("window.keyword.none") : "");
        boolean varies = state.varies(element.id(), parameter);
        Parts.show(reset, varies);
        Parts.flag(this, "varies", varies);
        Parts.show(
                this,
                field.applies()
                        || varies
                        || state.problemAt(element.id(), parameter).isPresent());
        showFault();
    }

    private @Nullable Node marker() {
        if (parameter.form() == Form.COLOUR) {
            return dot(Objects.requireNonNull(
                    Palette.all(field.project()).get(field.element().id())));
        }
        return field.value() instanceof Value.SeriesRef ? new FontIcon(MaterialDesignC.CHART_LINE) : null;
    }

    /** As many whole sentences as fit. */
    private static String firstSentences(String words) {
        int end = words.length() <= LONGEST_FAULT ? -1 : words.lastIndexOf(". ", LONGEST_FAULT);
        return end < 0 ? UserText.shortened(words, LONGEST_FAULT) : words.substring(0, end + 1) + " …";
    }

    /** While the user types, what is wrong with the text; otherwise the project's problem at this place. */
    private void showFault() {
        var problem = entry.isTyped()
                ? field.fault(field.read(box.getText())).map(message -> Problem.error("", "", message))
                : app.document().state().problemAt(field.element().id(), parameter);
        fault.setText(problem.map(found -> Parts.sentence(found.message().text()))
                .map(FieldRow::firstSentences)
                .orElse(""));
        // While the user types, the message floats over the next row instead of pushing it down.
        fault.setVisible(problem.isPresent());
        fault.setManaged(problem.isPresent() && !entry.isTyped());
        Parts.flag(fault, "floating", entry.isTyped());
        fault.setTooltip(
                problem.isPresent()
                        ? new Tooltip(Parts.sentence(problem.get().message().text()))
                        : null);
        setViewOrder(entry.isTyped() ? -1 : 0);
        requestLayout();
        Parts.flag(this, "error", problem.filter(Problem::isError).isPresent());
        Parts.flag(
                isPicked ? menu : box,
                "danger",
                problem.filter(Problem::isError).isPresent());
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (!fault.isManaged()) {
            fault.resizeRelocate(0, getHeight() + 2, getWidth(), fault.prefHeight(getWidth()));
        }
    }

    void focus() {
        (isPicked ? menu : box).requestFocus();
        box.selectAll();
    }
}
