package entente.report;

import entente.files.project.ProjectWriter;
import entente.present.section.MinutesText;
import entente.present.section.TermSheetText;
import entente.project.Aged;
import entente.project.secrecy.Audience;
import entente.study.Run;
import entente.text.Text;
import java.io.IOException;
import java.util.Locale;

/** A deal as a PDF to sign. */
public final class TermSheet {
    private TermSheet() {}

    /** Every page has the deal's reference, by which the parties can see that their papers belong together. */
    public static byte[] of(Run deal, MinutesText room, Audience audience) throws IOException {
        var project = deal.result().project();
        String title = TermSheetText.title(project);
        String reference = ProjectWriter.fingerprint(Aged.asWritten(project))
                .substring(0, 8)
                .toUpperCase(Locale.ROOT);
        return Typesetter.pdf(
                title,
                Text.of("shared.sheet.reference", reference) + "  ·  " + title,
                "",
                TermSheetText.blocks(deal, room, audience));
    }
}
