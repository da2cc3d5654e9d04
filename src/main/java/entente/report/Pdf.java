package entente.report;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import entente.text.Text;
import java.awt.Graphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** A PDF document that is drawn with Java2D. */
final class Pdf implements AutoCloseable {
    private final PDDocument document = new PDDocument();
    private final PdfText text = new PdfText(document);
    private final List<PdfBoxGraphics2D> pictures = new ArrayList<>();

    Pdf(String title) throws IOException {
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator(Text.of("window.name"));
    }

    Graphics2D addPage(float width, float height) throws IOException {
        document.addPage(new PDPage(new PDRectangle(width, height)));
        var picture = new PdfBoxGraphics2D(document, width, height);
        picture.setFontTextDrawer(text);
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
        MissingLetters.note(text.missingLetters(), document);
        var bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return bytes.toByteArray();
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
