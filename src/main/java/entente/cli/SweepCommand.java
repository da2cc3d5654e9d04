package entente.cli;

import com.fasterxml.jackson.databind.JsonNode;
import entente.files.runs.SweepFile;
import entente.files.runs.SweepRecord;
import entente.present.chart.sweep.SweepTables;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.study.sweep.Sweep;
import entente.study.sweep.Sweeper;
import entente.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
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
    public Integer call() throws BadInput, IOException {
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
        var points = new TreeMap<Integer, JsonNode>();
        boolean isKept = resume(file, sweep, points);
        var missing = new SweepRecord(sweep, points).missing(own, parts);
        int due = points.size() + missing.size();
        boolean isWhole = new Sweeper(sweep, job.request(), SweepRecord.listener(sweep, (point, outcome) -> {
                    points.put(point, outcome);
                    if (isKept) {
                        append(file, outcome);
                    }
                    terminal.err()
                            .println(Text.of(
                                    "cli.sweep.point",
                                    points.size(),
                                    due,
                                    SweepTables.place(sweep, point),
                                    SweepTables.outcome(sweep, outcome)));
                }))
                .solve(missing, new StageLog(terminal, interrupted, allowedSeconds));
        if (isKept && isWhole && out == null && parts == 1) {
            Files.delete(file.path());
        } else if (isKept) {
            terminal.err().println(Text.of(isWhole ? "window.saved" : "cli.sweep.resume", file.path()));
        }
        return print(terminal, new SweepRecord(sweep, points), !isWhole);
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

    /** Returns whether points can be saved. A sweep that was not told where to go runs without. */
    private boolean resume(SweepFile file, Sweep sweep, Map<Integer, JsonNode> points) throws BadInput {
        try {
            points.putAll(file.resume(SweepRecord.empty(sweep)).points());
        } catch (BadInput refused) {
            if (out != null) {
                throw refused;
            }
            terminal.err()
                    .println(
                            Text.of("cli.warning", Text.of("cli.sweep.unsaved", String.valueOf(refused.getMessage()))));
            return false;
        }
        if (!points.isEmpty()) {
            terminal.err().println(Text.of("cli.sweep.resumed", points.size()));
        }
        return true;
    }

    private void append(SweepFile file, JsonNode point) {
        try {
            file.append(point);
        } catch (IOException failure) {
            terminal.err().println(Text.of("cli.warning", Text.of("cli.sweep.unsaved", failure.toString())));
        }
    }

    static int print(Terminal terminal, SweepRecord record, boolean isStopped) {
        var json = record.json(isStopped);
        terminal.printJson(json);
        if (!terminal.json()) {
            terminal.out().print("\n" + TextTable.of(SweepTables.points(record)));
        }
        return isStopped
                ? ExitStatus.STOPPED
                : json.path("status").asText().equals("infeasible") ? ExitStatus.INFEASIBLE : ExitStatus.DONE;
    }
}
