package entente.ui.state;

import entente.project.Project;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Runs solves in the background, one after another, and holds their answers. Used from the window's thread only. */
public final class Solves {
    private static final int MOST_KEPT = 24;

    public interface Engine {
        Result run(Project project, Request request, Watcher watcher) throws NoPlan;
    }

    /** A project as it was when its solve was asked for. The label names its variant and its method. */
    public record Job(Project project, String label) {}

    public sealed interface Activity {}

    public record Idle() implements Activity {}

    public record Running(Job job, String stage, double fraction) implements Activity {}

    public record Stopped() implements Activity {}

    public sealed interface Answer extends Activity {
        Job job();
    }

    public record Done(Job job, Result result, double seconds) implements Answer {}

    public record Failed(Job job, String title, List<String> explanation) implements Answer {}

    private final Document document;
    private final Engine engine;
    private final Executor windowThread;
    private final Consumer<Throwable> log;
    private final ReadOnlyObjectWrapper<Activity> activity = new ReadOnlyObjectWrapper<>(new Idle());
    private final ReadOnlyObjectWrapper<Optional<Result>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObservableList<Job> waiting = FXCollections.observableArrayList();

    /** The latest first, and one for each label. */
    private final List<Answer> answers = new ArrayList<>();

    /** One thread, so that a solve starts only when a stopped one has given back its memory. */
    private final Executor solver = Background.thread("study");

    /** The current solve's flag. What a stopped solve still reports is ignored. */
    private AtomicBoolean stopped = new AtomicBoolean();

    public Solves(Document document, Engine engine, Executor windowThread, Consumer<Throwable> log) {
        this.document = document;
        this.engine = engine;
        this.windowThread = windowThread;
        this.log = log;
        document.stateProperty().addListener((property, before, now) -> {
            if (before.opening() != now.opening()) {
                stopAll();
                answers.clear();
            }
            chooseResult();
            if (!isRunning()
                    && (before.opening() != now.opening() || !before.project().asksTheSameAs(now.project()))) {
                activity.set(new Idle());
            }
        });
    }

    public ReadOnlyObjectProperty<Activity> activityProperty() {
        return activity.getReadOnlyProperty();
    }

    /** The result for the project as it is now; or else the last for its variant and method; or else the last of all. */
    public ReadOnlyObjectProperty<Optional<Result>> resultProperty() {
        return result.getReadOnlyProperty();
    }

    /** The solves that wait for their turn. Removing one cancels it. */
    public ObservableList<Job> waiting() {
        return waiting;
    }

    public boolean isRunning() {
        return activity.get() instanceof Running;
    }

    /** Whether the result is of an older state, or of another variant or method, than the one now shown. */
    public boolean isOutOfDate() {
        return result.get()
                .filter(last -> !last.project().asksTheSameAs(document.project()))
                .isPresent();
    }

    /** Why there is no plan for the project as it is now, or why the last solve found none. */
    public Optional<Failed> failure() {
        return answers.stream()
                .filter(answer -> answer.job().project().asksTheSameAs(document.project()))
                .findFirst()
                .or(() -> activity.get() instanceof Answer last ? Optional.of(last) : Optional.empty())
                .filter(Failed.class::isInstance)
                .map(Failed.class::cast);
    }

    /** Queues the project as it is shown. Returns false where its errors forbid that. */
    public boolean start() {
        document.commitTyped();
        var state = document.state();
        if (state.canBeSolved()) {
            queue(new Job(state.project(), label(state.variant(), state.method())));
        }
        return state.canBeSolved();
    }

