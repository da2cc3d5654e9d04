package entente.report;

import entente.present.chart.Lettering;
import entente.present.chart.Shade;
import entente.present.chart.Typeface;
import entente.text.Text;
import java.awt.geom.Rectangle2D;
import java.io.IOException;

/** The table of contents, in two columns. Its room is kept first, and it is drawn when the chapters' pages are known. */
record Contents(Pages.Spot spot, int firstBookmark, int count) {
    private static final double LINE = 14;
    private static final double GUTTER = 24;
    private static final double COLUMN = (Pages.WIDTH - GUTTER) / 2;

    /** More chapters than fit on one page are left to the bookmarks. */
    private static final int MOST_LINES = 46;

    static Contents reserve(Pages pages, Pdf pdf, int chapters) throws IOException {
        int count = Math.min(chapters, 2 * MOST_LINES);
        pages.space();
        pages.heading(Text.of("report.contents"));
        return new Contents(
                pages.reserve(LINE * Math.ceil(count / 2.0)), pdf.bookmarks().size(), count);
    }

    void draw(Pdf pdf) throws IOException {
        var marks = pdf.bookmarks().stream().skip(firstBookmark).limit(count).toList();
        int lines = (count + 1) / 2;
        for (int i = 0; i < marks.size(); i++) {
            var box = new Rectangle2D.Double(
                    Pages.MARGIN + (i < lines ? 0 : COLUMN + GUTTER), spot.top() + LINE * (i % lines), COLUMN, LINE);
            var font = Typeface.REGULAR.at(9, marks.get(i).title());
            String page = Integer.toString(marks.get(i).page());
            Lettering.draw(
                    spot.picture(),
                    Lettering.fitted(marks.get(i).title(), font, COLUMN - 24),
                    font,
                    Shade.LIGHT.ink(),
                    box.x,
                    box.y + 10);
            Lettering.draw(
                    spot.picture(),
                    page,
                    font,
                    Shade.LIGHT.faintInk(),
                    box.getMaxX() - Lettering.width(page, font),
                    box.y + 10);
            spot.picture().setPaint(Shade.LIGHT.rule());
            spot.picture().fill(new Rectangle2D.Double(box.x, box.getMaxY() - 0.5, COLUMN, 0.4));
            pdf.link(spot.page(), box, marks.get(i));
        }
    }
}
