package entente.present.chart;

import entente.text.UserText;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextLayout;
import java.util.ArrayList;
import java.util.List;

/** Measures, cuts, wraps and draws text on a picture. */
public final class Lettering {
    static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private Lettering() {}

    public static double width(String text, Font font) {
        return FontFallback.covers(font, text)
                ? font.getStringBounds(text, EXACT).getWidth()
                : new TextLayout(FontFallback.styled(text, font).getIterator(), EXACT).getAdvance();
    }

    /** Cut with an ellipsis where it is too wide. */
    public static String fitted(String text, Font font, double width) {
        String cut = text;
        for (int length = text.codePointCount(0, text.length()); length > 1 && width(cut, font) > width; ) {
            length = Math.max(1, Math.min(length - 1, (int) (length * width / width(cut, font)) + 1));
            cut = UserText.abridged(text, length);
        }
        return cut;
    }

    /** Lines that break between words, or within a word that is wider than a line. */
    public static List<String> wrapped(String text, Font font, double width) {
        if (width(text, font) <= width) {
            return List.of(text);
        }
        var styled = FontFallback.styled(text, font);
        var measurer = new LineBreakMeasurer(styled.getIterator(), EXACT);
        var lines = new ArrayList<String>();
        while (measurer.getPosition() < text.length()) {
            int end = measurer.nextOffset((float) Math.max(font.getSize2D(), width));
            // Java would also break between a sign and a currency, or before a percent sign.
            if (end < text.length() && ("+−".indexOf(text.charAt(end - 1)) >= 0 || text.charAt(end) == '%')) {
                int blank = text.lastIndexOf(' ', end - 2);
                end = blank > measurer.getPosition() ? blank + 1 : end;
            }
            lines.add(text.substring(measurer.getPosition(), end).strip());
            measurer.setPosition(end);
        }
        return lines;
    }

    public static void draw(Graphics2D picture, String text, Font font, Color colour, double x, double baseline) {
        if (!text.isEmpty()) {
            picture.setFont(font);
            picture.setPaint(colour);
            picture.drawString(text, (float) x, (float) baseline);
        }
    }
}
