package entente.ui;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.spacer;

import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.Place;
import entente.ui.state.SolveQueue;
import entente.ui.state.Workspace;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** Says, while a variant is shown, that edits go to it. */
final class VariantBanner extends HBox {
    VariantBanner(AppState app) {
        setId("variant-banner");
        getStyleClass().addAll("variant-banner", "button-row");
        var words = label("");
        words.setGraphic(new FontIcon(MaterialDesignS.SOURCE_BRANCH));
        var differences = new Hyperlink();
        differences.setMinWidth(USE_PREF_SIZE);
        var document = app.document();
        differences.setOnAction(event -> document.state()
                .variant()
                .ifPresent(variant -> app.visit(new Place(Place.Sort.VARIANT, variant.id(), ""))));
        getChildren().addAll(words, spacer(), differences);
        Runnable refresh = () -> {
            var variant = document.state().variant();
            Parts.show(this, variant.isPresent() && app.workspaceProperty().get() != Workspace.RESULTS);
            words.setText(Text.of(
                    "window.variants.banner",
                    Text.quoted(SolveQueue.name(app.document().state().base(), variant))));
            differences.setText(Text.of(
                    "window.variants.changes",
                    variant.map(chosen -> chosen.changes().size()).orElse(0)));
        };
        document.stateProperty().subscribe(state -> refresh.run());
        app.workspaceProperty().subscribe(now -> refresh.run());
    }
}
