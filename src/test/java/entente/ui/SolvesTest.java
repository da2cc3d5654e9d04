package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;

import entente.files.Loaded;
import entente.project.StudySettings.Method;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.study.Study;
import entente.study.Watcher;
import entente.testing.Markets;
import entente.ui.state.Document;
import entente.ui.state.Solves;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The view models, without a window. The test's thread plays the window's. */
class SolvesTest {
    private final BlockingQueue<Runnable> posted = new LinkedBlockingQueue<>();
    private final Document document = new Document();

    @BeforeEach
    void open() throws BadInput {
        var sketch = Markets.twoSellers("leximin")
                .variant("dry", "Dry", "", "dirty-plant.limit=0", "clean-plant.limit=0")
                .variant("wrong", "Wrong", "", "town.target=500");
        document.open(new Loaded(sketch.project(), List.of()));
    }

    private Solves solved(Solves solves) throws InterruptedException {
        solves.start();
        while (solves.isRunning()) {
            posted.poll(1, TimeUnit.MINUTES).run();
        }
        return solves;
    }

    private void chooseVariant(String id) {
        document.choose(Optional.of(document.state().base().variants().get(id)));
    }

    @Test
    void resultGoesOutOfDateWithTheMethodAndComesBackWithIt() throws InterruptedException {
        var solves = solved(new Solves(document, Study::run, posted::add));
        assertThat(solves.isOutOfDate()).isFalse();
        document.choose(Method.GOAL);
        assertThat(solves.isOutOfDate()).isTrue();
        document.choose(Method.LEXIMIN);
        assertThat(solves.isOutOfDate()).isFalse();
    }

    @Test
    void impossibleSolveKeepsTheOldResultAsOutOfDate() throws InterruptedException {
        var solves = solved(new Solves(document, Study::run, posted::add));
        chooseVariant("dry");
        assertThat(solved(solves).activityProperty().get()).isInstanceOf(Solves.Failed.class);
        assertThat(solves.resultProperty().get()).isPresent();
        assertThat(solves.isOutOfDate()).isTrue();
    }

    @Test
    void variantWithErrorsIsNotSolved() {
        var solves = new Solves(document, Study::run, posted::add);
        chooseVariant("wrong");
        solves.start();
        assertThat(solves.isRunning()).isFalse();
        assertThat(document.state().problems()).extracting(Problem::place).containsExactly("town.target");
    }

    @Test
    void whatAStoppedSolveStillReportsIsIgnored() throws InterruptedException {
        var solves = new Solves(
                document, (project, request, watcher) -> Study.run(project, request, Watcher.NONE), posted::add);
        solves.start();
        solves.stop();
        posted.poll(1, TimeUnit.MINUTES).run();
        assertThat(solves.activityProperty().get()).isInstanceOf(Solves.Stopped.class);
        assertThat(solves.resultProperty().get()).isEmpty();
    }

    @Test
    void faultOfOursIsReportedNotThrown() throws InterruptedException {
        var solves = solved(new Solves(
                document,
                (project, request, watcher) -> {
                    throw new IllegalStateException("broken");
                },
                posted::add));
        assertThat(((Solves.Failed) solves.activityProperty().get()).explanation())
                .singleElement()
                .asString()
                .contains("broken");
    }
}
