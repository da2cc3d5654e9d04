package entente.ui.design;

import entente.present.diagram.Boxes;
import entente.project.parameter.Element;
import entente.text.UserText;
import entente.ui.form.Entry;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Renames a card or a frame where it stands. */
final class RenameBox extends TextField {
    private static final double WIDTH = 190;
    private static final double HEIGHT = 30;

    private final Board board;
    private final Entry entry;
    private String id = "";

    RenameBox(Board board) {
        this.board = board;
        setId("rename");
        setManaged(false);
        setVisible(false);
        entry = new Entry(board.app.document(), this, name -> new Edits(board).rename(id, name));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                board.viewport.requestFocus();
            }
        });
        focusedProperty().addListener((property, before, focused) -> setVisible(focused));
    }

    void open(String elementId) {
        board.app.document().commitTyped();
        id = elementId;
        board.diagram().boxOf(id).ifPresent(box -> {
            boolean isCard = board.diagram().card(id).isPresent();
            var corner = board.viewport.fromDrawing(
                    box.getMinX() + 6, isCard ? Boxes.centre(box).getY() - 8 : box.getMinY() + 22);
            resizeRelocate(corner.getX(), corner.getY() - HEIGHT / 2, WIDTH, HEIGHT);
            entry.show(
                    UserText.oneLine(board.app.project().get(id, Element.class).name()));
            setVisible(true);
            requestFocus();
            selectAll();
        });
    }
}
