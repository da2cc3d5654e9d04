package entente.ui.data;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.menuItem;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;

import entente.present.form.Field;
import entente.project.check.Problem;
import entente.project.parameter.Parameter;
import entente.text.Text;
import entente.ui.form.Entry;
import entente.ui.form.NewCarrier;
import entente.ui.look.Command;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** A sheet that is used like a spreadsheet: type over a cell, pick from its menu, copy and paste blocks. */
final class SheetView extends VBox {
    private final AppState app;
    private final ObjectProperty<Sheet> sheet;
    private final SheetEdits edits;
    private final Grid grid;
    private final TextField editor = new TextField();
    private final Entry entry;
    private final Label remark = label("", "sheet-remark");
    private final ContextMenu menu = new ContextMenu();
    private final List<Command> commands;
    private SheetEdits.Block editing = new SheetEdits.Block(0, 0, 0, 0);

    SheetView(AppState app, String id, Sheet first) {
        this.app = app;
        sheet = new SimpleObjectProperty<>(first);
        edits = new SheetEdits(app, sheet::get);
        grid = Parts.announced(new Grid(sheet), id);
        editor.setId("cell-editor");
        editor.setManaged(false);
        editor.setVisible(false);
        entry = new Entry(app.document(), editor, text -> edits.fill(Text.of("window.edit.type"), editing, text));
        editor.focusedProperty().addListener((property, before, focused) -> editor.setVisible(focused));
        editor.addEventFilter(KeyEvent.KEY_PRESSED, this::onEditorKey);
        BooleanSupplier hasRows = () -> sheet.get().rows() > 0;
        commands = List.of(
                Command.of("window.copy", () -> Parts.copyText(edits.copy(grid.selection(), false)), "Shortcut+C")
                        .when(hasRows),
                Command.of("window.copyTable", this::copyAll, "Shortcut+Shift+C")
                        .when(hasRows),
                Command.of("window.paste", this::paste, "Shortcut+V"),
                Command.of(
                                "window.clear",
                                () -> edits.fill(Text.of("window.clear"), grid.selection(), ""),
                                "Delete",
                                "Backspace")
                        .when(hasRows));
        Command.bind(grid, commands);
        Command.bind(
                grid,
                List.of(Command.of("window.rename", this::open, "Enter", "F2").when(hasRows)));
        grid.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            boolean isShortcut = event.isShortcutDown() && !event.isAltDown();
            if (!isShortcut && event.getCharacter().matches("[^\\p{Cc} ]+") && edit()) {
                editor.setText(event.getCharacter());
                editor.end();
                event.consume();
            }
        });
        grid.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2
                    && event.getButton() == MouseButton.PRIMARY
                    && event.getY() > 32
                    && hasRows.getAsBoolean()) {
                open();
            }
        });
        grid.addEventFilter(ScrollEvent.ANY, event -> grid.requestFocus());
        grid.setOnContextMenuRequested(event -> showMenu(true, event.getScreenX(), event.getScreenY()));
        grid.getFocusModel().focusedCellProperty().subscribe(cell -> showRemark());
        var stack = new StackPane(grid, editor);
        setVgrow(stack, Priority.ALWAYS);
        getChildren().addAll(stack, remark);
    }

    void show(Sheet next) {
        sheet.set(next);
        showRemark();
    }

    void setPlaceholder(String words) {
        grid.setPlaceholder(paragraph(words, "muted", "placeholder-text"));
    }

    int selectedRow() {
        return grid.getSelectionModel().getSelectedIndex();
    }

    void goTo(int row, int column) {
        getScene().getRoot().applyCss();
        getScene().getRoot().layout();
        grid.goTo(row, column);
        grid.requestFocus();
    }

    void copyAll() {
        if (sheet.get().rows() > 0) {
            Parts.copyText(edits.copy(
                    new SheetEdits.Block(
                            0, 0, sheet.get().rows() - 1, sheet.get().headings().size() - 1),
                    true));
            app.tell(Text.of("window.copiedTable"));
        }
    }

    void paste() {
        edits.paste(Parts.pastedText(), grid.selection());
    }

    private SheetEdits.Block focused() {
        var cell = grid.getFocusModel().getFocusedCell();
        int row = Math.max(0, Math.min(cell.getRow(), sheet.get().rows() - 1));
        int column =
                Math.max(0, Math.min(cell.getColumn(), sheet.get().headings().size() - 1));
        return new SheetEdits.Block(row, column, row, column);
    }

    /** The focused cell's problem, or else its column's help. */
    private void showRemark() {
        var at = focused();
        var problem = sheet.get().rows() == 0
                ? Optional.<Problem>empty()
                : sheet.get().cell(at.top(), at.left()).problem();
        remark.setText(problem.map(found -> Parts.sentence(found.message().text()))
                .orElse(sheet.get().headings().get(at.left()).help()));
        Parts.flag(remark, "error", problem.isPresent());
    }

    /** A cell that takes only its options shows them; any other is edited. */
    private void open() {
        var at = focused();
        if (sheet.get().field(at.top(), at.left()).filter(Field::isPicked).isPresent()) {
            grid.boundsOf(at.top(), at.left())
                    .map(grid::localToScreen)
                    .ifPresent(cell -> showMenu(false, cell.getMinX(), cell.getMaxY()));
        } else if (edit()) {
            editor.selectAll();
        }
    }

    private boolean edit() {
        app.document().commitTyped();
        var at = focused();
        if (sheet.get().rows() == 0 || !sheet.get().isEditable(at.top(), at.left())) {
            return false;
        }
        grid.goTo(at.top(), at.left());
        var bounds = grid.boundsOf(at.top(), at.left());
        bounds.ifPresent(cell -> {
            editing = at;
            entry.show(sheet.get().cell(at.top(), at.left()).text());
            editor.resizeRelocate(cell.getMinX(), cell.getMinY(), cell.getWidth(), cell.getHeight());
            editor.setVisible(true);
            editor.requestFocus();
        });
        return bounds.isPresent();
    }

    private void onEditorKey(KeyEvent event) {
        int back = event.isShiftDown() ? -1 : 1;
        switch (event.getCode()) {
            case ENTER -> leave(event, back, 0);
            case TAB -> leave(event, 0, back);
            case DOWN -> leave(event, 1, 0);
            case UP -> leave(event, -1, 0);
            case ESCAPE -> leave(event, 0, 0);
            default -> {}
        }
    }

    private void leave(KeyEvent event, int down, int right) {
        event.consume();
        app.document().commitTyped();
        grid.requestFocus();
        grid.goTo(editing.top() + down, editing.left() + right);
    }

    private void showMenu(boolean withCommands, double x, double y) {
        var at = focused();
        var items = new ArrayList<MenuItem>();
        var field =
                sheet.get().rows() == 0 ? Optional.<Field>empty() : sheet.get().field(at.top(), at.left());
        field.ifPresent(found -> found.options()
                .forEach(option -> items.add(menuItem(
                        found.text(option, '.'),
                        () -> app.document()
                                .edit(
                                        Text.of("window.edit.type"),
                                        project -> sheet.get().with(at.top(), at.left(), option))))));
        field.filter(found -> found.parameter().form() == Parameter.Form.CARRIER)
                .ifPresent(found -> items.add(NewCarrier.item(app, getScene().getWindow(), found)));
        if (withCommands) {
            if (!items.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            commands.forEach(command -> items.add(command.item()));
            field.ifPresent(found -> items.addAll(about(found)));
        }
        menu.hide();
        menu.getItems().setAll(items);
        menu.show(getScene().getWindow(), x, y);
    }

    private List<MenuItem> about(Field field) {
        var items = new ArrayList<MenuItem>();
        var place = Place.of(field.element(), field.parameter().key());
        var state = app.document().state();
        state.variant()
                .filter(variant -> state.varies(place.id(), field.parameter()))
                .ifPresent(variant -> items.add(Command.of(
                                "window.resetValue", () -> app.document().reset(variant, place.id(), place.key()))
                        .item()));
        if (place.sort() == Place.Sort.NETWORK) {
            items.add(Command.of("window.showOnCanvas", () -> app.visit(place)).item());
        }
        return items;
    }

    /** Selects nothing, and shows the first row. */
    void reset() {
        grid.getSelectionModel().clearSelection();
        grid.scrollTo(0);
    }

    /** The listener hears when another row is selected. */
    void onRow(Runnable listener) {
        grid.getSelectionModel().selectedIndexProperty().subscribe(row -> listener.run());
    }

    /** The buttons that copy the whole table, and paste into it. */
    HBox clipboardButtons() {
        return styled(
                new HBox(
                        textButton(
                                "copy-table", MaterialDesignC.CONTENT_COPY, Text.of("window.copyTable"), this::copyAll),
                        textButton("paste-cells", MaterialDesignC.CONTENT_PASTE, Text.of("window.paste"), this::paste)),
                "button-row");
    }
}
