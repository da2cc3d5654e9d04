package entente.ui.look;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.styled;

import entente.text.UserText;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A list of named things at the side of a page, with buttons below it. */
public final class Chooser extends VBox {
    public record Item(String id, String name, String detail, boolean isFaulty) {}

    private final ListView<Item> list = new ListView<>();
    private boolean isShowing;

    /** The listener hears of the id that the user chooses. */
    public Chooser(String id, Consumer<String> listener, Node... buttons) {
        getStyleClass().add("chooser");
        Parts.announced(list, id);
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Item item, boolean empty) {
                super.updateItem(item, empty);
                setPrefWidth(0);
                setGraphic(item == null ? null : row(item));
                setAccessibleText(item == null ? "" : item.name());
            }
        });
        list.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (now != null && !isShowing) {
                // A list must not be refilled from within its own selection event.
                Platform.runLater(() -> listener.accept(now.id()));
            }
        });
        setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(styled(new HBox(buttons), "button-row"), list);
    }

    private static Node row(Item item) {
        var name = label(UserText.oneLine(item.name()), "item-name");
        name.setGraphic(item.isFaulty() ? Parts.problemIcon(true) : null);
        return styled(new VBox(name, label(item.detail(), "muted", "small-print")), "item");
    }

    public void show(List<Item> items, String chosen) {
        isShowing = true;
        if (!items.equals(list.getItems())) {
            list.getItems().setAll(items);
        }
        items.stream().filter(item -> item.id().equals(chosen)).findFirst().ifPresent(list.getSelectionModel()::select);
        isShowing = false;
    }
}
