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
import entente.testing.RecordedJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs and proposals of each method as a release saved them, beside their JSON. They must never be written again. */
class SavedRunsTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/formats/runs-1");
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
}
