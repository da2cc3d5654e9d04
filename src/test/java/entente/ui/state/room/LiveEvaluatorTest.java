package entente.ui.state.room;

import static org.assertj.core.api.Assertions.assertThat;

import entente.tools.samples.HydrogenValley;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class LiveEvaluatorTest {
    @Test
    void runningOutOfMemoryIsNotBlamedOnTheTerms() throws Exception {
        var hasFailed = new AtomicBoolean();
        var answers = new LiveEvaluator(
                news -> {
                    if (Thread.currentThread().getName().contains("room") && !hasFailed.getAndSet(true)) {
                        throw new OutOfMemoryError();
                    }
                    news.run();
                },
                fault -> {});
        var told = new CompletableFuture<LiveEvaluator.Refusal>();
        answers.refusalProperty().subscribe(now -> now.ifPresent(told::complete));
        var project = HydrogenValley.project(24);

        answers.ask(project, project);

        var refusal = told.get(1, TimeUnit.MINUTES);
        assertThat(refusal.isFault()).isTrue();
        assertThat(refusal.explanation()).singleElement().asString().contains("ran out of memory");
    }
}
