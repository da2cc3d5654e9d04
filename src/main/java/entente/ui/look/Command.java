package entente.ui.look;

import entente.text.Text;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** Something that the user can do from a menu, and by any of its keys. The menu shows the first. */
public record Command(String label, List<KeyCombination> keys, BooleanSupplier isPossible, Runnable action) {
    public static Command of(String textKey, Runnable action, String... keys) {
        return new Command(
                Text.of(textKey),
                Stream.of(keys).map(KeyCombination::keyCombination).toList(),
                () -> true,
                action);
    }

    public Command when(BooleanSupplier condition) {
        return new Command(label, keys, condition, action);
    }

    /** Makes the keys work while the node itself has the focus. */
    public static void bind(Node node, List<Command> commands) {
        node.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!(event.getTarget() instanceof TextInputControl)) {
                runMatching(commands, event);
            }
        });
    }

    public static void runMatching(List<Command> commands, KeyEvent event) {
        commands.stream()
                .filter(command ->
                        command.keys.stream().anyMatch(key -> key.match(event)) && command.isPossible.getAsBoolean())
                .findFirst()
                .ifPresent(command -> {
                    event.consume();
                    command.action.run();
                });
    }

    /** It may stay in its menu after the command has become impossible, so it asks again. */
    public MenuItem item() {
        var item = Parts.menuItem(label, () -> {
            if (isPossible.getAsBoolean()) {
                action.run();
            }
        });
        keys.stream().findFirst().ifPresent(item::setAccelerator);
        item.setDisable(!isPossible.getAsBoolean());
        return item;
    }
}
