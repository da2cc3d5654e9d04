package entente.present.section;

import entente.negotiation.Minutes;
import entente.negotiation.terms.Move;
import entente.negotiation.terms.TermChanges;
import entente.present.chart.Shade;
import entente.present.shared.MoveWords;
import entente.present.shared.SideBySide;
import entente.present.table.DisplayTable;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.project.edit.Knob;
import entente.project.parameter.Parameter;
import entente.project.secrecy.Audience;
import entente.study.Run;
import entente.text.Numbers;
import entente.text.Text;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The record of a negotiation: its proposals side by side, and every move in order.
 *
 * @param project the one that the moves lie over
 * @param proposals the oldest first
 */
public record MinutesText(Project project, Minutes minutes, List<Run> proposals) {

    /** For a deal that no room has negotiated. */
    public static MinutesText none(Project project) {
        return new MinutesText(project, Minutes.NONE, List.of());
    }

    /** What the room has moved on the way to this deal, as far as everyone may know it. */
    List<MoveWords.Line> publicMoves(Run deal) {
        var moved = minutes.journal().knobs();
        var changes = TermChanges.between(project, deal.result().project())
                .only(change -> moved.contains(new Knob(change.element(), change.parameter())));
        var words = new MoveWords(project, Audience.EVERYONE, List.of());
        return Move.between(project, TermChanges.NONE, changes).stream()
                .flatMap(move -> words.line(move).stream())
                .toList();
    }

    public boolean isEmpty() {
        return proposals.isEmpty() && minutes.journal().entries().isEmpty();
    }

    public String title() {
        return Text.of("shared.minutes.title", Names.of(project, project.about()));
    }

    /** As a document of its own. */
    public List<Block> blocks(Audience audience) {
        var content = new Content(Output.REPORT);
        content.add(new Block.Handout(Showing.marking(project, audience)));
        content.add(new Block.Chapter(title(), Shade.LIGHT.accent()));
        write(audience, content);
        return content.blocks();
    }

    void write(Audience audience, Content content) {
        content.paragraph(Text.of("shared.minutes.parties", Names.all(project, project.actors())));
        proposals.stream()
                .filter(run -> !run.note().isBlank())
                .forEach(run -> content.paragraph(Text.of("common.problem", run.title(), run.note())));
        content.gap();
        DossierSection.compare(proposals.stream().map(SideBySide.Column::of).toList(), audience, content);
        content.table(journal(audience));
    }

    private DisplayTable journal(Audience audience) {
        var words = new MoveWords(project, audience, minutes.pinned());
        var rows = new ArrayList<List<Cell>>();
        for (var entry : minutes.journal().entries()) {
            String proposal = proposals.stream()
                    .filter(run -> run.id().equals(entry.proposal()))
                    .findFirst()
                    .map(run -> Text.quoted(run.title().text()))
                    .orElse(Text.of("shared.minutes.deleted"));
            var lines = entry.moves().isEmpty()
                    ? List.of(new MoveWords.Line(entry.proposal().isEmpty() ? "" : proposal, "", ""))
                    : words.lines(entry.moves());
            for (int i = 0; i < lines.size(); i++) {
                var line = lines.get(i);
                rows.add(List.of(
                        Cell.of(i > 0 ? "" : Numbers.shortMoment(entry.time(), ZoneId.systemDefault())),
                        Cell.of(i > 0 ? "" : Text.of("shared.event." + Parameter.keyword(entry.event()))),
                        Cell.of(line.what()),
                        Cell.of(line.before()),
                        Cell.of(line.after()).stressed()));
            }
        }
        return new DisplayTable(
                Text.of("shared.minutes.journal"),
                "",
                Stream.of("when", "event", "what", "before", "after")
                        .map(key -> Text.of("shared.heading." + key))
                        .toList(),
                rows);
    }
}
