package entente.ui.results;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;

/** Cards of equal width, as many to a row as fit, in rows of about equal length. */
final class CardGrid extends GridPane {
    private final double narrowestCard;
    private final int fewestColumns;

    private int columns;

    CardGrid(List<? extends Node> cards, double narrowestCard, int fewestColumns) {
        this.narrowestCard = narrowestCard;
        this.fewestColumns = fewestColumns;
        getStyleClass().add("card-grid");
        getChildren().addAll(cards);
        setMinWidth(0);
        widthProperty().subscribe(width -> arrange(width.doubleValue()));
    }

    private void arrange(double width) {
        double cards = Math.max(fewestColumns, getChildren().size());
        double fitting = Math.max(fewestColumns, Math.floor(width / narrowestCard));
        int wanted = (int) Math.ceil(cards / Math.ceil(cards / fitting));
        if (wanted == columns) {
            return;
        }
        columns = wanted;
        getColumnConstraints().clear();
        for (int i = 0; i < columns; i++) {
            var column = new ColumnConstraints();
            column.setPercentWidth(100.0 / columns);
            getColumnConstraints().add(column);
        }
        for (int i = 0; i < getChildren().size(); i++) {
            setConstraints(getChildren().get(i), i % columns, i / columns);
        }
    }
}
