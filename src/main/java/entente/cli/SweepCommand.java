package entente.cli;

import entente.files.runs.SweepFile;
import entente.files.runs.SweepJournal;
import entente.files.runs.SweepRecord;
import entente.io.FailedWrite;
import entente.present.chart.sweep.SweepTables;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.study.Request;
import entente.study.sweep.Sweep;
import entente.study.sweep.Sweeper;
import entente.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code entente sweep}: solves a project at many values of its numbers. Every point is saved as it ends, so the same command resumes. */
@Command(name = "sweep", resourceBundle = "entente.text.usage", sortOptions = false, abbreviateSynopsis = true)
final class SweepCommand implements Callable<Integer> {
    private static final Pattern PART = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    @Option(names = "--vary", paramLabel = "ID.PARAMETER=FROM:TO:STEP", required = true)
    List<String> varied = new ArrayList<>();

    @Option(names = "--one-at-a-time")
    boolean isOneAtATime;

    @Option(names = "--part", paramLabel = "K/N")
    String part = "1/1";

    @Option(names = "--out", paramLabel = "FILE", descriptionKey = "sweepFile")
    @Nullable
    Path out;

    @Option(names = "--time-limit", paramLabel = "SECONDS")
    @Nullable
    String timeLimit;

    @Mixin
    ProjectOptions options = new ProjectOptions();

    private final Terminal terminal;
    private final BooleanSupplier interrupted;

    SweepCommand(Terminal terminal, BooleanSupplier interrupted) {
        this.terminal = terminal;
        this.interrupted = interrupted;
    }

    @Override
    public Integer call() throws BadInput {
        double allowedSeconds = StageLog.allowedSeconds(timeLimit);
        var share = PART.matcher(part.strip());
        int own = share.matches() ? Integer.parseInt(share.group(1)) : 0;
        int parts = own > 0 ? Integer.parseInt(share.group(2)) : 0;
        if (own < 1 || own > parts) {
            throw new BadInput("--part", "", Text.of("cli.notAPart", Text.quoted(part)));
        }
        var job = options.load();
        var sweep = sweep(job.loaded().sound());
        Terminal.list(job.loaded().problems(), terminal.err());
        var file = out != null
                ? new SweepFile(named(out))
                : SweepFile.beside(options.file, sweep, parts > 1 ? "-part-" + own + "-of-" + parts : "-unfinished");
        return solve(sweep, file, job.request(), own, parts, new StageLog(terminal, interrupted, allowedSeconds));
    }

    private int solve(Sweep sweep, SweepFile file, Request request, int own, int parts, StageLog log) throws BadInput {
        // Without --out and --part the answer is what is printed, and the file serves only to resume.
        boolean isFileWanted = out != null || parts > 1;
        var journal = new SweepJournal(file, SweepRecord.empty(sweep), terminal::warnUnsaved);
        var refusal = journal.open();
        if (refusal.isPresent() && isFileWanted) {
            throw refusal.get();
        }
        refusal.ifPresent(terminal::warnUnsaved);

        var known = journal.record();
        var missing = known.missing(own, parts);
        var done = new AtomicInteger(sweep.size() - known.missing(1, 1).size());
        int due = done.get() + missing.size();
        if (done.get() > 0) {
            terminal.err().println(Text.of("cli.sweep.resumed", done.get()));
        }
        var listener = SweepRecord.listener(
                sweep,
                (point, outcome) -> {
                    journal.add(point, outcome);
                    terminal.err()
                            .println(Text.of(
                                    "cli.sweep.point",
                                    done.incrementAndGet(),
                                    due,
                                    SweepTables.place(sweep, point),
                                    SweepTables.outcome(sweep, outcome)));
                },
                terminal::trace);
        boolean isWhole = new Sweeper(sweep, request, listener).solve(missing, log);

        var unsaved = journal.finish();
        var record = journal.record();
        boolean isFileNeeded = isFileWanted || !record.missing(own, parts).isEmpty();
        if (unsaved.isEmpty() && isFileNeeded) {
            terminal.err().println(Text.of(isWhole ? "window.saved" : "cli.sweep.resume", file.path()));
        } else if (unsaved.isEmpty()) {
            discard(file);
        }
        // A project in a read-only folder, such as an installed sample, can be swept without a file.
        return print(
                terminal, record, !isWhole, unsaved.filter(failure -> isFileNeeded || failure instanceof FailedWrite));
    }

    private void discard(SweepFile file) {
        try {
            file.delete();
        } catch (BadInput kept) {
            terminal.err().println(Text.of("cli.warning", kept.problems().get(0).describe()));
        }
    }

    static Path named(Path out) throws BadInput {
        if (!SweepFile.isNamedSo(out)) {
            throw new BadInput("--out", out.toString(), Text.of("cli.notASweep"));
        }
        return out;
    }

    private Sweep sweep(Project project) throws BadInput {
        var axes = new ArrayList<Sweep.Axis>();
        for (String typed : varied) {
            axes.add(Sweep.Axis.read(project, "--vary", typed));
        }
        return Sweep.checked(project, "--vary", axes, isOneAtATime);
    }

    /** Prints the points, also where they could not be saved, and returns the exit status. */
    static int print(Terminal terminal, SweepRecord record, boolean isStopped, Optional<BadInput> unsaved) {
        if (!terminal.json()) {
            terminal.out().print("\n" + TextTable.of(SweepTables.points(record)));
            terminal.out().flush();
        }
        long crashed = record.points().values().stream()
                .filter(SweepRecord::hasCrashed)
                .count();
        if (crashed > 0) {
            terminal.err().println(Text.of("cli.warning", Text.of("cli.sweep.crashed", crashed)));
        }
        var json = record.json(isStopped);
        if (unsaved.isPresent()) {
            return terminal.failToSave(unsaved.get(), json);
        }
        terminal.printJson(json);
        return switch (json.path("status").asText()) {
            case "stopped" -> ExitStatus.STOPPED;
            case "infeasible" -> ExitStatus.INFEASIBLE;
            case "error" -> ExitStatus.FAULT;
            default -> ExitStatus.DONE;
        };
    }
}
