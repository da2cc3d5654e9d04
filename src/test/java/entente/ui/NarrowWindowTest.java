package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.check.BadInput;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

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
