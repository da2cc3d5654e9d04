package entente.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import entente.io.Exports;
import entente.present.Summary;
import entente.present.chart.life.Fronts;
import entente.present.section.Showing;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.report.MissingLetters;
import entente.report.Report;
import entente.report.Spreadsheets;
import entente.report.TermSheet;
import entente.study.Inquiry;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Run;
import entente.study.Watcher;
import entente.study.front.CostFront;
import entente.study.methods.Methods;
import entente.study.methods.Study;
import entente.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code entente report}: solves, and writes a report, a brief, a workbook or a term sheet. The minutes and a kept proposal need no solve. */
@Command(name = "report", resourceBundle = "entente.text.usage", sortOptions = false, abbreviateSynopsis = true)
final class ReportCommand extends SolveCommand {
    @Option(names = "--out", paramLabel = "FILE", required = true)
    List<Path> out = new ArrayList<>();

    @Mixin
    DocumentOptions document = new DocumentOptions();

    private final List<String> leftOut = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final Terminal terminal;
    private boolean isUnfinished;

    ReportCommand(Terminal terminal, BooleanSupplier interrupted) {
        super(terminal, interrupted);
        this.terminal = terminal;
    }

    private static boolean ends(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    @Override
    public Integer call() throws BadInput {
        for (Path file : out) {
            if (!ends(file, ".pdf") && (document.isOnlyPdf() || !ends(file, ".xlsx"))) {
                throw new BadInput(
                        "--out", file.toString(), Text.of(document.isOnlyPdf() ? "cli.notAPdf" : "cli.notAReport"));
            }
            Exports.checkPlace(file);
        }
        // Drawing needs no screen, and must not look for one.
        System.setProperty("java.awt.headless", "true");
        return document.isMinutes ? writeMinutes() : super.call();
    }

    private int writeMinutes() throws BadInput {
        var saved = document.savedRoom(options);
        var audience = document.audienceOfMinutes(saved.project());
        write(file -> Report.minutes(saved, audience));
        Terminal.list(warnings, terminal.err());
        var json = JsonNodeFactory.instance.objectNode().put("status", "written");
        out.forEach(file -> json.withArray("files").add(file.toString()));
        if (!terminal.json()) {
            out.forEach(file -> terminal.out().println(Text.of("window.saved", file)));
        }
        terminal.printJson(json);
        return ExitStatus.DONE;
    }

    private interface Writing {
        byte[] bytes(Path file) throws IOException;
    }

    private void write(Writing writing) throws BadInput {
        for (Path file : out) {
            MissingLetters.writeAndWarn(file, () -> writing.bytes(file)).ifPresent(warnings::add);
        }
    }

    @Override
    Result solve(Project project, Request request, Watcher watcher) throws NoPlan, BadInput {
        var kept = document.keptProposal(options.file);
        var audience = document.audience(kept.map(run -> run.result().project()).orElse(project));
        boolean isWhole = audience.seesEverything();
        var run = kept.isPresent()
                ? kept.get()
                : new Run(
                        Run.freshId(),
                        occasion(project),
                        "",
                        Instant.now(),
                        super.solve(project, isWhole ? request.surveying() : request.asking(Inquiry.GROUPS), watcher));
        var result = run.result();
        isUnfinished = isWhole && kept.isEmpty() && !result.isComplete();
        if (document.isTermSheet) {
            write(file -> TermSheet.of(run, audience));
            return result;
        }
        boolean compares = isWhole
                && options.variant == null
                && !CostFront.in(result).isEmpty()
                && out.stream().anyMatch(file -> ends(file, ".pdf"));
        var showing = Showing.of(result, run.title().text())
                .to(audience)
                .among(compares ? withVariants(project, result, request, watcher) : Fronts.of(result));
        write(file -> ends(file, ".pdf") ? Report.of(showing) : Spreadsheets.workbook(showing));
        return result;
    }

    /** The base project's front, and that of each variant that has one. */
    private Fronts withVariants(Project drawn, Result base, Request request, Watcher watcher) throws BadInput {
        var all = new ArrayList<>(List.of(new Fronts.Named(Text.of("window.baseProject"), CostFront.in(base))));
        for (var variant : drawn.variants().values()) {
            var loaded = options.load(Optional.of(variant.id())).loaded();
            try {
                if (loaded.sound().study().method() == Methods.PARETO) {
                    all.add(new Fronts.Named(
                            variant.labelIn(drawn),
                            CostFront.in(Study.run(loaded.project(), Request.PLAIN.on(request.solver()), watcher))));
                }
            } catch (NoPlan | BadInput without) {
                leftOut.add(Text.of("cli.frontLeftOut", Text.quoted(variant.name()), variant.id()));
            }
        }
        return new Fronts(all, base.project().study());
    }

    @Override
    String words(Result result, double seconds) {
        var lines = new ArrayList<>(List.of(new Summary(result).verdict()));
        if (isUnfinished) {
            lines.add(Text.of("cli.reportIncomplete"));
        }
        lines.addAll(leftOut);
        out.forEach(file -> lines.add(Text.of("window.saved", file)));
        return String.join(System.lineSeparator(), lines) + System.lineSeparator();
    }

    @Override
    List<Problem> warnings() {
        return warnings;
    }
}
