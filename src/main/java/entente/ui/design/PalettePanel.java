package entente.ui.design;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.styled;

import atlantafx.base.controls.CustomTextField;
import entente.project.edit.Catalogue;
import entente.project.parameter.Parameter;
import entente.text.Text;
import entente.ui.look.Icons;
import entente.ui.state.Document;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** The ready-made entries. One is dragged to the canvas, or added by a double click or Enter. */
final class PalettePanel extends VBox {
    private final CustomTextField search = new CustomTextField();
    private final VBox list = styled(new VBox(), "palette-list");
    private final Map<Catalogue, Label> entries = new EnumMap<>(Catalogue.class);
    private List<Catalogue> found = List.of();

    PalettePanel(Board board, Pointer pointer) {
        getStyleClass().add("palette");
        var edits = new Edits(board);
        board.app.document().stateProperty().map(Document.State::opening).subscribe((before, now) -> search.clear());
        for (var entry : Catalogue.values()) {
            var item = label(entry.label().text(), "palette-entry");
            item.setWrapText(true);
            item.setId("palette-" + Parameter.keyword(entry));
            item.setGraphic(new FontIcon(Icons.of(entry.element().kind())));
            item.setTooltip(new Tooltip(entry.help().text()));
            item.setAccessibleHelp(entry.help().text());
            item.setMaxWidth(Double.MAX_VALUE);
            item.setOnMousePressed(event -> {
                board.app.document().commitTyped();
                if (event.getClickCount() == 2) {
                    edits.add(entry);
                } else {
                    pointer.expect(event, () -> new AddGesture(board, entry));
                }
            });
            item.setOnMouseDragged(pointer::drag);
            item.setOnMouseReleased(event -> pointer.release());
            item.setOnKeyPressed(event -> onKey(event, found.indexOf(entry), edits));
            entries.put(entry, item);
        }
        search.setId("palette-search");
        search.setPromptText(Text.of("window.palette.search"));
        search.setAccessibleText(search.getPromptText());
        search.setLeft(new FontIcon(MaterialDesignM.MAGNIFY));
        search.textProperty().subscribe(this::filter);
        search.setOnKeyPressed(event -> onKey(event, -1, edits));
        var scroller = scrolling(list);
        setVgrow(scroller, Priority.ALWAYS);
        getChildren().addAll(styled(new VBox(search), "palette-top"), scroller);
    }

    void focus() {
        search.requestFocus();
        search.selectAll();
    }

    /** The search box has the position −1. */
    private void onKey(KeyEvent event, int position, Edits edits) {
        int next = position + (event.getCode() == KeyCode.DOWN ? 1 : -1);
        if (event.getCode() == KeyCode.ENTER && !found.isEmpty()) {
            edits.add(found.get(Math.max(0, position)));
            event.consume();
        } else if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) {
            (next < 0 || found.isEmpty() ? search : item(found.get(Math.min(next, found.size() - 1)))).requestFocus();
            event.consume();
        }
    }

    private Label item(Catalogue entry) {
        return Objects.requireNonNull(entries.get(entry));
    }

    /** By name; and only where no name matches, by kind and help. */
    private void filter(String typed) {
        var byName = Arrays.stream(Catalogue.values())
                .filter(entry -> FindBox.matches(typed, entry.label().text()))
                .toList();
        found = !byName.isEmpty()
                ? byName
                : Arrays.stream(Catalogue.values())
                        .filter(entry -> FindBox.matches(
                                typed,
                                entry.help().text() + " "
                                        + entry.element().kind().label().text()))
                        .toList();
        list.getChildren().clear();
        for (var section : Catalogue.Section.values()) {
            var items = found.stream()
                    .filter(entry -> entry.section() == section)
                    .map(this::item)
                    .toList();
            if (!items.isEmpty()) {
                list.getChildren().add(label(section.label().text(), "group-title"));
                list.getChildren().addAll(items);
            }
        }
        if (found.isEmpty()) {
            list.getChildren().add(paragraph(Text.of("window.palette.nothing"), "muted"));
        }
    }
}
