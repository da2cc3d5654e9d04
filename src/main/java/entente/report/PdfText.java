package entente.report;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import entente.present.chart.FontFallback;
import entente.present.chart.Lettering;
import entente.present.chart.Typeface;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Shape;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedCharacterIterator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/**
 * Writes every text of a PDF, also those that the chart library draws. Text in Inter stays text. Where a font lacks a
 * letter, the text becomes outlines, with that letter from another font.
 */
final class PdfText extends PdfBoxGraphics2DFontTextDrawer {
    /** How far the straight pieces of an outline may stray from its curves, in points. */
    private static final double FLATNESS = 0.01;

    private final Map<String, PDFont> fonts = new HashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();

    PdfText(PDDocument document) throws IOException {
        for (var face : Typeface.values()) {
            try (InputStream in = face.resource().openStream()) {
                fonts.put(face.at(1).getFontName(), PDType0Font.load(document, in));
            }
        }
    }

    /** The letters so far that no font had, and that show as boxes. */
    String missingLetters() {
        return String.join("", missing);
    }

    @Override
    protected boolean hasDynamicFontMapping() {
        return true;
    }

    @Override
    protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
        return fonts.get(font.getFontName());
    }

    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment)
            throws IOException, FontFormatException {
        return !FontFallback.covers(fontOf(text, environment), plain(text)) || super.canDrawText(text, environment);
    }

    @Override
    public void drawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment)
            throws IOException, FontFormatException {
        var font = fontOf(text, environment);
        String letters = plain(text);
        if (FontFallback.covers(font, letters)) {
            super.drawText(text, environment);
        } else {
            FontFallback.missing(letters, font).mapToObj(Character::toString).forEach(missing::add);
            var layout = new TextLayout(
                    FontFallback.styled(letters, font).getIterator(), environment.getFontRenderContext());
            fill(layout.getOutline(null), environment);
        }
    }

    /** Measures a text with the fonts that will draw it, so that a chart leaves the right room. */
    @Override
    public FontMetrics getFontMetrics(Font font, IFontTextDrawerEnv environment)
            throws IOException, FontFormatException {
        return new FallbackMetrics(font, super.getFontMetrics(font, environment));
    }

    private static Font fontOf(AttributedCharacterIterator text, IFontTextDrawerEnv environment) {
        return text.getAttribute(TextAttribute.FONT) instanceof Font font ? font : environment.getFont();
    }

    private static String plain(AttributedCharacterIterator text) {
        var letters = new StringBuilder();
        for (int i = text.getBeginIndex(); i < text.getEndIndex(); i++) {
            letters.append(text.setIndex(i));
        }
        text.first();
        return letters.toString();
    }

    private static void fill(Shape outline, IFontTextDrawerEnv environment) throws IOException {
        if (outline.getBounds2D().isEmpty()) {
            return;
        }
        environment.applyPaint(environment.getPaint(), outline);
        var content = environment.getContentStream();
        float[] point = new float[6];
        for (var path = outline.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> content.moveTo(point[0], point[1]);
                case PathIterator.SEG_LINETO -> content.lineTo(point[0], point[1]);
                default -> content.closePath();
            }
        }
        content.fill();
    }

    private static final class FallbackMetrics extends FontMetrics {
        private static final long serialVersionUID = 1;

        private final FontMetrics own;

        FallbackMetrics(Font font, FontMetrics own) {
            super(font);
            this.own = own;
        }

        @Override
        public int stringWidth(String text) {
            return FontFallback.covers(font, text)
                    ? own.stringWidth(text)
                    : (int) Math.ceil(Lettering.width(text, font));
        }

        @Override
        public int charsWidth(char[] letters, int from, int length) {
            return stringWidth(new String(letters, from, length));
        }

        @Override
        public int[] getWidths() {
            return own.getWidths();
        }

        @Override
        public int getAscent() {
            return own.getAscent();
        }

        @Override
        public int getDescent() {
            return own.getDescent();
        }

        @Override
        public int getLeading() {
            return own.getLeading();
        }

        @Override
        public int getHeight() {
            return own.getHeight();
        }

        @Override
        public Rectangle2D getStringBounds(String text, Graphics picture) {
            var bounds = own.getStringBounds(text, picture);
            return FontFallback.covers(font, text)
                    ? bounds
                    : new Rectangle2D.Double(
                            bounds.getX(), bounds.getY(), Lettering.width(text, font), bounds.getHeight());
        }
    }
}
