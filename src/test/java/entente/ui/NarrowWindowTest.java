package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.check.BadInput;
import entente.ui.look.Dialogs;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.stage.Screen;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class NarrowWindowTest extends WindowTestBase {
    private static final double WIDTH = 1024;

    private void assertWhole(String query) {
        await(query);
        interact(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
        Node node = lookup(query).query();
        var bounds = node.localToScene(node.getLayoutBounds());
        assertThat(bounds.getMinX()).as(query).isNotNegative();
        assertThat(bounds.getMaxX()).as(query).isLessThanOrEqualTo(WIDTH);
    }

    @Test
    void aDialogWiderThanTheScreenKeepsItsButtonsOnIt() {
        double screen = Screen.getPrimary().getVisualBounds().getWidth();
        interact(() -> Dialogs.show(Dialogs.of(stage, "Wide", new Label("Words"), Dialogs.cancel()), screen + 300));
        Node button = lookup(".dialog-pane .button").query();
        until(() -> button.getScene().getWindow().getX() == stage.getX());
        assertThat(button.localToScreen(button.getLayoutBounds()).getMaxX()).isLessThanOrEqualTo(screen);
    }

    @Test
    void theTopBarTheTablesAndTheRoomFitAnOldProjector() throws BadInput {
        openValley();
        interact(() -> stage.setWidth(WIDTH));
        until(() -> stage.getScene().getWidth() <= WIDTH);
        assertWhole(".top-bar");

        click("#show-data");
        assertWhole("#component-table");

        click("#show-negotiate");
        until(() -> textOf("#room-grade").equals("Exact"));
        assertWhole(".room-picture");
    }
}
