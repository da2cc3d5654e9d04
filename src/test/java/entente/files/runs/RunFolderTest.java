package entente.files.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.study.Run;
import entente.study.fairness.Co2Curve;
import entente.study.methods.ComparedMethods;
import entente.study.scales.PayoffTable;
import entente.testing.Showcases;
import entente.text.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFolderTest {
    @TempDir
    Path folder;

    @Test
    void runIsReadBackEqual() throws IOException {
        var runs = RunFolder.beside(folder.resolve("valley.entente"));
        var run = new Run(
                "first", Message.verbatim("Base project, Fairest deal"), "Łódź", Instant.EPOCH, Showcases.valley());
        runs.write(run);

        assertThat(folder.resolve("valley.results/first.run")).exists();
        assertThat(runs.ids()).containsExactly("first");
        assertThat(runs.read("first")).isEqualTo(run);
    }

    /** The file is as the release of its format 1 saved it. It must never be edited or written again. */
    @Test
    void runOfFormat1OpensWhole() throws IOException {
        var run = new RunFolder(Path.of("src/test/resources/formats")).read("run-format-1");

        assertThat(run.name()).isEqualTo("Première");
        assertThat(ComparedMethods.in(run.result()).byMethod()).hasSize(3);
        assertThat(Co2Curve.in(run.result())).hasSizeGreaterThan(2);
        assertThat(PayoffTable.in(run.result())).hasSize(5);
        assertThat(run.result().standings())
                .allMatch(standing -> standing.scale().isPresent());
    }

    @Test
    void runThatIsCutShortOrFailsItsAuditIsRefused() throws IOException {
        var runs = new RunFolder(folder);
        var result = Showcases.valley();
        var plan = result.plan();
        runs.write(new Run(
                "forged",
                Message.NONE,
                "",
                Instant.EPOCH,
                result.showing(new Plan(
                        plan.project(), plan.sizes(), plan.timelines(), new Ledger(plan.project(), List.of())))));
        Files.write(folder.resolve("short.run"), Arrays.copyOf(Files.readAllBytes(folder.resolve("forged.run")), 900));

        assertThatThrownBy(() -> runs.read("forged")).isInstanceOf(IOException.class);
        assertThatThrownBy(() -> runs.read("short")).isInstanceOf(IOException.class);
    }
}
