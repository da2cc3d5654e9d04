package entente.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import entente.files.runs.ResultJson;
import entente.files.runs.RunFolder;
import entente.model.appraisal.Appraisal;
import entente.study.methods.Adoption;
import entente.study.methods.Study;
import entente.study.rolling.Candidate;
import entente.study.rolling.Designs;
import entente.text.Message;
import entente.text.Text;
import entente.tools.samples.Harbour;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SizingFrontTest {
    private static Sketch harbour(int simulations) {
        return new Sketch(Harbour.project(4 * 96)).set("study", "simulations=" + simulations, "max_payback=none");
    }

    private static Designs designs(Result result) {
        return Designs.in(result).orElseThrow();
    }

    @Test
    void aSearchThatIsStoppedSavedAndResumedEndsLikeOneThatWasNot(@TempDir Path folder) throws NoPlan, IOException {
        var project = harbour(70).project();
        var whole = designs(Study.run(project, Request.PLAIN, Watcher.NONE));
        assertThat(whole.simulated()).hasSize(70).extracting(Candidate::sizes).doesNotHaveDuplicates();
        assertThat(whole.front(project))
                .hasSizeGreaterThan(5)
                .isSortedAccordingTo(
                        Comparator.comparing(design -> design.worth().netIncome()));

        var reports = new AtomicInteger();
        var limit = new AtomicInteger(25);
        var watcher = new Watcher() {
            @Override
            public boolean stopRequested() {
                return reports.get() >= limit.get();
            }

            @Override
            public void growing(Result soFar) {
                reports.incrementAndGet();
            }
        };
        var runs = new RunFolder(folder);
        runs.write(new Run("part", Message.NONE, "", Instant.EPOCH, Study.run(project, Request.PLAIN, watcher)));
        var part = runs.read("part").result();
        assertThat(designs(part).isComplete()).isFalse();
        reports.set(0);
        limit.set(1000);
        var resumed = designs(Study.run(project, Request.PLAIN.resuming(Optional.of(part)), watcher));
        assertThat(reports)
                .as("no design is simulated twice")
                .hasValue(70 - designs(part).simulated().size());
        assertThat(resumed.simulated()).containsExactlyInAnyOrderElementsOf(whole.simulated());
        assertThat(resumed.weeks())
                .containsOnlyKeys(
                        whole.front(project).stream().map(Candidate::sizes).toList());
    }

    @Test
    void sizesComeInModulesAndAnAdoptedDesignEarnsWhatItWasJudgedTo() throws NoPlan {
        var project = harbour(300)
                .set("battery", "unit_size=2", "max_size=4")
                .set("electrolyser", "unit_size=2.5", "max_size=5")
                .set("tank", "size=12")
                .set("fuel-cell", "size=0")
                .project();
        var found = designs(Study.run(project, Request.PLAIN, Watcher.NONE));
        assertThat(found.simulated())
                .hasSizeLessThanOrEqualTo(9)
                .allMatch(design ->
                        design.sizes().get("battery") % 2 == 0 && design.sizes().get("electrolyser") % 2.5 == 0);
        var design = found.front(project).get(0);
        var again =
                new Sketch(Adoption.ofDesign(project, "Mine", project, design).applyTo(project)).solve();
        assertThat(Appraisal.of(again.plan()).paybackFigures().netIncome())
                .isCloseTo(design.worth().netIncome(), withinPercentage(0.001));
    }

    @Test
    void ifNoDesignPaysBackInTimeTheNearestIsShown() throws NoPlan {
        var result = harbour(30).set("study", "max_payback=1").solve();
        assertThat(Text.each(result.notes()))
                .satisfiesExactly(
                        note -> assertThat(note).startsWith("A horizon of only"),
                        note -> assertThat(note).contains("No design pays back within 1"));
        var json = ResultJson.of(result, List.of(), 0);
        assertThat(json.path("front")).isEmpty();
        assertThat(json.at("/nearest/life_cycle_cost")).isEqualTo(json.at("/life_cycle_cost"));
    }

    @Test
    void ifNoDesignServesTheShortfallIsNamed() {
        assertThatThrownBy(harbour(10).set("electrolyser", "max_size=0.1")::solve)
                .hasMessageContainingAll("No design that was tried", "day 1", "Mobility lacks");
    }
}
