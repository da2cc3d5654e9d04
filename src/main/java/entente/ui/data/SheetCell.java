package entente.ui.data;

import static entente.ui.look.Parts.label;

import entente.project.check.Problem;
import entente.text.UserText;
import entente.ui.look.Parts;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/** Shows one cell of whatever sheet is current. Its item is its row's number. */
final class SheetCell extends TableCell<Integer, Integer> {
    private final ObservableValue<Sheet> sheet;
    private final int column;
    private final Label unit = label("", "unit");

    /** Held here, since the sheet holds it only weakly. */
    private final InvalidationListener redraw = changed -> draw();

    SheetCell(ObservableValue<Sheet> sheet, int column) {
        this.sheet = sheet;
        this.column = column;
        setContentDisplay(ContentDisplay.RIGHT);
        sheet.addListener(new WeakInvalidationListener(redraw));
    }

    @Override
    protected void updateItem(@Nullable Integer row, boolean empty) {
        super.updateItem(row, empty);
        draw();
    }

    private void draw() {
        var now = sheet.getValue();
        int row = getIndex();
        boolean exists = !isEmpty()
                && row >= 0
                && row < now.rows()
                && column < now.headings().size();
        var cell = exists ? now.cell(row, column) : Sheet.Cell.fixed("");
        setText(UserText.oneLine(cell.text()));
        unit.setText(cell.unit());
        setGraphic(cell.unit().isEmpty() ? null : unit);
        setTooltip(cell.problem()
                .map(problem -> new Tooltip(Parts.sentence(problem.message().text())))
                .orElse(null));
        Parts.flag(this, "number", cell.isNumber());
        Parts.flag(this, "idle", cell.isIdle());
        Parts.flag(this, "varies", cell.varies());
        Parts.flag(this, "error", cell.problem().filter(Problem::isError).isPresent());
        Parts.flag(
                this,
                "warning",
                cell.problem().filter(problem -> !problem.isError()).isPresent());
    }
}
