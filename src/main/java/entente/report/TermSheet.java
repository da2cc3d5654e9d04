package entente.report;

import entente.present.Summary;
import entente.present.chart.Lettering;
import entente.present.chart.Shade;
import entente.present.chart.Typeface;
import entente.present.section.AssumptionsSection;
import entente.present.section.Output;
import entente.present.section.Showing;
import entente.present.table.Accounts;
import entente.present.table.DealTables;
import entente.present.table.FootprintTables;
import entente.present.table.InvestorTables;
import entente.present.table.ResultTables;
import entente.present.table.ScenarioTables;
import entente.present.table.SigningTables;
import entente.present.table.StageTables;
import entente.present.table.TermTables;
import entente.project.Names;
import entente.study.Result;
import entente.study.Run;
import entente.study.explain.Spread;
import entente.study.verdict.Verdict;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;

/** An agreed proposal as a PDF to sign. */
public final class TermSheet {
    private static final Shade SHADE = Shade.LIGHT;
    private static final double SIGNATURE_HEIGHT = 44;

    private TermSheet() {}

    public static byte[] of(Run proposal) throws IOException {
        var result = proposal.result();
        var project = result.project();
        var summary = new Summary(result);
        String name = Names.of(project, project.about()).text();
        String title = Text.of("room.sheet.title", name);
        try (var pdf = new Pdf(title)) {
            var pages = new Pages(
                    pdf, UserText.oneLine(title + "  ·  " + proposal.title().text()));
            pages.chapter(title, SHADE.accent());
            pages.note(Text.of(
                    "room.sheet.occasion",
                    Text.quoted(proposal.title().text()),
                    Numbers.moment(proposal.time(), ZoneId.systemDefault())));
            for (String paragraph : proposal.note().lines().toList()) {
                pages.paragraph(paragraph);
            }
            pages.space();
            pages.write(summary.verdict(), Typeface.SEMI_BOLD, 13, SHADE.accent(), 4);
            pages.paragraph(summary.totals());
            for (String reason : summary.reasons()) {
                pages.paragraph(reason);
            }
            for (String note : summary.notes()) {
                pages.paragraph(note);
            }
            pages.space();
            if (project.hasPeriods()) {
                pages.table(new StageTables(result.plan()).additions());
                pages.table(new StageTables(result.plan()).periods());
            } else {
                pages.table(DealTables.builds(result.plan()));
            }
            pages.table(new Accounts(result.plan()).contracts(contract -> !contract.isClosed()));
            var terms = new TermTables(result.plan());
            for (String sentence : terms.sentences()) {
                pages.paragraph(sentence);
            }
            pages.table(terms.parts());
            pages.table(new FootprintTables(result.plan()).deliveries());
            pages.table(new ResultTables(result).outcomes());
            pages.table(new SigningTables(result).gains());
            pages.table(new InvestorTables(result).support());
            pages.table(ScenarioTables.stakes(new Spread(result)));
            pages.table(DealTables.emissions(result.plan()));
            Report.set(new AssumptionsSection().blocks(Showing.of(result, ""), Output.REPORT), pages);
            signatures(result, pages);
            return pdf.finish();
        }
    }

    private static void signatures(Result result, Pages pages) throws IOException {
        var project = result.project();
        pages.need(Math.min(700, 70 + (SIGNATURE_HEIGHT + 14) * project.actors().size()));
        pages.write(Text.of("room.sheet.signatures"), Typeface.SEMI_BOLD, 15, SHADE.ink(), 4);
        pages.paragraph(Text.of(
                switch (new Verdict(result).grade()) {
                    case REFUSED -> "room.sheet.signatures.refused";
                    case BETTER_ALONE, UNSTABLE -> "room.sheet.signatures.betterOutside";
                    default -> "room.sheet.signatures.note";
                }));
        for (var actor : project.actors()) {
            pages.draw(SIGNATURE_HEIGHT, picture -> {
                String name = Names.of(project, actor).text();
                var font = Typeface.SEMI_BOLD.at(9.5f, name);
                Lettering.draw(picture, Lettering.fitted(name, font, Pages.WIDTH), font, SHADE.ink(), 0, 10);
                var blanks = List.of("name", "date", "signature");
                double width = Pages.WIDTH / blanks.size();
                for (int i = 0; i < blanks.size(); i++) {
                    picture.setPaint(SHADE.faintInk());
                    picture.fill(new Rectangle2D.Double(i * width, SIGNATURE_HEIGHT - 4, width - 14, 0.5));
                    Lettering.draw(
                            picture,
                            Text.of("room.sheet." + blanks.get(i)),
                            Typeface.REGULAR.at(7.5f),
                            SHADE.faintInk(),
                            i * width,
                            SIGNATURE_HEIGHT + 5);
                }
            });
        }
    }
}
