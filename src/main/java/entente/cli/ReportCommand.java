package entente.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import entente.files.runs.SweepFile;
import entente.files.runs.SweepRecord;
import entente.io.Exports;
import entente.present.Summary;
import entente.present.chart.life.Fronts;
import entente.present.section.Dossier;
import entente.present.section.DossierSection;
import entente.present.section.MinutesText;
import entente.present.section.Showing;
import entente.present.shared.SideBySide;
import entente.project.Project;
import entente.project.Variant;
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
import java.util.stream.Stream;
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

    @Mixin
    ChapterOptions chapters = new ChapterOptions();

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
        var saved = document.minutes(options);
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
        var choices = Dossier.of(chapters.applyTo(project.annotations()));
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
            var room = kept.isPresent() ? DocumentOptions.savedRoom(options) : MinutesText.none(project);
            write(file -> TermSheet.of(run, room, audience));
            return result;
        }
        boolean compares = isWhole
                && options.variant == null
                && !CostFront.in(result).isEmpty()
                && out.stream().anyMatch(file -> ends(file, ".pdf"));
        var showing = Showing.of(result, run.title().text())
                .to(audience)
                .with(isWhole ? filled(choices, run, request, watcher) : choices)
                .among(compares ? withVariants(project, result, request, watcher) : Fronts.of(result));
        write(file -> ends(file, ".pdf") ? Report.of(showing) : Spreadsheets.workbook(showing));
        return result;
    }

    /** With whatever the chosen chapters need: the other variants' results, the saved sweeps, and the saved negotiation. */
    private Dossier filled(Dossier choices, Run own, Request request, Watcher watcher) throws BadInput {
        var sweeps = new ArrayList<SweepRecord>();
        try {
            for (var file : choices.includes(DossierSection.SWEEPS)
                    ? SweepFile.allBeside(options.file)
                    : List.<SweepFile>of()) {
                sweeps.add(file.read());
            }
        } catch (IOException unreadable) {
            throw new BadInput(
                    options.file.toString(),
                    "",
                    Text.of("cli.roomUnreadable", String.valueOf(unreadable.getMessage())));
        }
        var dossier = new Dossier(
                choices.annotations(),
                choices.includes(DossierSection.VARIANTS) ? variants(own, request, watcher) : List.of(),
                sweeps,
                choices.includes(DossierSection.NEGOTIATION)
                        ? Optional.of(DocumentOptions.savedRoom(options))
                        : Optional.empty());
        Stream.of(DossierSection.values())
                .filter(section -> dossier.includes(section) && !section.hasMatter(dossier))
                .forEach(section -> leftOut.add(Text.of("cli.chapterEmpty", section.title())));
        return dossier;
    }

    private List<SideBySide.Column> variants(Run own, Request request, Watcher watcher) throws BadInput {
        var drawn = options.load(Optional.empty()).loaded().project();
        var columns = new ArrayList<SideBySide.Column>();
        for (var variant : Stream.concat(
                        Stream.of(Optional.<Variant>empty()),
                        drawn.variants().values().stream().map(Optional::of))
                .toList()) {
            String name = variant.map(each -> each.labelIn(drawn)).orElse(Text.of("window.baseProject"));
            try {
                var asked = options.load(variant.map(Variant::id)).loaded().sound();
                columns.add(new SideBySide.Column(
                        name,
                        asked.asksTheSameAs(own.result().project())
                                ? own.result()
                                : Study.run(
                                        asked,
                                        Request.PLAIN.on(request.solver()).asking(Inquiry.GROUPS),
                                        watcher)));
            } catch (NoPlan | BadInput without) {
                leftOut.add(Text.of(
                        "cli.variantLeftOut",
                        Text.quoted(name),
                        variant.map(Variant::id).orElse("")));
            }
        }
        return columns;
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
