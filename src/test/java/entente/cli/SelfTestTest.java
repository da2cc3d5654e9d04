package entente.cli;

import static org.assertj.core.api.Assertions.assertThat;

import entente.files.UserFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelfTestTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();

    private int test(Path home) {
        var writer = new PrintWriter(out, true);
        return new SelfTest(new Terminal(writer, writer, false), new UserFolder(home)).run();
    }

    @Test
    void triesEachSolverAndWritesAReport() {
        assertThat(test(folder.resolve("new"))).as(out.toString()).isZero();
        assertThat(out.toString()).contains("ok      Interior point", "ok      HiGHS", "ok      GLOP", "is ready");
        assertThat(folder.resolve("new/self-test.pdf")).isNotEmptyFile();
    }

    @Test
    void namesWhatFailedAndSaysWhatToDo() throws IOException {
        Files.createDirectory(folder.resolve("self-test.pdf"));
        assertThat(test(folder)).isEqualTo(1);
        assertThat(out.toString()).contains("ok      HiGHS", "FAILED  Report", "self-test.pdf", "entente.log");
    }

    @Test
    void versionIsTheBuilds() {
        assertThat(entente.testing.Command.run("--version").out()).matches("Entente \\d+\\.\\d+\\.\\d+\\R");
    }

    @Test
    void aWindowThatBreaksAsItOpensIsReportedInWords() {
        int status = WindowCommand.run(
                Optional.empty(),
                project -> {
                    throw new IllegalStateException("no screen");
                },
                new PrintWriter(out, true));
        assertThat(status).isEqualTo(1);
        assertThat(out.toString()).contains("no screen").doesNotContain("\tat ");
    }
}
