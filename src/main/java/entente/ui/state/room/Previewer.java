package entente.ui.state.room;

import entente.project.Actor;
import entente.project.Project;
import entente.study.NoPlan;
import entente.study.Result;
import entente.study.room.Outlook;
import entente.study.room.Preview;
import entente.ui.state.Background;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Blends a pool's plans on a thread of its own. Of the questions that wait, it answers only the latest. */
final class Previewer {
    /** With an exact result, only the curve is wanted. */
    record Question(Project project, Optional<Result> exact, Consumer<Result> showPlan, Consumer<Outlook> showCurve) {}

    private final Pools pools;
    private final Consumer<Throwable> log;
    private final Executor thread = Background.thread("previews");
    private final AtomicReference<Optional<Question>> waiting = new AtomicReference<>(Optional.empty());

    Previewer(Pools pools, Consumer<Throwable> log) {
        this.pools = pools;
        this.log = log;
    }

    void ask(Question question) {
        waiting.set(Optional.of(question));
        thread.execute(() -> waiting.getAndSet(Optional.empty()).ifPresent(this::answer));
    }

    private void answer(Question question) {
        var project = question.project();
        var pool = pools.of(project);
        if (!pool.canPreview() || project.actors().stream().anyMatch(Actor::walksAwayAtNadir)) {
            return;
        }
        try {
            var plans = pool.plansFor(project);
            var result = question.exact().isPresent() ? question.exact().get() : Preview.of(project, plans);
            if (question.exact().isEmpty()) {
                question.showPlan().accept(result);
            }
            question.showCurve()
                    .accept(
                            pool.knowsCurve()
                                    ? Outlook.of(
                                            project,
                                            result.scales(),
                                            plans,
                                            () -> !Optional.empty().equals(waiting.get()))
                                    : Outlook.NONE);
        } catch (NoPlan beyondThePool) {
            // Only the exact solve can say that there is no plan.
        } catch (RuntimeException fault) {
            log.accept(fault);
        }
    }
}
