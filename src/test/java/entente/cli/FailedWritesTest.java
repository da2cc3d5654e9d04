package entente.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import entente.files.project.ProjectFile;
import entente.files.runs.SweepFile;
import entente.project.check.BadInput;
import entente.testing.Command;
import entente.text.Text;
import entente.tools.samples.Harbour;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command may call it a success when something that it wrote was lost. */
class FailedWritesTest {
    @TempDir
    Path folder;

    private Path project;
    private Path sweep;

    private static final class FullDisk extends Writer {
        @Override
        public void write(char[] text, int from, int length) throws IOException {
            throw new IOException("No space left on device");
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    @BeforeEach
    void save() throws BadInput {
        project = ProjectFile.save(
                        folder.resolve("town.entente"),
                        Sketch.ofSteps(1)
                                .source("grid", "power", "price=120")
                                .demand("town", "power", "demand=4")
                                .link("grid", "town")
                                .project())
                .path();
        sweep = folder.resolve("prices.sweep");
    }

    private List<String> words(String command) {
        var files = Map.of(
                "PROJECT",
                project,
                "SWEEP",
                sweep,
                "CSV",
                folder.resolve("load.csv"),
                "BOOK",
                folder.resolve("town.xlsx"));
        return Stream.of(command.split(" ", -1))
                .map(word -> files.containsKey(word) ? String.valueOf(files.get(word)) : word)
                .toList();
    }

    private int run(String command, Writer out, Writer err) {
        return CommandLineApp.run(
                words(command), new PrintWriter(out), new PrintWriter(err), file -> Optional.empty(), () -> false);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve PROJECT",
                "solve PROJECT --json",
                "check PROJECT",
                "check PROJECT --json",
                "sweep PROJECT --vary grid.price=1,2",
                "sweep PROJECT --vary grid.price=1,2 --json",
                "merge SWEEP",
                "merge SWEEP --json",
                "report PROJECT --out BOOK",
                "series CSV",
                "series CSV --json",
                "--version",
                "solve --help"
            })
    void lostOutputIsAnError(String command) throws IOException {
        Files.writeString(folder.resolve("load.csv"), "load\n1\n2\n");
        Command.run(words("sweep PROJECT --vary grid.price=1,2 --out SWEEP").toArray());
        assertThat(run(command, new StringWriter(), new StringWriter())).isZero();

        var err = new StringWriter();
        assertThat(run(command, new FullDisk(), err)).isEqualTo(1);
        assertThat(err.toString()).contains("Error: the output could not be written");
    }

    @Test
    void lostMessagesAreAnErrorToo() {
        assertThat(run("solve PROJECT", new StringWriter(), new FullDisk())).isEqualTo(1);
    }

    private interface Mishap {
        void happen() throws IOException;
    }

    /** The mishap comes when the sweep has made its file and begins to solve. */
    private Command sweepWith(Mishap mishap) {
        var out = new StringWriter();
        var err = new StringWriter() {
            private boolean hasHappened;

            @Override
            public void flush() {
                if (!hasHappened) {
                    hasHappened = true;
                    assertThatCode(mishap::happen).doesNotThrowAnyException();
                }
            }
        };
        int status = run("sweep PROJECT --vary grid.price=1:5:1 --out SWEEP --json", out, err);
        return new Command(status, out.toString(), err.toString());
    }

    @Test
    void aSweepThatCannotSaveItsPointsFailsAndStillPrintsThem() {
        var failed = sweepWith(() -> {
            Files.delete(sweep);
            Files.createDirectory(sweep);
        });

        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err())
                .contains("Error: " + sweep)
                .containsOnlyOnce("cannot be saved")
                .doesNotContain("Saved");
        assertThat(failed.json().path("status").asText()).isEqualTo("error");
        assertThat(failed.json().path("runs")).hasSize(5);
    }

    @Test
    void aSweepWhoseDiskRecoversSavesEveryPoint() throws BadInput {
        var healed = sweepWith(() -> Files.delete(sweep));

        assertThat(healed.status()).isZero();
        assertThat(healed.err()).contains("cannot be saved", "Saved");
        assertThat(new SweepFile(sweep).read().points()).hasSize(5);
    }

    @Test
    void aPartWithNowhereToGoIsRefusedWhileAWholeSweepNeedsNoFile() throws IOException {
        Files.createFile(folder.resolve("town.results"));

        var part = Command.run(
                words("sweep PROJECT --vary grid.price=1,2 --part 1/2").toArray());
        assertThat(part.status()).isEqualTo(2);
        assertThat(part.err()).contains("town.results is a file, where a folder is needed");

        var whole = Command.run(words("sweep PROJECT --vary grid.price=1,2").toArray());
        assertThat(whole.status()).isZero();
        assertThat(whole.err()).contains("cannot be saved");

        var stopped = Command.run(
                words("sweep PROJECT --vary grid.price=1,2 --time-limit 0").toArray());
        assertThat(stopped.status()).isEqualTo(1);
        assertThat(stopped.err()).doesNotContain("Run the same command");
    }

    @Test
    void aStoppedSearchThatCannotBeSavedFailsAndStillPrintsItsDesigns() throws BadInput, IOException {
        ProjectFile.save(
                project,
                new Sketch(Harbour.project(96)).set("study", "max_payback=none").project());
        Files.createFile(folder.resolve("town.results"));
        var out = new StringWriter();
        var err = new StringWriter();

        int status = CommandLineApp.run(
                words("solve PROJECT --json"),
                new PrintWriter(out),
                new PrintWriter(err),
                file -> Optional.empty(),
                () -> err.toString().contains(Text.of("cli.simulated", 20)));

        assertThat(status).isEqualTo(1);
        assertThat(err.toString()).contains("Error: ", "town.results is a file");
        assertThat(new Command(status, out.toString(), "")
                        .json()
                        .path("simulated")
                        .intValue())
                .isGreaterThanOrEqualTo(20);
    }
}
