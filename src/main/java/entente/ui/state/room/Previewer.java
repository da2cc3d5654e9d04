package entente.ui.state.room;

import entente.negotiation.preview.Preview;
import entente.negotiation.preview.PreviewCo2Curve;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.Result;
import entente.ui.state.Background;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Blends a pool's plans on a thread of its own. Of the questions that wait, it answers only the latest. */
final class Previewer {
    /** With an exact result, only the curve is wanted. */
    record Question(
            Project project, Optional<Result> exact, Consumer<Result> showPlan, Consumer<PreviewCo2Curve> showCurve) {}

    private final PoolCache pools;
    private final Consumer<Throwable> log;
    private final Executor thread = Background.thread("previews");
    private final AtomicReference<Optional<Question>> waiting = new AtomicReference<>(Optional.empty());

    Previewer(PoolCache pools, Consumer<Throwable> log) {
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
                                    ? PreviewCo2Curve.of(
                                            project,
                                            result.scales(),
                                            plans,
                                            () -> !Optional.empty().equals(waiting.get()))
                                    : PreviewCo2Curve.NONE);
        } catch (NoPlan beyondThePool) {
            // Only the exact solve can say that there is no plan.
        } catch (RuntimeException fault) {
            log.accept(fault);
        }
    }
}
