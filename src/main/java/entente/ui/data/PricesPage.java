package entente.ui.data;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.whileShown;

import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.Document;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The price matrix of each carrier that actors trade, or could. */
final class PricesPage extends VBox {
    private final AppState app;
    private final ComboBox<Carrier> carriers =
            Parts.picker("price-carrier", carrier -> UserText.oneLine(carrier.name()));
    private final SheetView view;
    private boolean isShowing;

    PricesPage(AppState app) {
        this.app = app;
        getStyleClass().add("data-page");
        view = new SheetView(app, "price-table", sheet());
        view.setPlaceholder(Text.of("window.prices.empty"));
        carriers.setAccessibleText(Component.CARRIER.label().text());
        carriers.valueProperty().addListener((property, before, now) -> {
            if (!isShowing) {
                app.document().commitTyped();
                view.show(sheet());
            }
        });
        whileShown(this, app.document().stateProperty(), this::show);
        setVgrow(view, Priority.ALWAYS);
        getChildren()
                .addAll(
                        styled(
                                new HBox(
                                        carriers,
                                        label(Text.of("window.prices.title"), "muted"),
                                        spacer(),
                                        view.clipboardButtons()),
                                "button-row"),
                        view);
    }

    private void show(Document.State state) {
        isShowing = true;
        var chosen = Optional.ofNullable(carriers.getValue()).map(Carrier::id);
        var traded = state.project().all(Carrier.class).stream()
                .filter(carrier -> !new PriceSheet(state, carrier).isEmpty())
                .toList();
        if (!traded.equals(carriers.getItems())) {
            carriers.getItems().setAll(traded);
            carriers.setValue(traded.stream()
                    .min(Comparator.comparing(carrier -> !chosen.equals(Optional.of(carrier.id()))))
                    .orElse(null));
        }
        Parts.show(carriers, !traded.isEmpty());
        isShowing = false;
        view.show(sheet());
    }

    private Sheet sheet() {
        var none = (Carrier) Carrier.KIND.withDefaults("");
        return new PriceSheet(app.document().state(), Objects.requireNonNullElse(carriers.getValue(), none));
    }
}
