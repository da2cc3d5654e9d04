package entente.ui.state;

import entente.project.Project;
import entente.study.Result;
import entente.study.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The project's runs, and which of them and which of its plans the views show. Used from the window's thread only. */
public final class Runs {
    public static final int MOST_UNNAMED = 10;

    private final Document document;
    private final ObservableList<Run> all = FXCollections.observableArrayList();
    private final ReadOnlyObjectWrapper<Optional<Result>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final List<Consumer<Run>> onRemoval = new ArrayList<>();
    private Optional<String> picked = Optional.empty();
    private Optional<Run> run = Optional.empty();
    private OptionalDouble deterioration = OptionalDouble.empty();

    Runs(Document document) {
        this.document = document;
        document.stateProperty().addListener((property, before, now) -> {
            if (before.opening() != now.opening()) {
                all.clear();
            }
            if (!before.project().asksTheSameAs(now.project())) {
                picked = Optional.empty();
            }
            refresh();
        });
    }

    /** The latest first. */
    public ObservableList<Run> all() {
        return all;
    }

    /** The run that the user picked; or that of the project as it is; or the last of its variant and method; or the last. */
    public Optional<Run> run() {
        return run;
    }

    /** That run's result, with the chosen point of the CO₂ curve as its plan. */
    public ReadOnlyObjectProperty<Optional<Result>> shownProperty() {
        return shown.getReadOnlyProperty();
    }

    /** That of the chosen point of the CO₂ curve; empty while the run's own plan is shown. */
    public OptionalDouble deterioration() {
        return deterioration;
    }

    public boolean isCurrent(Project project) {
        return run.filter(found -> found.result().project().asksTheSameAs(project))
                .isPresent();
    }

    public void pick(String id) {
        picked = Optional.of(id);
        refresh();
    }

    public void showPoint(OptionalDouble point) {
        deterioration = point;
        refresh();
    }

    public Optional<Run> find(String id) {
        return all.stream().filter(other -> other.id().equals(id)).findFirst();
    }

    /** Adds a run that was just solved, and shows it. It takes the place of an unnamed one that asked the same. */
    void add(Run fresh) {
        picked = Optional.empty();
        var unnamed = all.stream()
                .filter(other -> other.name().isEmpty() && !other.isProposal())
                .toList();
        put(fresh);
        double held = bytes(fresh);
        int count = 1;
        for (var other : unnamed) {
            boolean isRepeated = other.label().equals(fresh.label())
                    && other.result().project().asksTheSameAs(fresh.result().project());
            held += isRepeated ? 0 : bytes(other);
            if (isRepeated
                    || ++count > MOST_UNNAMED
                    || held > Runtime.getRuntime().maxMemory() / 4.0) {
                remove(other);
            }
        }
    }

    private static double bytes(Run run) {
        var result = run.result();
        int plans = 1 + result.curve().size() + result.alternatives().plans().size();
        return (double) Double.BYTES
                * plans
                * result.plan().timelines().size()
                * result.project().horizon().steps();
    }

    /** Adds the run, or replaces the one of its id. */
    public void put(Run changed) {
        var others = all.stream().filter(other -> !other.id().equals(changed.id()));
        all.setAll(Stream.concat(others, Stream.of(changed))
                .sorted(Comparator.comparing(Run::time).reversed())
                .toList());
        refresh();
    }

    public void remove(Run unwanted) {
        all.removeIf(other -> other.id().equals(unwanted.id()));
        onRemoval.forEach(listener -> listener.accept(unwanted));
        refresh();
    }

    void onRemoval(Consumer<Run> listener) {
        onRemoval.add(listener);
    }

    private void refresh() {
        var state = document.state();
        String label = Solves.label(state.variant(), state.method());
        var best = picked.flatMap(this::find)
                .or(() -> all.stream()
                        .min(Comparator.comparing(
                                        (Run other) -> !other.result().project().asksTheSameAs(state.project()))
                                .thenComparing(other -> !other.label().equals(label))));
        if (!best.map(Run::id).equals(run.map(Run::id))) {
            deterioration = OptionalDouble.empty();
        }
        run = best;
        var result = run.map(Run::result)
                .map(own -> own.curve().stream()
                        .filter(point -> deterioration.equals(OptionalDouble.of(point.deterioration())))
                        .findFirst()
                        .map(point -> own.showing(point.plan()))
                        .orElse(own));
        if (!result.equals(shown.get())) {
            shown.set(result);
        }
    }
}
