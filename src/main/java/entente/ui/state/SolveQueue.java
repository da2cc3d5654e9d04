package entente.ui.state;

import entente.jobs.Priority;
import entente.jobs.Scheduler;
import entente.negotiation.preview.QuickEstimate;
import entente.project.Method;
import entente.project.Project;
import entente.project.Variant;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Run;
import entente.study.Watcher;
import entente.study.rolling.Designs;
import entente.text.Message;
import entente.text.Text;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Runs solves in the background, one after another, and hands their results to the runs. Used from the window's thread only. */
public final class SolveQueue {
    private static final int MOST_FAILURES = 24;

    public interface Engine {
        Result run(Project project, Request request, Watcher watcher) throws NoPlan;
    }

    /** A project as it was when its solve was asked for. The label names its variant and its method. */
    public record Job(Project project, Optional<String> variantId, Message label) {
        /** Whether both are of one variant and one method, whatever the state of the project. */
        boolean replaces(Job other) {
            return variantId.equals(other.variantId)
                    && project.study().method().equals(other.project.study().method());
        }
    }

    public sealed interface Activity {}

    public record Idle() implements Activity {}

    /** Once it has a plan, it is only adding the comparisons, and gives way to any other solve. */
    public record Running(Job job, String stage, double fraction, boolean hasPlan) implements Activity {}

    public record Stopped() implements Activity {}

    public sealed interface Answer extends Activity {
        Job job();
    }

    /** The seconds are those until its plan was found. */
    public record Done(Job job, Result result, double seconds) implements Answer {}

    /** What is kept is the part of a rolling horizon before it broke down. */
    public record Failed(Job job, String title, List<String> explanation, Optional<Result> kept) implements Answer {
        Failed(Job job, String title, List<String> explanation) {
            this(job, title, explanation, Optional.empty());
        }
    }

    private final AppState app;
    private final Document document;
    private final Engine engine;
    private final Executor windowThread;
    private final Consumer<Throwable> log;
    private final ReadOnlyObjectWrapper<Activity> activity = new ReadOnlyObjectWrapper<>(new Idle());
    private final ReadOnlyIntegerWrapper consulting = new ReadOnlyIntegerWrapper();
    private final ReadOnlyObjectWrapper<Optional<Result>> estimate = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Runs runs;
    private final ObservableList<Job> waiting = FXCollections.observableArrayList();

    /** The latest first. */
    private final List<Failed> failures = new ArrayList<>();

    /** The id of the run that the current solve makes. */
    private String growing = "";
    /** Whether that run has been handed to the runs. */
    private boolean isKept;

    /** One thread, so that a solve starts only when a stopped one has given back its memory. */
    private final Executor solver = Scheduler.machine().queue("study", Priority.REQUESTED);

    /** The current solve's flag. A stopped solve's progress is ignored. */
    private AtomicBoolean stopped = new AtomicBoolean();

    public SolveQueue(AppState app, Engine engine, Executor windowThread, Consumer<Throwable> log) {
        this.app = app;
        document = app.document();
        runs = app.runs();
        this.engine = engine;
        this.windowThread = windowThread;
        this.log = log;
        activity.subscribe(now -> {
            if (!(now instanceof Running running) || running.hasPlan()) {
                estimate.set(Optional.empty());
            }
        });
        document.stateProperty().addListener((property, before, now) -> {
            if (before.opening() != now.opening()) {
                stopAll();
                failures.clear();
            }
            if (!isRunning()
                    && (before.opening() != now.opening() || !before.project().asksTheSameAs(now.project()))) {
                activity.set(new Idle());
            }
        });
    }

    public ReadOnlyObjectProperty<Activity> activityProperty() {
        return activity.getReadOnlyProperty();
    }

    /** For a question that is answered beside the solves, and does not wait for them. */
    public <T> Consultation<T> consultation() {
        var consultation = new Consultation<T>(windowThread, log);
        consultation
                .stateProperty()
                .map(state -> state.work().isPresent())
                .subscribe((was, isBusy) -> consulting.set(consulting.get() + (isBusy ? 1 : -1)));
        return consultation;
    }

    /** How many consultations are at work. */
    public ReadOnlyIntegerProperty consultingProperty() {
        return consulting.getReadOnlyProperty();
    }

    public boolean isGrowing(Run run) {
        return isRunning() && run.id().equals(growing);
    }

    /** The solves that wait for their turn. Removing one cancels it. */
    public ObservableList<Job> waiting() {
        return waiting;
    }

    public boolean isRunning() {
        return activity.get() instanceof Running;
    }

    /** Whether the running solve has a plan or a part of a front already. */
    public boolean hasSomethingToShow() {
        return isRunning() && isKept;
    }

    /** Whether the result is of an older state, or of another variant or method, than the one now shown. */
    public boolean isOutOfDate() {
        return runs.run().isPresent() && !runs.isCurrent(document.project());
    }

    /** Why there is no plan for the project as it is now, or why the last solve found none. */
    public Optional<Failed> failure() {
        return failures.stream()
                .filter(failed -> failed.job().project().asksTheSameAs(document.project()))
                .findFirst()
                .or(() -> activity.get() instanceof Failed last && !runs.isCurrent(document.project())
                        ? Optional.of(last)
                        : Optional.empty());
    }

