package entente.report;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import entente.text.Text;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** A PDF document that is drawn with Java2D. */
final class Pdf implements AutoCloseable {
    private final PDDocument document = new PDDocument();
    private final PdfText text = new PdfText(document);
    private final List<PdfBoxGraphics2D> pictures = new ArrayList<>();

    private final List<Bookmark> bookmarks = new ArrayList<>();

    /** @param top from the page's upper edge */
    record Bookmark(String title, int page, double top) {}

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

    List<Bookmark> bookmarks() {
        return List.copyOf(bookmarks);
    }

    /** Makes a box on a page lead to the bookmark. The box is measured from the page's top left corner. */
    void link(int pageNumber, Rectangle2D box, Bookmark target) throws IOException {
        var page = document.getPage(pageNumber - 1);
        var link = new PDAnnotationLink();
        link.setRectangle(new PDRectangle(
                (float) box.getX(),
                page.getMediaBox().getHeight() - (float) box.getMaxY(),
                (float) box.getWidth(),
                (float) box.getHeight()));
        var border = new PDBorderStyleDictionary();
        border.setWidth(0);
        link.setBorderStyle(border);
        link.setDestination(placeOf(target));
        page.getAnnotations().add(link);
    }

    void setAuthor(String author) {
        document.getDocumentInformation().setAuthor(author);
    }

    int pageCount() {
        return pictures.size();
    }

    /** At this height on the last page. */
    void bookmark(String title, double top) {
        bookmarks.add(new Bookmark(title, pageCount(), top));
    }

    private PDPageXYZDestination placeOf(Bookmark bookmark) {
        var page = document.getPage(bookmark.page - 1);
        var place = new PDPageXYZDestination();
        place.setPage(page);
        place.setTop((int) (page.getMediaBox().getHeight() - bookmark.top) + 10);
        return place;
    }

    private void addOutline() {
        var outline = new PDDocumentOutline();
        for (var bookmark : bookmarks) {
            var item = new PDOutlineItem();
            item.setTitle(bookmark.title);
            item.setDestination(placeOf(bookmark));
            outline.addLast(item);
        }
        document.getDocumentCatalog().setDocumentOutline(outline);
    }

    byte[] finish() throws IOException {
        if (bookmarks.size() > 1) {
            addOutline();
        }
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
