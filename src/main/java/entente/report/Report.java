package entente.report;

import entente.present.chart.Shade;
import entente.present.chart.Typeface;
import entente.present.chart.life.Fronts;
import entente.present.section.Block;
import entente.present.section.Output;
import entente.present.section.Sections;
import entente.present.section.Showing;
import entente.project.Names;
import entente.study.Result;
import entente.text.UserText;
import java.io.IOException;
import java.util.List;

/** The PDF report: every section of a result, set on pages. */
public final class Report {
    private static final Shade SHADE = Shade.LIGHT;

    private Report() {}

    /** The occasion says which run this is: its variant, its method, and any other plan that is shown. */
    public static byte[] of(Result result, String occasion) throws IOException {
        return of(result, occasion, Fronts.of(result));
    }

    /** The same, with the result's front among others. */
    public static byte[] of(Result result, String occasion, Fronts fronts) throws IOException {
        String name = Names.of(result.project(), result.project().about()).text();
        try (var pdf = new Pdf(name)) {
            set(
                    Sections.blocks(new Showing(result, occasion, fronts), Output.REPORT),
                    new Pages(pdf, UserText.oneLine(name + "  ·  " + occasion)));
            return pdf.finish();
        }
    }

    static void set(List<Block> blocks, Pages pages) throws IOException {
        for (var block : blocks) {
            if (block instanceof Block.Chapter chapter) {
                pages.chapter(chapter.title(), chapter.colour());
            } else if (block instanceof Block.Words words) {
                set(words, pages);
            } else if (block instanceof Block.Gap) {
                pages.space();
            } else if (block instanceof Block.Table table) {
                pages.table(table.table());
            } else if (block instanceof Block.Chart chart) {
                pages.figure(chart.figure().apply(SHADE), chart.extraHeight());
            } else if (block instanceof Block.Network network) {
                var picture = new NetworkPicture(network.diagram());
                pages.draw(picture.height(), picture::draw);
            }
        }
    }

    private static void set(Block.Words words, Pages pages) throws IOException {
        switch (words.style()) {
            case VERDICT -> pages.write(words.text(), Typeface.SEMI_BOLD, 15, SHADE.accent(), 4);
            case LEAD -> pages.write(words.text(), Typeface.REGULAR, 11, SHADE.ink(), 8);
            case KEY_FIGURES -> pages.write(words.text(), Typeface.SEMI_BOLD, 13, SHADE.ink(), 4);
            case HEADING -> pages.heading(words.text());
            case PARAGRAPH -> pages.paragraph(words.text());
            case NOTE -> pages.note(words.text());
        }
    }
}