    /** Queues the project as it is shown. Returns false where its errors forbid that. */
    public boolean start() {
        document.commitTyped();
        var state = document.state();
        if (state.canBeSolved()) {
            queue(new Job(
                    state.project(),
                    state.variant().map(Variant::id),
                    label(state.base(), state.variant(), state.method())));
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
                        refused.add(name(base, variant));
                    } else {
                        queue(new Job(
                                project,
                                variant.map(Variant::id),
                                label(base, variant, project.study().method())));
                    }
                });
        return refused;
    }

    public void startEveryVariantOrWarn() {
        var refused = startEveryVariant();
        if (!refused.isEmpty()) {
            app.warn(Text.of(
                    "window.solveAll.refused",
                    Text.all(refused.stream().map(Text::quoted).toList())));
        }
    }

    public static String name(Project base, Optional<Variant> variant) {
        return variant.map(chosen -> chosen.labelIn(base)).orElse(Text.of("window.baseProject"));
    }

    public static Message label(Project base, Optional<Variant> variant, Method method) {
        return Message.of(
                "window.job",
                variant.map(chosen -> Message.verbatim(chosen.labelIn(base))).orElse(Message.of("window.baseProject")),
                method.label());
    }

    /** A newer state takes the place of an older one that still waits. */
    private void queue(Job job) {
        waiting.removeIf(job::replaces);
        if (!(activity.get() instanceof Running running)) {
            run(job);
        } else if (!running.job().project().asksTheSameAs(job.project())) {
            waiting.add(job);
            if (running.hasPlan()) {
                skip();
            }
        }
    }

    private void run(Job job) {
        var flag = new AtomicBoolean();
        stopped = flag;
        String id = Run.freshId();
        int opening = document.state().opening();
        growing = id;
        isKept = false;
        failures.removeIf(failed -> failed.job().project().asksTheSameAs(job.project()));
        activity.set(new Running(job, Text.of("study.stage.model"), 0, false));
        var request = Request.PLAIN
                .surveying()
                .resuming(runs.all().stream()
                        .map(Run::result)
                        .filter(result -> Designs.canResume(result, job.project()))
                        .findFirst());
        solver.execute(() -> {
            if (!flag.get()) {
                var hadPlan = new AtomicBoolean();
                var answer = solve(job, request, flag, hadPlan);
                windowThread.execute(() -> {
                    if (!flag.get()) {
                        finish(answer);
                    } else if (answer instanceof Done done
                            && !done.result().isOptimal()
                            && !hadPlan.get()
                            && opening == document.state().opening()) {
                        // A search that was stopped still has its best plan so far.
                        runs.add(new Run(id, job.label(), "", Instant.now(), done.result()));
                    }
                });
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
        if (answer instanceof Done done) {
            keep(done.job(), done.result(), true);
        } else if (answer instanceof Failed failed) {
            failures.add(0, failed);
            failed.kept()
                    .ifPresent(kept -> runs.add(new Run(growing, failed.job().label(), "", Instant.now(), kept)));
            failures.subList(Math.min(MOST_FAILURES, failures.size()), failures.size())
                    .clear();
        }
        activity.set(answer);
        runNext();
    }

    /** A run that the user has deleted meanwhile stays deleted. */
    private void keep(Job job, Result result, boolean isWhole) {
        if (isKept) {
            runs.find(growing).ifPresent(run -> runs.put(run.with(result)));
        } else {
            isKept = true;
            runs.add(new Run(growing, job.label(), "", Instant.now(), result));
        }
        if (activity.get() instanceof Running running && !running.hasPlan()) {
            activity.set(new Running(job, running.stage(), isWhole ? 0 : running.fraction(), isWhole));
        }
    }

    private Answer solve(Job job, Request request, AtomicBoolean flag, AtomicBoolean hadPlan) {
        long start = System.nanoTime();
        var planned = new AtomicLong(Long.MAX_VALUE);
        var watcher = new Watcher() {
            @Override
            public boolean stopRequested() {
                return flag.get();
            }

            @Override
            public void progress(Message stage, double fraction) {
                publish(flag, () -> {
                    if (activity.get() instanceof Running running) {
                        activity.set(new Running(job, stage.text(), fraction, running.hasPlan()));
                    }
                });
            }

            @Override
            public void growing(Result soFar) {
                publish(flag, () -> {
                    hadPlan.set(true);
                    keep(job, soFar, false);
                });
            }

            @Override
            public void found(Result soFar) {
                planned.accumulateAndGet(System.nanoTime(), Math::min);
                publish(flag, () -> {
                    hadPlan.set(true);
                    keep(job, soFar, true);
                    if (!waiting.isEmpty()) {
                        skip();
                    }
                });
            }
        };
        try {
            estimate(job.project().inForce(), watcher, flag);
            var found = engine.run(job.project(), request, watcher);
            return new Done(job, found, (Math.min(planned.get(), System.nanoTime()) - start) / 1e9);
        } catch (NoPlan noPlan) {
            String title = Text.of(
                    switch (noPlan.reason()) {
                        case UNBOUNDED -> "window.unbounded";
                        case UNDEFINED -> "window.undefined";
                        case INFEASIBLE, STOPPED -> "window.infeasible";
                    });
            return new Failed(job, title, Text.each(noPlan.explanation()), noPlan.kept());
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

    /** What a few weeks say about a long solve, until that solve has a plan of its own. */
    public ReadOnlyObjectProperty<Optional<Result>> estimateProperty() {
        return estimate.getReadOnlyProperty();
    }

    private void estimate(Project project, Watcher watcher, AtomicBoolean flag) {
        if (QuickEstimate.isWorthItBeforeSolving(project)) {
            watcher.progress(Message.of("plant.stage.estimate"), 0);
            try {
                var found = QuickEstimate.of(project, flag::get);
                publish(flag, () -> estimate.set(Optional.of(found)));
            } catch (NoPlan inThoseWeeks) {
                // The whole horizon has the last word.
            }
        }
    }
}
