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
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Sets blocks as a PDF. */
final class Typesetter {
    private static final Shade SHADE = Shade.LIGHT;
    private static final double SIGNATURE_HEIGHT = 24;
    private static final double NAME_WIDTH = 135;

    private static final double QUESTION_WIDTH = 110;
    private static final double LOGO_WIDTH = 150;
    private static final double LOGO_HEIGHT = 40;

    private final Pdf pdf;
    private final Pages pages;
    private final List<Block> rest;
    private final List<Contents> contents = new ArrayList<>();

    private Typesetter(Pdf pdf, String footer, List<Block> blocks) throws IOException {
        this.pdf = pdf;
        pages = new Pages(pdf, UserText.oneLine(footer));
        rest = new ArrayList<>(blocks);
    }

    static byte[] pdf(String title, String footer, String author, List<Block> blocks) throws IOException {
        try (var pdf = new Pdf(title)) {
            if (!author.isBlank()) {
                pdf.setAuthor(UserText.name(author));
            }
            var setter = new Typesetter(pdf, footer, blocks);
            while (!setter.rest.isEmpty()) {
                setter.set(setter.rest.remove(0));
            }
            setter.pages.end();
            for (var each : setter.contents) {
                each.draw(pdf);
            }
            return pdf.finish();
        }
    }

    /** A chart that would leave a gap lets the table after it go first. */
    private void set(Block.Chart chart) throws IOException {
        var figure = chart.figure().apply(SHADE);
        while (pages.leavesGap(figure, chart.extraHeight()) && !rest.isEmpty() && rest.get(0) instanceof Block.Table) {
            set(rest.remove(0));
        }
        pages.figure(figure, chart.extraHeight());
    }

    private void set(Block.Logo logo) throws IOException {
        var image = Logo.picture(logo.base64());
        double scale = Math.min(LOGO_WIDTH / image.getWidth(), LOGO_HEIGHT / image.getHeight());
        pages.draw(scale * image.getHeight() - 34, picture -> {
            picture.translate(Pages.WIDTH - scale * image.getWidth(), -12);
            picture.scale(scale, scale);
            picture.drawImage(image, 0, 0, null);
        });
    }

    private void set(Block.Answer answer) throws IOException {
        double width = Pages.WIDTH - QUESTION_WIDTH;
        var large = Typeface.SEMI_BOLD.at(13, answer.gist());
        var small = Typeface.REGULAR.at(9.5f, answer.detail());
        var gist = answer.gist().isEmpty() ? List.<String>of() : Lettering.wrapped(answer.gist(), large, width);
        var detail = answer.detail().isEmpty() ? List.<String>of() : Lettering.wrapped(answer.detail(), small, width);
        pages.draw(17 * gist.size() + 13 * detail.size(), picture -> {
            picture.setPaint(SHADE.rule());
            picture.fill(new Rectangle2D.Double(0, -1, Pages.WIDTH, 0.5));
            Lettering.draw(picture, answer.question(), Typeface.MEDIUM.at(9.5f), SHADE.faintInk(), 0, 17);
            IntStream.range(0, gist.size())
                    .forEach(
                            i -> Lettering.draw(picture, gist.get(i), large, SHADE.ink(), QUESTION_WIDTH, 18 + 17 * i));
            IntStream.range(0, detail.size())
                    .forEach(i -> Lettering.draw(
                            picture,
                            detail.get(i),
                            small,
                            SHADE.ink(),
                            QUESTION_WIDTH,
                            16 + 17 * gist.size() + 13 * i));
        });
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
            set(chart);
        } else if (block instanceof Block.Network network) {
            new NetworkPicture(network.diagram()).setOn(pages);
        } else if (block instanceof Block.Logo logo) {
            set(logo);
        } else if (block instanceof Block.Answers answers) {
            pages.space();
            for (var answer : answers.answers()) {
                set(answer);
            }
            pages.space();
        } else if (block instanceof Block.Contents) {
            contents.add(Contents.reserve(pages, pdf, (int)
                    rest.stream().filter(Block.Chapter.class::isInstance).count()));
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