    /** Queues the base project and each variant. Returns the names of those whose errors forbid it. */
    public List<String> startEveryVariant() {
        document.commitTyped();
        var base = document.state().base();
        var refused = new ArrayList<String>();
        Stream.concat(
                        Stream.of(Optional.<Variant>empty()),
                        base.variants().values().stream().map(Optional::of))
                .forEach(variant -> {
                    var project = variant.map(chosen -> chosen.applyTo(base)).orElse(base);
                    if (Checks.of(project).stream().anyMatch(Problem::isError)) {
                        refused.add(name(variant));
                    } else {
                        queue(new Job(project, label(variant, project.study().method())));
                    }
                });
        return refused;
    }

    public static String name(Optional<Variant> variant) {
        return variant.map(chosen -> Text.oneLine(chosen.name())).orElse(Text.of("window.baseProject"));
    }

    private static String label(Optional<Variant> variant, StudySettings.Method method) {
        return Text.of("window.job", name(variant), method.label());
    }

    /** A newer state takes the place of an older one that still waits under the same label. */
    private void queue(Job job) {
        waiting.removeIf(other -> other.label().equals(job.label()));
        if (!(activity.get() instanceof Running running)) {
            run(job);
        } else if (!running.job().project().asksTheSameAs(job.project())) {
            waiting.add(job);
        }
    }

    private void run(Job job) {
        var flag = new AtomicBoolean();
        stopped = flag;
        activity.set(new Running(job, Text.of("study.stage.model"), 0));
        solver.execute(() -> {
            if (!flag.get()) {
                var answer = solve(job, flag);
                publish(flag, () -> finish(answer));
            }
        });
    }

    /** Stops the running solve, and starts the next. The window is free at once; the solver ends at its next step. */
    public void skip() {
        if (isRunning()) {
            stopped.set(true);
            activity.set(new Stopped());
            runNext();
        }
    }

    public void stopAll() {
        waiting.clear();
        skip();
    }

    private void runNext() {
        if (!waiting.isEmpty()) {
            run(waiting.remove(0));
        }
    }

    private void finish(Answer answer) {
        // A failure leaves the last good result in place, to be shown as out of date.
        answers.removeIf(other -> other.job().label().equals(answer.job().label())
                && (answer instanceof Done || other instanceof Failed));
        answers.add(0, answer);
        answers.subList(Math.min(MOST_KEPT, answers.size()), answers.size()).clear();
        chooseResult();
        activity.set(answer);
        runNext();
    }

    private void chooseResult() {
        var state = document.state();
        String label = label(state.variant(), state.method());
        var best = answers.stream()
                .filter(Done.class::isInstance)
                .map(Done.class::cast)
                .min(Comparator.comparing((Done done) -> !done.job().project().asksTheSameAs(state.project()))
                        .thenComparing(done -> !done.job().label().equals(label)))
                .map(Done::result);
        if (!best.equals(result.get())) {
            result.set(best);
        }
    }

    private Answer solve(Job job, AtomicBoolean flag) {
        long start = System.nanoTime();
        var watcher = new Watcher() {
            @Override
            public boolean stopRequested() {
                return flag.get();
            }

            @Override
            public void progress(String stage, double fraction) {
                publish(flag, () -> {
                    if (isRunning()) {
                        activity.set(new Running(job, stage, fraction));
                    }
                });
            }
        };
        try {
            var found = engine.run(job.project(), Request.PLAIN, watcher);
            return new Done(job, found, (System.nanoTime() - start) / 1e9);
        } catch (NoPlan noPlan) {
            String title =
                    Text.of(noPlan.reason() == NoPlan.Reason.UNBOUNDED ? "window.unbounded" : "window.infeasible");
            return new Failed(job, title, noPlan.explanation());
        } catch (OutOfMemoryError full) {
            return new Failed(job, Text.of("window.failed"), List.of(Text.of("cli.outOfMemory")));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            log.accept(fault);
            return new Failed(job, Text.of("window.failed"), List.of(Text.of("window.solveFault")));
        }
    }

    private void publish(AtomicBoolean flag, Runnable news) {
        windowThread.execute(() -> {
            if (!flag.get()) {
                news.run();
            }
        });
    }
}
