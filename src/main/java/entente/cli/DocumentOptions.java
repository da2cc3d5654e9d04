package entente.cli;

import entente.files.runs.RunFolder;
import entente.files.runs.SittingFile;
import entente.present.section.MinutesText;
import entente.present.section.TermSheetText;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.contract.Actor;
import entente.project.secrecy.Audience;
import entente.study.Run;
import entente.text.Suggestions;
import entente.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code entente report} that say which document is written, and for whom. */
final class DocumentOptions {
    private static final String EVERYONE = "everyone";

    @Option(names = "--for", paramLabel = "ACTOR|everyone")
    @Nullable
    String reader;

    @Option(names = "--term-sheet")
    boolean isTermSheet;

    @Option(names = "--proposal", paramLabel = "NAME")
    @Nullable
    String proposal;

    @Option(names = "--minutes")
    boolean isMinutes;

    boolean isOnlyPdf() {
        return isTermSheet || isMinutes;
    }

    /** Without {@code --for}, a report is the facilitator's, and a term sheet is the common one. */
    Audience audience(Project project) throws BadInput {
        if (isTermSheet && !TermSheetText.suits(project)) {
            throw new BadInput("--term-sheet", "", Text.of("cli.noDealToSign"));
        } else if (reader == null) {
            return isTermSheet ? Audience.EVERYONE : Audience.FACILITATOR;
        }
        return reader.equals(EVERYONE) ? Audience.EVERYONE : Audience.of(party(project.inForce(), reader));
    }

    /** The minutes for everyone hold what the room has seen. */
    Audience audienceOfMinutes(Project project) throws BadInput {
        return EVERYONE.equals(reader) ? Audience.inRoom(project.study().openness()) : audience(project);
    }

    /** An id goes before a name. A name that several actors share is refused. */
    static Actor party(Project project, String name) throws BadInput {
        var named = project.actors().stream()
                .filter(actor -> actor.name().equalsIgnoreCase(name))
                .toList();
        return project.find(name, Actor.class)
                .or(() -> named.stream().filter(any -> named.size() == 1).findFirst())
                .orElseThrow(() -> new BadInput(
                        "--for",
                        "",
                        Text.of(
                                "cli.unknownParty",
                                Text.quoted(name),
                                Suggestions.remedy(
                                        name,
                                        project.actors().stream().map(Actor::id).toList()))));
    }

    /** The latest proposal of that name. */
    Optional<Run> keptProposal(Path file) throws BadInput {
        if (proposal == null) {
            return Optional.empty();
        }
        String wanted = proposal;
        var all = proposals(file);
        var names = all.stream().map(run -> run.title().text()).toList();
        return Optional.of(all.stream()
                .filter(run -> run.title().text().equals(wanted))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new BadInput(
                        "--proposal",
                        "",
                        names.isEmpty()
                                ? Text.of(
                                        "cli.noProposals",
                                        RunFolder.beside(file).path())
                                : Text.of(
                                        "cli.unknownProposal",
                                        Text.quoted(wanted),
                                        Suggestions.remedy(wanted, names)))));
    }

    private static List<Run> proposals(Path file) throws BadInput {
        var folder = RunFolder.beside(file);
        var all = new ArrayList<Run>();
        try {
            for (String id : folder.ids()) {
                all.add(folder.read(id));
            }
        } catch (IOException damaged) {
            throw new BadInput(
                    folder.path().toString(), "", Text.of("cli.roomUnreadable", String.valueOf(damaged.getMessage())));
        }
        return all.stream()
                .filter(Run::isProposal)
                .sorted(Comparator.comparing(Run::time))
                .toList();
    }

    MinutesText minutes(ProjectOptions options) throws BadInput {
        var saved = savedRoom(options);
        if (isTermSheet || proposal != null || saved.isEmpty()) {
            throw new BadInput(
                    "--minutes",
                    "",
                    saved.isEmpty()
                            ? Text.of(
                                    "cli.noProposals",
                                    RunFolder.beside(options.file).path())
                            : Text.of("cli.minutesAlone"));
        }
        return saved;
    }

    /** The negotiation that the window has saved beside the project. */
    static MinutesText savedRoom(ProjectOptions options) throws BadInput {
        var drawn = options.load(Optional.empty()).loaded().sound();
        var file = SittingFile.beside(options.file);
        try {
            var sitting = file.read();
            var project = sitting.variant()
                    .map(drawn.variants()::get)
                    .map(variant -> variant.applyTo(drawn))
                    .orElse(drawn);
            return new MinutesText(project, sitting.minutes(), proposals(options.file));
        } catch (IOException damaged) {
            throw new BadInput(
                    file.path().toString(), "", Text.of("cli.roomUnreadable", String.valueOf(damaged.getMessage())));
        }
    }
}
