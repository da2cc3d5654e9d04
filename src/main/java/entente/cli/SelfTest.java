package entente.cli;

import entente.files.Release;
import entente.files.Samples;
import entente.files.UserFolder;
import entente.files.project.DataImport;
import entente.files.project.Overrides;
import entente.io.Exports;
import entente.lp.highs.Highs;
import entente.lp.search.Solvers;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.report.Report;
import entente.report.Spreadsheets;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.text.Numbers;
import entente.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** {@code entente --self-test}: whether this computer can read, solve and report. It goes on after a failure, to name them all. */
final class SelfTest {
    private static final int STEPS = 48;

    /** The share by which two solvers' least costs may differ. */
    private static final double TOLERANCE = 1e-5;

    private final Terminal terminal;
    private final UserFolder folder;
    private boolean hasFailed;

    private interface Check {
        /** Returns what was seen, and throws if that is wrong. */
        String run() throws BadInput, NoPlan, IOException;
    }

    SelfTest(Terminal terminal, UserFolder folder) {
        this.terminal = terminal;
        this.folder = folder;
    }

    int run() {
        System.setProperty("java.awt.headless", "true");
        var runtime = Runtime.getRuntime();
        terminal.out()
                .println(Text.of(
                        "cli.test.machine",
                        Release.version(),
                        System.getProperty("os.name"),
                        Runtime.version().feature(),
                        runtime.availableProcessors(),
                        Numbers.withUnit(runtime.maxMemory() / 1e9, Text.of("cli.test.gigabytes"))));
        check(Text.of("cli.test.samples"), SelfTest::readSamples);
        check(Text.of("cli.test.interior"), () -> solve(Solvers.Choice.INTERIOR));
        check("HiGHS", () -> solve(Solvers.Choice.HIGHS));
        check("GLOP", () -> solve(Solvers.Choice.GLOP));
        check(Text.of("cli.test.report"), this::writeReports);
        terminal.out().println(Text.of(hasFailed ? "cli.test.notReady" : "cli.test.ready", folder.log()));
        return hasFailed ? ExitStatus.FAULT : ExitStatus.DONE;
    }

    private void check(String name, Check check) {
        try {
            terminal.out().println(Text.of("cli.test.passed", name, check.run()));
        } catch (BadInput | NoPlan | IOException | RuntimeException | LinkageError failure) {
            hasFailed = true;
            folder.log(failure);
            terminal.out().println(Text.of("cli.test.failed", name, reason(failure)));
        }
    }

    private static String reason(Throwable failure) {
        if (failure instanceof BadInput bad) {
            return bad.problems().get(0).describe().text();
        }
        return failure instanceof LinkageError ? Text.of("cli.test.noLibrary") : failure.toString();
    }

    private static String readSamples() throws BadInput {
        for (String name : Samples.names()) {
            Samples.read(name).sound();
        }
        return Text.of("cli.test.read", Samples.names().size());
    }

    private static Project smallProject(String... settings) throws BadInput {
        return new Overrides(Optional.empty(), List.of(settings), DataImport.of(List.of()), OptionalInt.of(STEPS))
                .applyTo(Samples.read(Samples.names().get(0)))
                .sound();
    }

    /** A study would quietly turn to another solver, which here is a failure. */
    private static String solve(Solvers.Choice solver) throws BadInput, NoPlan {
        if (solver == Solvers.Choice.HIGHS && Highs.load(Highs.libraryName()).isEmpty()) {
            throw new UnsatisfiedLinkError(Highs.libraryName());
        }
        var project = smallProject("study.method=least-cost");
        var result = Study.run(project, Request.PLAIN.on(solver), Watcher.NONE);
        double cost = result.plan().ledger().totalCost();
        double expected = Study.run(project, Request.PLAIN.on(Solvers.Choice.INTERIOR), Watcher.NONE)
                .plan()
                .ledger()
                .totalCost();
        if (result.tally().fallbacks() > 0 || Math.abs(cost - expected) > TOLERANCE * Math.max(1, Math.abs(expected))) {
            throw new IllegalStateException(
                    Text.of("cli.test.disagrees", Numbers.exact(cost), Numbers.exact(expected)));
        }
        return Text.of(
                "cli.test.solved",
                STEPS,
                Numbers.money(cost, project.economics().currency()));
    }

    private String writeReports() throws BadInput, NoPlan, IOException {
        var result = Study.run(smallProject(), Request.PLAIN.surveying(), Watcher.NONE);
        String occasion = Text.of("cli.test.occasion");
        Path report = Files.createDirectories(folder.path()).resolve("self-test.pdf");
        Exports.write(report, () -> Report.of(result, occasion));
        Exports.write(report.resolveSibling("self-test.xlsx"), () -> Spreadsheets.workbook(result, occasion));
        return report.toString();
    }
}
