package entente.ui.design;

import static entente.ui.look.Parts.label;

import atlantafx.base.controls.CustomTextField;
import entente.project.Names;
import entente.project.parameter.Element;
import entente.text.Text;
import entente.text.UserText;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** Finds actors, components and links by name, kind or id. Typing goes to the first match, and Enter to the next. */
final class FindBox extends CustomTextField {
    private final Board board;
    private final Label count = label("", "unit");
    private int position;

    FindBox(Board board) {
        this.board = board;
        setId("find");
        getStyleClass().add("find");
        setPromptText(Text.of("window.find"));
        setAccessibleText(Text.of("window.find"));
        setLeft(new FontIcon(MaterialDesignM.MAGNIFY));
        count.setMinWidth(USE_PREF_SIZE);
        setRight(count);
        textProperty().addListener((property, before, now) -> go(0));
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                go(position + (event.isShiftDown() ? -1 : 1));
            } else if (event.getCode() == KeyCode.ESCAPE) {
                clear();
                board.viewport.requestFocus();
                event.consume();
            }
        });
    }

    /** Whether each typed word stands in the text, whatever the case and the accents. */
    static boolean matches(String typed, String text) {
        String plain = UserText.folded(text);
        return Stream.of(UserText.folded(typed).split("\\s+", -1)).allMatch(plain::contains);
    }

    private void go(int wanted) {
        var project = board.app.project();
        var found = Stream.of(project.actors(), project.components(), project.links())
                .<Element>flatMap(List::stream)
                .filter(element -> !getText().isBlank()
                        && matches(
                                getText(),
                                Names.of(project, element).text() + " " + element.id() + " "
                                        + element.kind().label().text()))
                .toList();
        position = found.isEmpty() ? 0 : Math.floorMod(wanted, found.size());
        count.setText(
                getText().isBlank() ? "" : Text.of("window.found", found.isEmpty() ? 0 : position + 1, found.size()));
        if (!found.isEmpty()) {
            board.goTo(found.get(position).id());
        }
    }
}
