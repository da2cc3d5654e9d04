package entente.ui.importing;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.named;

import entente.ui.look.Parts;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.controlsfx.control.SearchableComboBox;

/** A list of the answers to one topic, which shows what Entente understood until the user says otherwise. */
final class AnswerBox extends HBox {
    private final ComboBox<String> box;
    private Function<String, String> words = answer -> answer;
    private boolean isShowing;

    /** The listener hears an empty answer when the choice is handed back. */
    AnswerBox(String id, String caption, boolean isSearchable, Consumer<String> listener) {
        getStyleClass().add("field-line");
        box = isSearchable ? named(new SearchableComboBox<String>(), id) : named(new ComboBox<String>(), id);
        box.setConverter(Parts.<String>picker("", answer -> words.apply(answer)).getConverter());
        box.setMaxWidth(Double.MAX_VALUE);
        box.setPrefWidth(0);
        setHgrow(box, Priority.ALWAYS);
        // A searchable list changes its value with every key, so it is heard when it closes.
        Runnable tell = () -> {
            String answer = box.getValue();
            if (!isShowing && answer != null && !(isSearchable && box.isShowing())) {
                listener.accept(answer);
            }
        };
        box.valueProperty().addListener((property, before, now) -> tell.run());
        box.setOnHidden(event -> tell.run());
        var name = label(caption, "field-label");
        name.setLabelFor(box);
        getChildren().addAll(name, box);
    }

    void show(List<String> answers, String chosen, Function<String, String> wording) {
        isShowing = true;
        boolean isReworded = !words.apply("").equals(wording.apply(""));
        words = wording;
        if (isReworded || !box.getItems().equals(answers)) {
            box.setValue(null);
            box.getItems().setAll(answers);
        }
        box.setValue(chosen);
        isShowing = false;
    }

    static Stream<String> zones() {
        return Stream.of(
                        Stream.of("UTC", "CET", "EET", "WET"),
                        ZoneId.getAvailableZoneIds().stream()
                                .filter(id ->
                                        id.matches("(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
                                .sorted(),
                        IntStream.rangeClosed(-12, 14)
                                .filter(hours -> hours != 0)
                                .mapToObj(hours -> "UTC" + (hours > 0 ? "+" : "") + hours))
                .flatMap(zones -> zones);
    }
}
