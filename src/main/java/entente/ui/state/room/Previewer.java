package entente.ui.state.room;

import entente.negotiation.preview.BoundedPreview;
import entente.negotiation.preview.PlanPool;
import entente.negotiation.preview.PreviewCo2Curve;
import entente.project.Project;
import entente.study.NoPlan;
import entente.study.Result;
import entente.ui.state.Background;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Blends a pool's plans on a thread of its own. Of the questions that wait, it answers only the latest. */
final class Previewer {
    /**
     * Terms to be previewed.
     *
     * @param exact where it is present, only the curve is wanted
     * @param showPlan is given nothing where no preview can be trusted yet
     */
    record Question(
            Project project,
            Optional<Result> exact,
            Consumer<Optional<BoundedPreview>> showPlan,
            Consumer<PreviewCo2Curve> showCurve) {}

    private final PoolCache pools;
    private final RightOfWay rightOfWay;
    private final Consumer<Throwable> log;
    private final Executor thread = Background.thread("previews");
    private final AtomicReference<Optional<Question>> waiting = new AtomicReference<>(Optional.empty());

    Previewer(PoolCache pools, RightOfWay rightOfWay, Consumer<Throwable> log) {
        this.rightOfWay = rightOfWay;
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
        var result = question.exact();
        if (result.isEmpty()) {
            var preview = preview(project, pool);
            question.showPlan().accept(preview);
            result = preview.map(BoundedPreview::result);
        }
        rightOfWay.giveWayUnless(this::isOvertaken);
        try {
            if (result.isPresent() && !isOvertaken()) {
                question.showCurve()
                        .accept(
                                pool.knowsCurve()
                                        ? PreviewCo2Curve.of(
                                                project,
                                                result.get().scales(),
                                                pool.plansFor(project),
                                                this::isOvertaken)
                                        : PreviewCo2Curve.NONE);
            }
        } catch (NoPlan overtaken) {
            // The last curve stays until that of the newer terms is there.
        } catch (RuntimeException fault) {
            log.accept(fault);
        }
    }

    private Optional<BoundedPreview> preview(Project project, PlanPool pool) {
        try {
            return BoundedPreview.of(project, pool);
        } catch (RuntimeException fault) {
            log.accept(fault);
            return Optional.empty();
        }
    }

    private boolean isOvertaken() {
        return !Optional.empty().equals(waiting.get());
    }
}
