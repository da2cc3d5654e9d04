package entente.ui.state;

import entente.project.Project;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Runs one solve at a time in the background, and holds the last result. Used from the window's thread only. */
public final class Solves {
    public interface Engine {
        Result run(Project project, Request request, Watcher watcher) throws NoPlan;
    }

    public sealed interface Activity {}

    public record Idle() implements Activity {}

    public record Running(String stage, double fraction) implements Activity {}

    public record Done(double seconds) implements Activity {}

    public record Stopped() implements Activity {}

    public record Failed(String title, List<String> explanation) implements Activity {}

    private final Document document;
    private final Engine engine;
    private final Executor windowThread;
    private final ReadOnlyObjectWrapper<Activity> activity = new ReadOnlyObjectWrapper<>(new Idle());
    private final ReadOnlyObjectWrapper<Optional<Result>> result = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** The current solve's flag. What a stopped solve still reports is ignored. */
    private AtomicBoolean stopped = new AtomicBoolean();

    public Solves(Document document, Engine engine, Executor windowThread) {
        this.document = document;
        this.engine = engine;
        this.windowThread = windowThread;
        document.stateProperty().addListener((property, before, now) -> {
            if (!before.base().equals(now.base())) {
                stop();
                result.set(Optional.empty());
            }
            if (!isRunning()) {
                activity.set(new Idle());
            }
        });
    }

    public ReadOnlyObjectProperty<Activity> activityProperty() {
        return activity.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Result>> resultProperty() {
        return result.getReadOnlyProperty();
    }

    public boolean isRunning() {
        return activity.get() instanceof Running;
    }

    /** Whether the result is of another variant or method than the one now chosen. */
    public boolean isOutOfDate() {
        return result.get()
                .filter(last -> !last.project().equals(document.state().project()))
                .isPresent();
    }

    public void start() {
        if (isRunning() || !document.state().canBeSolved()) {
            return;
        }
        var flag = new AtomicBoolean();
        var project = document.state().project();
        stopped = flag;
        activity.set(new Running(Text.of("study.stage.model"), 0));
        var thread = new Thread(() -> solve(project, flag), "study");
        thread.setDaemon(true);
        thread.start();
    }

    /** The window is free at once; the solver ends at its next step. */
    public void stop() {
        if (isRunning()) {
            stopped.set(true);
            activity.set(new Stopped());
        }
    }

    private void solve(Project project, AtomicBoolean flag) {
        long start = System.nanoTime();
        var watcher = new Watcher() {
            @Override
            public boolean stopRequested() {
                return flag.get();
            }

            @Override
            public void progress(String stage, double fraction) {
                publish(flag, new Running(stage, fraction), Optional.empty());
            }
        };
        try {
            var found = engine.run(project, Request.PLAIN, watcher);
            publish(flag, new Done((System.nanoTime() - start) / 1e9), Optional.of(found));
        } catch (NoPlan noPlan) {
            String title =
                    Text.of(noPlan.reason() == NoPlan.Reason.UNBOUNDED ? "window.unbounded" : "window.infeasible");
            publish(flag, new Failed(title, noPlan.explanation()), Optional.empty());
        } catch (OutOfMemoryError full) {
            publish(flag, new Failed(Text.of("window.failed"), List.of(Text.of("cli.outOfMemory"))), Optional.empty());
        } catch (RuntimeException | LinkageError fault) {
            publish(
                    flag,
                    new Failed(Text.of("window.failed"), List.of(Text.of("window.fault", fault.toString()))),
                    Optional.empty());
        }
    }

    private void publish(AtomicBoolean flag, Activity news, Optional<Result> found) {
        windowThread.execute(() -> {
            if (!flag.get()) {
                if (found.isPresent()) {
                    result.set(found);
                }
                activity.set(news);
            }
        });
    }
}
