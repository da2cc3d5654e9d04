package entente.cli;

import entente.io.Exports;
import entente.present.Summary;
import entente.present.chart.life.Fronts;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.report.MissingLetters;
import entente.report.Report;
import entente.report.Spreadsheets;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.front.CostFront;
import entente.study.methods.Methods;
import entente.study.methods.Study;
import entente.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code entente report}: solves with all comparisons, and writes a PDF report or a workbook. */
@Command(name = "report", resourceBundle = "entente.text.usage", sortOptions = false, abbreviateSynopsis = true)
final class ReportCommand extends SolveCommand {
    @Option(names = "--out", paramLabel = "FILE", required = true)
    List<Path> out = new ArrayList<>();

    private final List<String> leftOut = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    ReportCommand(Terminal terminal, BooleanSupplier interrupted) {
        super(terminal, interrupted);
    }

    private static boolean ends(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    @Override
    Result solve(Project project, Request request, Watcher watcher) throws NoPlan, BadInput {
        for (Path file : out) {
            if (!ends(file, ".pdf") && !ends(file, ".xlsx")) {
                throw new BadInput("--out", file.toString(), Text.of("cli.notAReport"));
            }
            Exports.checkPlace(file);
        }
        // Drawing needs no screen, and must not look for one.
        System.setProperty("java.awt.headless", "true");
        var result = super.solve(project, request.surveying(), watcher);
        String occasion = occasion(project).text();
        boolean compares = options.variant == null
                && !CostFront.in(result).isEmpty()
                && out.stream().anyMatch(file -> ends(file, ".pdf"));
        var fronts = compares ? withVariants(project, result, request, watcher) : Fronts.of(result);
        for (Path file : out) {
            MissingLetters.writeAndWarn(
                            file,
                            () -> ends(file, ".pdf")
                                    ? Report.of(result, occasion, fronts)
                                    : Spreadsheets.workbook(result, occasion))
                    .ifPresent(warnings::add);
        }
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
        if (!result.isComplete()) {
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
