package entente.report;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import entente.present.chart.Typeface;
import entente.text.Text;
import java.awt.Font;
import java.awt.Graphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** A PDF document that is drawn with Java2D. Text in Inter stays text, and any other becomes outlines. */
final class Pdf implements AutoCloseable {
    private final PDDocument document = new PDDocument();
    private final Map<String, PDFont> fonts = new HashMap<>();
    private final List<PdfBoxGraphics2D> pictures = new ArrayList<>();

    Pdf(String title) throws IOException {
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator(Text.of("window.name"));
        for (var face : Typeface.values()) {
            try (InputStream in = face.open()) {
                var font = PDType0Font.load(document, in);
                fonts.put(face.at(1).getFontName(), font);
            }
        }
    }

    Graphics2D addPage(float width, float height) throws IOException {
        document.addPage(new PDPage(new PDRectangle(width, height)));
        var picture = new PdfBoxGraphics2D(document, width, height);
        picture.setFontTextDrawer(new PdfBoxGraphics2DFontTextDrawer() {
            @Override
            protected boolean hasDynamicFontMapping() {
                return true;
            }

            @Override
            protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
                return fonts.get(font.getFontName());
            }
        });
        pictures.add(picture);
        return picture;
    }

    byte[] finish() throws IOException {
        for (int i = 0; i < pictures.size(); i++) {
            pictures.get(i).dispose();
            try (var content = new PDPageContentStream(document, document.getPage(i))) {
                content.drawForm(pictures.get(i).getXFormObject());
            }
        }
        var bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return bytes.toByteArray();
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
