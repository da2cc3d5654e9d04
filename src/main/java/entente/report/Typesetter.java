package entente.report;

import entente.present.chart.Lettering;
import entente.present.chart.Shade;
import entente.present.chart.Typeface;
import entente.present.section.Block;
import entente.text.Text;
import entente.text.UserText;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Sets blocks as a PDF. */
final class Typesetter {
    private static final Shade SHADE = Shade.LIGHT;
    private static final double SIGNATURE_HEIGHT = 24;
    private static final double NAME_WIDTH = 135;

    private final Pages pages;

    private Typesetter(Pages pages) {
        this.pages = pages;
    }

    static byte[] pdf(String title, String footer, List<Block> blocks) throws IOException {
        try (var pdf = new Pdf(title)) {
            var setter = new Typesetter(new Pages(pdf, UserText.oneLine(footer)));
            for (var block : blocks) {
                setter.set(block);
            }
            setter.pages.end();
            return pdf.finish();
        }
    }

    private void set(Block block) throws IOException {
        if (block instanceof Block.Handout handout) {
            pages.handout(handout.marking());
        } else if (block instanceof Block.Chapter chapter) {
            pages.chapter(chapter.title(), chapter.colour());
        } else if (block instanceof Block.Words words) {
            set(words);
        } else if (block instanceof Block.Gap) {
            pages.space();
        } else if (block instanceof Block.Table table) {
            pages.table(table.table());
        } else if (block instanceof Block.Chart chart) {
            pages.figure(chart.figure().apply(SHADE), chart.extraHeight());
        } else if (block instanceof Block.Network network) {
            var picture = new NetworkPicture(network.diagram());
            pages.draw(picture.height(), picture::draw);
        } else if (block instanceof Block.Signatures signatures) {
            set(signatures);
        }
    }

    private void set(Block.Words words) throws IOException {
        switch (words.style()) {
            case VERDICT -> pages.write(words.text(), Typeface.SEMI_BOLD, 15, SHADE.accent(), 4);
            case LEAD -> pages.write(words.text(), Typeface.REGULAR, 11, SHADE.ink(), 8);
            case KEY_FIGURES -> pages.write(words.text(), Typeface.SEMI_BOLD, 13, SHADE.ink(), 4);
            case HEADING -> pages.heading(words.text());
            case PARAGRAPH -> pages.paragraph(words.text());
            case NOTE -> pages.note(words.text());
        }
    }

    private void set(Block.Signatures signatures) throws IOException {
        pages.space();
        pages.keepTogether(
                50 + (SIGNATURE_HEIGHT + 14) * Math.min(8, signatures.parties().size()));
        pages.heading(Text.of("room.sheet.signatures"));
        pages.paragraph(signatures.note());
        for (String name : signatures.parties()) {
            pages.draw(SIGNATURE_HEIGHT, picture -> drawBlanks(picture, name));
        }
    }

    private static void drawBlanks(Graphics2D picture, String name) {
        var font = Typeface.SEMI_BOLD.at(9.5f, name);
        var lines = Lettering.wrapped(name, font, NAME_WIDTH - 8);
        int shown = Math.min(3, lines.size());
        IntStream.range(0, shown)
                .forEach(i -> Lettering.draw(
                        picture, lines.get(i), font, SHADE.ink(), 0, SIGNATURE_HEIGHT + 11 * (i - shown / 2)));
        var blanks = List.of("name", "date", "signature");
        double[] starts = {NAME_WIDTH, NAME_WIDTH + 130, NAME_WIDTH + 210, Pages.WIDTH + 10};
        for (int i = 0; i < blanks.size(); i++) {
            picture.setPaint(SHADE.faintInk());
            picture.fill(new Rectangle2D.Double(starts[i], SIGNATURE_HEIGHT, starts[i + 1] - starts[i] - 10, 0.5));
            Lettering.draw(
                    picture,
                    Text.of("room.sheet." + blanks.get(i)),
                    Typeface.REGULAR.at(7),
                    SHADE.faintInk(),
                    starts[i],
                    SIGNATURE_HEIGHT + 8);
        }
    }
}
