package entente.ui.data;

import static entente.ui.look.Parts.label;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;

/** The table that shows a sheet. Its first column stays in view while the others scroll. */
final class Grid extends TableView<Integer> {
    private final ObservableValue<Sheet> sheet;
    private final DoubleProperty scrolled = new SimpleDoubleProperty();
    private List<Sheet.Heading> headings = List.of();

    Grid(ObservableValue<Sheet> sheet) {
        this.sheet = sheet;
        getStyleClass().addAll("sheet", "bordered", "dense");
        getSelectionModel().setCellSelectionEnabled(true);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        sheet.subscribe(this::show);
    }

    private void show(Sheet now) {
        if (!now.headings().equals(headings)) {
            headings = now.headings();
            getSelectionModel().clearSelection();
            getColumns()
                    .setAll(IntStream.range(0, headings.size())
                            .mapToObj(this::column)
                            .toList());
        }
        var rows = getItems();
        if (rows.size() > now.rows()) {
            getSelectionModel().clearSelection();
            rows.remove(now.rows(), rows.size());
        } else {
            rows.addAll(IntStream.range(rows.size(), now.rows()).boxed().toList());
        }
    }

    private TableColumn<Integer, Integer> column(int index) {
        var heading = headings.get(index);
        var column = new TableColumn<Integer, Integer>();
        var title = label(heading.label());
        title.setTooltip(new Tooltip(heading.help()));
        column.setGraphic(title);
        column.getStyleClass().add(heading.isOverNumbers() ? "numbers" : "words");
        column.setPrefWidth(heading.width());
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(unused -> {
            var cell = new SheetCell(sheet, index);
            if (index == 0) {
                pin(cell);
            }
            return cell;
        });
        return column;
    }

    private void pin(Node node) {
        node.getStyleClass().add("pinned");
        node.setViewOrder(-1);
        node.translateXProperty().bind(scrolled);
    }

    /** The scroll bar and the headers exist only once the skin has laid them out. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (!scrolled.isBound()) {
            lookupAll(".scroll-bar").stream()
                    .filter(node -> node instanceof ScrollBar bar && bar.getOrientation() == Orientation.HORIZONTAL)
                    .forEach(bar -> scrolled.bind(((ScrollBar) bar).valueProperty()));
        }
        var header = getColumns().isEmpty() ? null : getColumns().get(0).getStyleableNode();
        if (header != null && !header.translateXProperty().isBound()) {
            pin(header);
        }
    }

    /** The box around the selected cells; with none, the first cell. */
    SheetEdits.Block selection() {
        var rows = new IntSummaryStatistics();
        var columns = new IntSummaryStatistics();
        getSelectionModel().getSelectedCells().forEach(cell -> {
            rows.accept(cell.getRow());
            columns.accept(Math.max(0, cell.getColumn()));
        });
        return rows.getCount() == 0
                ? new SheetEdits.Block(0, 0, 0, 0)
                : new SheetEdits.Block(rows.getMin(), columns.getMin(), rows.getMax(), columns.getMax());
    }

    void goTo(int row, int column) {
        if (row >= 0
                && row < getItems().size()
                && column >= 0
                && column < getColumns().size()) {
            getSelectionModel().clearAndSelect(row, getColumns().get(column));
            if (boundsOf(row, column).filter(this::isInView).isEmpty()) {
                scrollTo(Math.max(0, row - 4));
                scrollToColumnIndex(column > 1 ? column - 2 : 0);
                layout();
            }
        }
    }

    private boolean isInView(Bounds cell) {
        return cell.getMinX() >= 0
                && cell.getMaxX() <= getWidth()
                && cell.getMinY() > 20
                && cell.getMaxY() < getHeight() - 12;
    }

    /** Within the table, if the cell is laid out. */
    Optional<Bounds> boundsOf(int row, int column) {
        return lookupAll(".table-cell").stream()
                .filter(node -> node instanceof SheetCell cell
                        && cell.getIndex() == row
                        && getColumns().indexOf(cell.getTableColumn()) == column
                        && cell.getParent().isVisible())
                .findFirst()
                .map(cell -> sceneToLocal(cell.localToScene(cell.getLayoutBounds())));
    }
}
