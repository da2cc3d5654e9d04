package entente.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import entente.files.project.ProjectFile;
import entente.files.runs.ResultJson;
import entente.files.runs.RunFolder;
import entente.files.runs.SweepFile;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.study.NoPlan;
import entente.study.Run;
import entente.study.methods.Methods;
import entente.testing.Markets;
import entente.testing.RecordedJson;
import entente.text.Language;
import entente.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs and proposals of each method as a release saved them, beside their JSON. They must never be written again. */
class SavedRunsTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/formats/runs-1");
    private static final Path FORMAT_2 = Path.of("src/test/resources/formats/runs-2");
    private static final Path WORKSHOP = Path.of("../shared/data/saved-workshop/hydrogen-valley.entente");

    static List<String> runsOfFormat1() throws IOException {
        return RecordedJson.namesIn(FORMAT_1);
    }

    @ParameterizedTest
    @MethodSource("runsOfFormat1")
    void runOfFormat1GivesItsFiguresAlsoOnceSavedAgain(String id, @TempDir Path scratch) throws IOException {
        var run = new RunFolder(FORMAT_1).read(id);
        new RunFolder(scratch).write(run);
        var again = new RunFolder(scratch).read(id);

        assertThat(again).isEqualTo(run);
        assertThat(run.isProposal()).isEqualTo(id.endsWith("proposal"));
        assertThat(run.note()).isEqualTo(run.isProposal() ? "Agreed in the morning." : "");
        RecordedJson.assertKeeps(ResultJson.of(run.result(), List.of(), 0), RecordedJson.read(FORMAT_1, id), id);
    }

    @Test
    @Tag("shared-data")
    void savedWorkshopOpensWhole() throws IOException, BadInput {
        assumeTrue(Files.exists(WORKSHOP), "The saved workshop is not in ../shared/data.");
        var folder = RunFolder.beside(WORKSHOP);

        assertThat(Checks.of(ProjectFile.open(WORKSHOP).project())).noneMatch(Problem::isError);
        assertThat(folder.ids()).hasSize(8);
        for (String id : folder.ids()) {
            assertThat(folder.read(id).result().standings()).hasSize(5);
        }
        var sweepFile = SweepFile.allBeside(WORKSHOP).get(0);
        var sweep = sweepFile.read();
        assertThat(sweep.missing(1, 1)).isEmpty();
        assertThat(SweepFile.beside(WORKSHOP, sweep.sweep(), "")).isEqualTo(sweepFile);
    }

    static List<String> runsOfFormat2() throws IOException {
        return RecordedJson.namesIn(FORMAT_2);
    }

    @ParameterizedTest
    @MethodSource("runsOfFormat2")
    void runOfFormat2GivesItsFigures(String id) throws IOException {
        RecordedJson.assertKeeps(
                ResultJson.of(new RunFolder(FORMAT_2).read(id).result(), List.of(), 0),
                RecordedJson.read(FORMAT_2, id),
                id);
    }

    @AfterEach
    void speakEnglishAgain() {
        Language.ENGLISH.use();
    }

    @Test
    void aRunSolvedInFrenchReadsInEnglish(@TempDir Path scratch) throws IOException, NoPlan {
        Language.FRENCH.use();
        var result = Markets.twoSellers("pareto").set("study", "two_step=true").solve();
        var folder = new RunFolder(scratch);
        folder.write(new Run("one", Methods.PARETO.label(), "", Instant.EPOCH, result));
        String frenchTitle = folder.read("one").title().text();
        var frenchNotes = Text.each(folder.read("one").result().notes());
        Language.ENGLISH.use();
        var run = folder.read("one");
        assertThat(run.title().text())
                .isEqualTo(Text.of("result.method.pareto"))
                .isNotEqualTo(frenchTitle);
        assertThat(Text.each(run.result().notes()))
                .isNotEmpty()
                .doesNotContainAnyElementsOf(frenchNotes)
                .isEqualTo(Text.each(Markets.twoSellers("pareto")
                        .set("study", "two_step=true")
                        .solve()
                        .notes()));
    }

    @Test
    void aRunOfFormat1KeepsItsStoredText() throws IOException {
        for (String id : runsOfFormat1()) {
            Language.ENGLISH.use();
            var run = new RunFolder(FORMAT_1).read(id);
            var stored = List.of(run.label().text(), Text.each(run.result().notes()));
            Language.FRENCH.use();
            assertThat(List.of(run.label().text(), Text.each(run.result().notes())))
                    .isEqualTo(stored);
            assertThat(run.label().text()).isNotBlank();
        }
    }
}
