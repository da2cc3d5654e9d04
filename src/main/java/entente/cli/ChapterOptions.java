package entente.cli;

import entente.io.TextFiles;
import entente.present.section.Section;
import entente.present.section.Sections;
import entente.project.Annotations;
import entente.project.ReportSettings;
import entente.project.check.BadInput;
import entente.report.Logo;
import entente.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code entente report} that change the project's own choices for its report, for one run. */
final class ChapterOptions {
    @Option(names = "--with", paramLabel = "CHAPTER", split = ",")
    List<String> added = new ArrayList<>();

    @Option(names = "--without", paramLabel = "CHAPTER", split = ",")
    List<String> leftOut = new ArrayList<>();

    @Option(names = "--author", paramLabel = "NAME")
    @Nullable
    String author;

    @Option(names = "--logo", paramLabel = "PICTURE")
    @Nullable
    Path logo;

    @Option(names = "--preface", paramLabel = "FILE")
    @Nullable
    Path preface;

    Annotations applyTo(Annotations annotations) throws BadInput {
        var own = annotations.report();
        var chapters = new HashMap<>(own.chapters());
        var known = Sections.optional().stream().map(Section::key).toList();
        for (String key : Stream.concat(added.stream(), leftOut.stream()).toList()) {
            if (!known.contains(key)) {
                throw new BadInput(
                        added.contains(key) ? "--with" : "--without",
                        "",
                        Text.of("cli.unknownChapter", Text.quoted(key), Text.either(known)));
            }
            chapters.put(key, !leftOut.contains(key));
        }
        return annotations.with(new ReportSettings(
                author == null ? own.author() : author,
                preface == null ? own.text() : TextFiles.read(preface),
                logo == null ? own.logo() : Logo.read(logo),
                chapters));
    }
}
