package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import entente.lp.search.Solvers.Choice;
import entente.project.Project;
import entente.study.fairness.FairnessLevels;
import entente.study.methods.Study;
import entente.text.Message;
import entente.text.Text;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Region;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fair deals of many actors, which have many levels. */
@Tag("slow")
class RegionTest {
    private static Project region(int actors, int steps, int seed) {
        return Region.of(HydrogenValley.project(steps), actors, seed);
    }

    private static double levelOf(Result deal, String actor) {
        return FairnessLevels.in(deal).stream()
                .filter(level -> level.actors().contains(actor))
                .findFirst()
                .orElseThrow()
                .satisfaction();
    }

    @ParameterizedTest
    @CsvSource({"8, 48, 1", "16, 72, 2", "16, 24, 3", "30, 24, 4"})
    void theInteriorPointFindsEveryLevelThatASimplexFinds(int actors, int steps, int seed) throws NoPlan {
        var project = region(actors, steps, seed);
        var own = Study.run(project, Request.PLAIN.on(Choice.INTERIOR), Watcher.NONE);
        var reference = Study.run(project, Request.PLAIN.on(Choice.HIGHS), Watcher.NONE);
        assertThat(own.tally().fallbacks()).isZero();
        assertThat(FairnessLevels.in(own)).hasSizeGreaterThan(1);
        FairnessLevels.in(reference)
                .forEach(level -> level.actors()
                        .forEach(actor -> assertThat(levelOf(own, actor))
                                .as(actor)
                                .isCloseTo(level.satisfaction(), within(1e-5))));
    }

    @Test
    void stopBetweenTwoLevelsKeepsThePlanOfTheFirst() throws NoPlan {
        var project = region(16, 24, 2);
        var isLate = new AtomicBoolean();
        var stopped = Study.run(project, Request.PLAIN.on(Choice.INTERIOR), new Watcher() {
            @Override
            public boolean stopRequested() {
                return isLate.get();
            }

            @Override
            public void progress(Message stage, double fraction) {
                isLate.compareAndSet(false, stage.equals(Message.of("study.stage.level", 2)));
            }
        });
        var whole = Study.run(project, Request.PLAIN, Watcher.NONE);
        assertThat(stopped.isOptimal()).isFalse();
        assertThat(String.join(" ", Text.each(stopped.notes()))).contains("The solve was stopped");
        assertThat(FairnessLevels.in(stopped)).hasSize(1);
        assertThat(stopped.standings().stream()
                        .flatMapToDouble(standing -> standing.satisfaction().stream())
                        .min()
                        .orElseThrow())
                .isCloseTo(FairnessLevels.in(whole).get(0).satisfaction(), within(1e-4));
    }
}
