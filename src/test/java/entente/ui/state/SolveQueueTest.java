package entente.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.check.Problem;
import entente.project.component.Source;
import entente.project.parameter.Value;
import entente.study.NoPlan;
import entente.study.Run;
import entente.study.Watcher;
import entente.study.methods.Methods;
import entente.study.methods.Study;
import entente.testing.Markets;
import entente.tools.samples.Sketch;
import entente.tools.samples.ThreeClusters;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The test's thread plays the window's. */
class SolveQueueTest {
    private final BlockingQueue<Runnable> posted = new LinkedBlockingQueue<>();
    private final List<Throwable> logged = new CopyOnWriteArrayList<>();
    private final AppState app = new AppState();
    private final Document document = app.document();
    private SolveQueue solves = solvesOn(Study::run);

    @BeforeEach
    void open() {
        document.open(Markets.twoSellers("leximin")
                .variant("dry", "Dry", "", "dirty-plant.limit=0", "clean-plant.limit=0")
                .variant("small", "Small", "", "dirty-plant.limit=2")
                .variant("wrong", "Wrong", "", "town.target=500")
                .project());
    }

    private SolveQueue solvesOn(SolveQueue.Engine engine) {
        return new SolveQueue(app, engine, posted::add, logged::add);
    }

    private void finish() throws InterruptedException {
        while (solves.isRunning()) {
            posted.poll(1, TimeUnit.MINUTES).run();
        }
    }

    private void solve() throws InterruptedException {
        solves.start();
        finish();
    }

    private void setLimit(double limit) {
        document.edit("", project -> project.with("dirty-plant", Source.LIMIT, new Value.Amount(limit)));
    }

    @Test
    void resultGoesOutOfDateWithAnEditAndComesBackWithUndo() throws InterruptedException {
        solve();
        document.edit("", project -> project.with(project.layout().collapsing(Set.of("town"), true)));
        assertThat(solves.isOutOfDate()).isFalse();
        setLimit(3);
        assertThat(solves.isOutOfDate()).isTrue();
        document.undo();
        assertThat(solves.isOutOfDate()).isFalse();
        document.choose(Methods.GOAL);
        assertThat(solves.isOutOfDate()).isTrue();
    }

    @Test
    void solveKeepsTheStateThatItBeganWith() throws InterruptedException {
        var asked = document.project();
        solves.start();
        setLimit(3);
        finish();

        assertThat(app.runs().shownProperty().get().orElseThrow().project()).isEqualTo(asked);
        assertThat(solves.isOutOfDate()).isTrue();
    }

    @Test
    void onlyTheNewestWaitingStateIsSolved() throws InterruptedException {
        solves.start();
        solves.start();
        assertThat(solves.waiting()).isEmpty();
        setLimit(3);
        solves.start();
        setLimit(4);
        solves.start();
        assertThat(solves.waiting()).extracting(SolveQueue.Job::project).containsExactly(document.project());
        finish();

        assertThat(solves.isOutOfDate()).isFalse();
    }

    @Test
    void repeatedSolveReplacesItsRunUnlessThatIsNamed() throws InterruptedException {
        solve();
        solve();
        assertThat(app.runs().all()).hasSize(1);
        app.runs().put(app.runs().all().get(0).named("Kept"));
        for (int i = 0; i < Runs.MOST_UNNAMED + 2; i++) {
            setLimit(20 + i);
            solve();
        }

        assertThat(app.runs().all())
                .hasSize(Runs.MOST_UNNAMED + 1)
                .last()
                .extracting(Run::name)
                .isEqualTo("Kept");
    }

    @Test
    void eachVariantKeepsItsOwnAnswer() throws InterruptedException {
        assertThat(solves.startEveryVariant()).containsExactly("Wrong");
        assertThat(solves.waiting())
                .extracting(job -> job.label().text())
                .containsExactly("Dry, Fairest deal", "Small, Fairest deal");
        finish();

        assertThat(solves.isOutOfDate()).isFalse();
        assertThat(solves.failure()).isEmpty();
        document.choose(Optional.of("small"));
        assertThat(solves.isOutOfDate()).isFalse();
        document.choose(Optional.of("dry"));
        assertThat(solves.isOutOfDate()).isTrue();
        assertThat(solves.failure()).isPresent();
    }

    @Test
    void skipGoesOnToTheNextAndStopEndsAll() {
        solves.startEveryVariant();
        solves.skip();
        assertThat(((SolveQueue.Running) solves.activityProperty().get())
                        .job()
                        .label()
                        .text())
                .startsWith("Dry");
        solves.stopAll();
        assertThat(solves.waiting()).isEmpty();
        assertThat(solves.activityProperty().get()).isInstanceOf(SolveQueue.Stopped.class);
    }

    @Test
    void variantWithErrorsIsNotSolved() {
        document.choose(Optional.of("wrong"));

        assertThat(solves.start()).isFalse();
        assertThat(document.state().problems()).extracting(Problem::place).containsExactly("town.target");
    }

    @Test
    void whatAStoppedSolveStillReportsIsIgnored() throws InterruptedException {
        solves = solvesOn((project, request, watcher) -> Study.run(project, request, Watcher.NONE));
        solves.start();
        var answer = posted.poll(1, TimeUnit.MINUTES);
        solves.stopAll();
        answer.run();

        assertThat(solves.activityProperty().get()).isInstanceOf(SolveQueue.Stopped.class);
        assertThat(app.runs().shownProperty().get()).isEmpty();
    }

    @Test
    void faultOfOursIsLoggedAndReportedInPlainWords() throws InterruptedException {
        solves = solvesOn((project, request, watcher) -> {
            throw new IllegalStateException("broken");
        });
        solve();

        assertThat(solves.failure().orElseThrow().explanation())
                .singleElement()
                .asString()
                .contains("Your project is unchanged");
        assertThat(logged).singleElement().hasFieldOrPropertyWithValue("message", "broken");
    }

    @Test
    void stoppedSearchLeavesItsBestPlanAsARun() throws InterruptedException, NoPlan {
        var unproven = new Sketch(ThreeClusters.project(24)).solve();
        var started = new CountDownLatch(1);
        solves = solvesOn((project, request, watcher) -> {
            started.countDown();
            while (!watcher.stopRequested()) {
                Thread.onSpinWait();
            }
            return unproven;
        });
        solves.start();
        started.await();
        solves.stopAll();
        posted.poll(1, TimeUnit.MINUTES).run();
        assertThat(app.runs().all()).extracting(Run::result).containsExactly(unproven);
    }

    @Test
    void everyVariantIsSolvedAndKeptThoughAllHaveOneName() throws InterruptedException {
        var sketch = Markets.twoSellers("least-cost");
        for (int i = 0; i <= Runs.MOST_UNNAMED; i++) {
            sketch = sketch.variant("v" + i, "Twin", "", "dirty-plant.limit=" + (20 + i));
        }
        document.open(sketch.project());

        solves.startEveryVariant();
        finish();

        assertThat(app.runs().all())
                .extracting(run -> run.label().text())
                .hasSize(Runs.MOST_UNNAMED + 2)
                .doesNotHaveDuplicates()
                .anyMatch(label -> label.startsWith("Twin (v1), "));
    }
}
