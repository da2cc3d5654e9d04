package entente.ui.results;

import static entente.ui.look.Parts.dot;
import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.menuItem;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;

import entente.present.table.DisplayTable;
import entente.report.Spreadsheets;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Parts;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A table of results on a panel, with a menu that exports it. */
public final class TablePanel extends VBox {
    /** Labels are slow by the thousand, and nobody reads so many here. */
    private static final int MOST_CELLS = 1500;

    /** A row name of up to so many characters is never shortened. */
    private static final int SHORT_NAME = 26;

    private final ResultsContext context;
    private Optional<DisplayTable> shown = Optional.empty();

    public TablePanel(ResultsContext context, String id) {
        this.context = context;
        setId(id);
        getStyleClass().add("panel");
        HBox.setHgrow(this, Priority.ALWAYS);
        setMinHeight(USE_PREF_SIZE);
    }

    /** The dot, if any, is an actor's colour. */
    TablePanel show(DisplayTable table, Optional<String> colour) {
        if (shown.equals(Optional.of(table))) {
            return this;
        }
        shown = Optional.of(table);
        var title = label(table.title(), "section-title");
        colour.ifPresent(own -> title.setGraphic(dot(own)));
        var menu = Parts.exportMenu(
                "export-" + getId(),
                menuItem(
                        Text.of("window.export.csv"),
                        () -> context.exporter.export(table.title(), ".csv", () -> Spreadsheets.csv(table))));
        Parts.show(menu, !table.rows().isEmpty());
        getChildren().setAll(styled(new HBox(title, spacer(), menu), "button-row"));
        if (!table.note().isEmpty()) {
            getChildren().add(paragraph(table.note(), "muted"));
        }
        int rows = Math.min(
                table.rows().size(), Math.max(1, MOST_CELLS / table.headings().size()));
        if (rows > 0) {
            getChildren().add(table.headings().size() > 7 ? sideways(grid(table, rows)) : grid(table, rows));
        }
        if (rows < table.rows().size()) {
            getChildren().add(paragraph(Text.of("report.moreRows", table.rows().size() - rows), "muted"));
        }
        return this;
    }

    public TablePanel show(DisplayTable table) {
        return show(table, Optional.empty());
    }

    /** A table with no rows takes no room. */
    public TablePanel showIfAny(DisplayTable table) {
        Parts.show(this, !table.rows().isEmpty());
        return show(table);
    }

    private static Node sideways(GridPane grid) {
        grid.setMinWidth(USE_PREF_SIZE);
        grid.setPadding(new Insets(0, 0, 14, 0));
        var scroller = new ScrollPane(grid);
        scroller.setFitToHeight(true);
        scroller.setMinHeight(USE_PREF_SIZE);
        scroller.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return scroller;
    }

    private static GridPane grid(DisplayTable table, int rows) {
        var grid = styled(new GridPane(), "figures");
        boolean isList =
                table.headings().size() == 2 && !table.headings().get(0).isEmpty();
        for (int column = 0; column < table.headings().size(); column++) {
            boolean isNumbers = table.holdsNumbers(column) && !table.hasBars();
            var limits = new ColumnConstraints();
            limits.setHgrow(column == 0 || !isList ? Priority.ALWAYS : Priority.NEVER);
            grid.getColumnConstraints().add(limits);
            if (!isList) {
                var heading =
                        cell(UserText.abridged(table.headings().get(column), 44), isNumbers && column > 0, "heading");
                heading.setWrapText(true);
                heading.setPrefWidth(Math.min(118, 24 + 7.5 * heading.getText().length()));
                heading.setMinHeight(USE_PREF_SIZE);
                grid.add(column == 0 ? styled(heading, "first") : heading, column, 0);
            }
            for (int row = 0; row < rows; row++) {
                var cell = table.rows().get(row).get(column);
                var label = cell(
                        UserText.abridged(cell.text(), table.headings().size() > 7 ? 40 : 90),
                        isNumbers && column > 0,
                        cell.isStressed() ? "stressed" : "plain");
                label.setMinWidth(isNumbers || (column == 0 && cell.text().length() <= SHORT_NAME) ? USE_PREF_SIZE : 0);
                cell.bar().ifPresent(bar -> label.setGraphic(Parts.bar(bar)));
                grid.add(column == 0 ? styled(label, "first") : label, column, row + 1);
            }
        }
        return grid;
    }

    private static Label cell(String text, boolean toTheRight, String styleClass) {
        var label = label(text, "entry", styleClass, toTheRight ? "number" : "words");
        label.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        return label;
    }
}
