package entente.present.section;

import entente.present.chart.Palette;
import entente.present.chart.Shade;
import entente.present.shared.Agreement;
import entente.present.shared.Disclosure;
import entente.project.Names;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.secrecy.Audience;
import entente.project.secrecy.ResultKind;
import entente.study.Run;
import entente.text.Numbers;
import entente.text.Text;
import java.awt.Color;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/** A deal as papers to sign: a sheet for all, one for the two parties of each contract, and a private annex for each party. */
public final class TermSheetText {
    private final Run deal;
    private final MinutesText room;
    private final Project project;
    private final Content content = new Content(Output.REPORT);

    private TermSheetText(Run deal, MinutesText room) {
        this.deal = deal;
        this.room = room;
        project = deal.result().project();
    }

    /** Whether the result is a deal that parties could sign. */
    public static boolean suits(Project project) {
        return project.study().method().givesDeal()
                && project.inForce().actors().size() > 1;
    }

    /** The common sheet, followed by the contracts and the annexes that the audience may see. */
    public static List<Block> blocks(Run deal, MinutesText room, Audience audience) {
        var text = new TermSheetText(deal, room);
        text.writeCommonSheet();
        new Disclosure(deal.result(), audience).agreements().forEach(text::writeContract);
        text.project.actors().stream()
                .filter(party -> audience.sees(ResultKind.ACCOUNTS, party.id()))
                .forEach(text::writeAnnex);
        return text.content.blocks();
    }

    public static String title(Project project) {
        return Text.of("room.sheet.title", Names.of(project, project.about()));
    }

    private String name(String actor) {
        return Names.ofAccount(project, actor).text();
    }

    private void begin(String marking, String title, Color colour) {
        content.add(new Block.Handout(marking));
        content.add(new Block.Chapter(title, colour));
    }

    private void writeCommonSheet() {
        var shown = new Disclosure(deal.result(), Audience.EVERYONE);
        begin(Showing.marking(project, Audience.EVERYONE), title(project), Shade.LIGHT.accent());
        content.words(
                Block.Style.NOTE,
                Text.of(
                        "room.sheet.occasion",
                        Text.quoted(deal.title().text()),
                        Numbers.day(deal.time(), ZoneId.systemDefault())));
        deal.note().lines().forEach(content::paragraph);
        if (!shown.isSignable()) {
            content.words(Block.Style.KEY_FIGURES, shown.verdict());
            content.gap();
        }
        if (room.minutes().answers().allAgree(deal).equals(Optional.of(false))) {
            content.words(Block.Style.KEY_FIGURES, Text.of("shared.answer.notAll"));
            content.gap();
        }
        content.words(Block.Style.HEADING, Text.of("shared.sheet.parties"));
        content.paragraph(Names.all(project, project.actors()).text() + ".");
        content.gap();
        content.table(shown.builds());
        content.table(shown.supplies());
        content.words(Block.Style.HEADING, Text.of("report.heading.co2"));
        content.paragraph(shown.co2Sentences());
        content.words(Block.Style.HEADING, Text.of("shared.sheet.study"));
        content.paragraph((shown.isSignable() ? shown.verdict() + " " : "") + PublicSection.basis(deal.result()));
        var assumed = room.publicMoves(deal).stream()
                .map(line -> Text.of("common.problem", line.what(), line.after()))
                .toList();
        if (!assumed.isEmpty()) {
            content.paragraph(Text.of("shared.sheet.assumes"));
            assumed.forEach(line -> content.paragraph("– " + line));
        }
        content.add(new Block.Signatures(
                Text.of("shared.sheet.signs"),
                project.actors().stream().map(party -> name(party.id())).toList()));
    }

    private void writeContract(Agreement agreement) {
        var parties = List.of(name(agreement.seller()), name(agreement.buyer()));
        begin(
                Text.of("shared.marking.party", Text.all(parties)),
                agreement.title(),
                Color.decode(Palette.of(project, project.get(agreement.seller(), Actor.class))));
        content.words(
                Block.Style.NOTE,
                Text.of("shared.sheet.contract", Text.quoted(deal.title().text())));
        content.words(Block.Style.HEADING, Text.of("shared.sheet.terms"));
        agreement.terms().forEach(content::paragraph);
        content.paragraph(agreement.duration());
        content.gap();
        content.table(agreement.figures());
        content.paragraph(agreement.footprint());
        content.add(new Block.Signatures(Text.of("shared.sheet.signsContract"), parties));
    }

    private void writeAnnex(Actor party) {
        var showing = Showing.of(deal.result(), "").to(Audience.of(party));
        begin(
                showing.marking(),
                Text.of("shared.sheet.annex", name(party.id())),
                Color.decode(Palette.of(project, party)));
        content.words(
                Block.Style.NOTE,
                Text.of("shared.sheet.annex.note", Text.quoted(deal.title().text())));
        PartySection.writeFigures(showing, party, content);
    }
}
