package entente.ui.results;

import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;

/** Draws once for however many changes come before the next frame, and not at all for what is drawn already. */
public final class Redraw {
    private final Node node;
    private final Supplier<List<Object>> inputs;
    private final Runnable draw;
    private List<Object> drawn = List.of();
    private boolean isDue;

    public Redraw(Node node, Supplier<List<Object>> inputs, Runnable draw) {
        this.node = node;
        this.inputs = inputs;
        this.draw = draw;
    }

    public void soon() {
        if (!isDue && node.getScene() != null) {
            isDue = true;
            Platform.runLater(this::now);
        }
    }

    void now() {
        isDue = false;
        var wanted = inputs.get();
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            draw.run();
        }
    }
}
