package entente.files.runs;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.About;
import entente.project.Limits;
import entente.project.check.BadInput;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.study.Request;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.study.sweep.Sweep;
import entente.study.sweep.Sweeper;
import entente.testing.Command;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepFileTest {
    @TempDir
    Path folder;

    private static Sweep sweepOf(String description) throws BadInput {
        var project = Sketch.ofSteps(1)
                .source("grid", "power", "price=120")
                .demand("town", "power", "demand=4")
                .link("grid", "town")
                .project()
                .with("project", About.DESCRIPTION, new Value.Word(description));
        return Sweep.checked(project, "", List.of(Sweep.Axis.read(project, "", "grid.price=1:3:1")), false);
    }

    private SweepFile file() {
        return new SweepFile(folder.resolve("prices.sweep"));
    }

    /** Returns the faults that were logged. */
    private List<Throwable> solveMissing(Sweep sweep, Sweeper.Engine engine) {
        var logged = new ArrayList<Throwable>();
        var journal = new SweepJournal(file(), SweepRecord.empty(sweep), logged::add);
        assertThat(journal.open()).isEmpty();
        var sweeper = new Sweeper(sweep, Request.PLAIN, SweepRecord.listener(sweep, journal::add, logged::add), engine);
        assertThat(sweeper.solve(journal.record().missing(1, 1), Watcher.NONE)).isTrue();
        assertThat(journal.finish()).isEmpty();
        return logged;
    }

    private List<String> statuses() throws BadInput {
        return file().read().points().values().stream()
                .map(point -> point.path("status").asText())
                .toList();
    }

    @Test
    void aPointThatMeetsAFaultIsMarkedAndTriedAgainOnResuming() throws BadInput {
        var sweep = sweepOf("");
        var logged = solveMissing(sweep, (project, request, watcher, shared) -> {
            if (project.equals(sweep.at(0))) {
                throw new IllegalStateException("broken");
            }
            return Study.run(project, request, watcher, shared);
        });

        assertThat(logged).singleElement().hasFieldOrPropertyWithValue("message", "broken");
        assertThat(statuses()).containsExactly("error", "optimal", "optimal");
        assertThat(file().read().missing(1, 1)).containsExactly(0);

        assertThat(solveMissing(sweep, Study::run)).isEmpty();
        assertThat(statuses()).containsExactly("optimal", "optimal", "optimal");
    }

    @Test
    void aSweepOfNothingButFaultsIsNotCalledInfeasible() throws BadInput {
        solveMissing(sweepOf(""), (project, request, watcher, shared) -> {
            throw new OutOfMemoryError();
        });

        var merged = Command.run("merge", file().path(), "--json");
        assertThat(merged.status()).isEqualTo(1);
        assertThat(merged.json().path("status").asText()).isEqualTo("error");
        assertThat(merged.err()).contains("3 points could not be solved");
    }

    @Test
    void aSweepOfAProjectOfOverTwentyMegabytesIsRead() throws BadInput {
        var sweep = sweepOf(("x".repeat(99) + " ").repeat(110_000));
        var large = sweep.project()
                .with(
                        "grid",
                        Element.NAME,
                        new Value.Word(sweep.project().about().description()));
        file().write(SweepRecord.empty(new Sweep(large, sweep.axes(), false)));

        assertThat(file().read().sweep().project().about().description()).hasSize(11_000_000);
    }

    @Test
    void aSweepMayBeLargerThanAnyProjectFile() throws BadInput, IOException {
        solveMissing(sweepOf(""), Study::run);
        String blankLine = " ".repeat(1_000_000) + "\n";
        try (var text = Files.newBufferedWriter(file().path(), StandardOpenOption.APPEND)) {
            for (int i = 0; i < Limits.FILE_MEGABYTES; i++) {
                text.write(blankLine);
            }
        }

        assertThat(statuses()).hasSize(3);
    }

    @Test
    void aLastLineThatIsTornWithinALetterIsDropped() throws BadInput, IOException {
        solveMissing(sweepOf(""), Study::run);
        byte[] line = "{\"point\":1,\"name\":\"é".getBytes(StandardCharsets.UTF_8);
        Files.write(file().path(), Arrays.copyOf(line, line.length - 1), StandardOpenOption.APPEND);

        assertThat(statuses()).hasSize(3);
    }
}
