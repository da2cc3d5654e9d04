package entente.ui.importing;

import entente.project.Project;
import entente.series.Column;
import entente.series.Topic;
import entente.ui.state.ImportRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The dialog's state. Each change of the draft is worked out in the background, and only the last is shown. */
final class Importing {
    final Project project;
    final List<Destination> destinations;

    private final Importer importer;
    private final Executor background;
    private final Executor windowThread;
    private final ObjectProperty<Optional<Outcome>> outcome = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private volatile Draft draft = Draft.BLANK;

    Importing(Path file, Project project, ImportRequest wish, Executor background, Executor windowThread) {
        this.project = project;
        this.background = background;
        this.windowThread = windowThread;
        importer = new Importer(file, project, wish);
        destinations = importer.destinations;
        change(Draft.BLANK);
    }

    ObservableValue<Optional<Outcome>> outcome() {
        return outcome;
    }

    ObservableValue<Boolean> busy() {
        return busy;
    }

    Draft draft() {
        return draft;
    }

    /** The pick that the user last made, which the outcome may not show yet. */
    Pick pickOf(Column column, Outcome shown) {
        return draft.picks()
                .getOrDefault(
                        column.index(), Objects.requireNonNull(shown.columns().get(column)));
    }

    void answer(Topic topic, String answer) {
        change(draft.with(topic, answer));
    }

    void change(Draft changed) {
        draft = changed;
        busy.set(true);
        background.execute(() -> {
            if (draft.equals(changed)) {
                var found = importer.outcomeOf(changed);
                windowThread.execute(() -> {
                    if (draft.equals(changed)) {
                        outcome.set(Optional.of(found));
                        busy.set(false);
                    }
                });
            }
        });
    }
}
