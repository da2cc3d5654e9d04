package entente.ui.results;

import entente.project.Project;
import entente.project.contract.Actor;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Parts;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;

/** A picker that keeps the user's choice, by its key, when its options are renewed. */
public final class Choice<T> {
    public final ComboBox<T> box;
    private final Function<T, Object> key;
    private boolean isFilling;

    public Choice(String id, Function<T, String> words, Function<T, Object> key, Runnable changed) {
        this.key = key;
        box = Parts.picker(id, option -> UserText.shortened(UserText.oneLine(words.apply(option)), 60));
        Parts.announced(box, id).setMaxWidth(320);
        box.valueProperty().addListener((property, before, now) -> {
            if (!isFilling) {
                changed.run();
            }
        });
    }

    /** Without telling the listener. */
    public void choose(T option) {
        isFilling = true;
        box.setValue(option);
        isFilling = false;
    }

    public void offer(List<T> options) {
        if (!options.equals(box.getItems())) {
            isFilling = true;
            var chosen = value().map(key);
            box.getItems().setAll(options);
            box.setValue(options.stream()
                    .min(Comparator.comparing(option -> !chosen.equals(Optional.of(key.apply(option)))))
                    .orElse(null));
            isFilling = false;
        }
    }

    public Optional<T> value() {
        return Optional.ofNullable(box.getValue());
    }

    /** For the options of {@link #everyoneAndEach}. */
    static Choice<Optional<Actor>> ofActors(String id, Runnable changed) {
        return new Choice<>(
                id,
                each -> each.map(Actor::name).orElse(Text.of("window.everyone")),
                each -> each.map(Actor::id),
                changed);
    }

    static List<Optional<Actor>> everyoneAndEach(Project project) {
        return Stream.concat(
                        Stream.of(Optional.<Actor>empty()),
                        project.actors().stream().map(Optional::of))
                .toList();
    }
}
