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
        this(Parts.picker(id, shortened(words)), key, changed);
    }

    public static <T> Choice<T> searchable(
            String id, Function<T, String> words, Function<T, Object> key, Runnable changed) {
        return new Choice<>(Parts.searchablePicker(id, shortened(words)), key, changed);
    }

    private static <T> Function<T, String> shortened(Function<T, String> words) {
        return option -> UserText.shortened(UserText.oneLine(words.apply(option)), 60);
    }

    private Choice(ComboBox<T> box, Function<T, Object> key, Runnable changed) {
        this.key = key;
        this.box = box;
        Parts.announced(box, box.getId()).setMaxWidth(320);
        box.valueProperty().addListener((property, before, now) -> {
            if (!isFilling && now != null) {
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
        offer(options, Comparator.comparing(alike -> 0));
    }

    /** The options are listed in this order. Unless the user has chosen, the first as they are given is chosen. */
    public void offer(List<T> options, Comparator<T> order) {
        var listed = options.stream().sorted(order).toList();
        if (!listed.equals(box.getItems())) {
            isFilling = true;
            var chosen = value().map(key);
            box.getItems().setAll(listed);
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
