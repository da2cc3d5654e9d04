package entente.report;

import entente.present.chart.Figure;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.rendering.PDFRenderer;

/** One chart as a file. */
public final class Pictures {
    private static final int WIDTH = 1100;
    private static final int MARGIN = 20;
    private static final int SHARPNESS = 2;

    private Pictures() {}

    private static int height(Figure figure) {
        return (int) Math.ceil(1.2 * figure.leastHeight()) + 2 * MARGIN;
    }

    private static void draw(Figure figure, Graphics2D picture) {
        picture.setPaint(figure.chart().getBackgroundPaint());
        picture.fillRect(0, 0, WIDTH, height(figure));
        figure.chart()
                .draw(picture, new Rectangle2D.Double(MARGIN, MARGIN, WIDTH - 2 * MARGIN, height(figure) - 2 * MARGIN));
    }

    /** Rendered from the PDF, which finds fonts for the letters that the chart's own font lacks. */
    public static byte[] png(Figure figure) throws IOException {
        try (var document = Loader.loadPDF(pdf(figure))) {
            var bytes = new ByteArrayOutputStream();
            ImageIO.write(new PDFRenderer(document).renderImage(0, SHARPNESS), "png", bytes);
            return bytes.toByteArray();
        }
    }

    public static byte[] pdf(Figure figure) throws IOException {
        try (var pdf = new Pdf(figure.title())) {
            draw(figure, pdf.addPage(WIDTH, height(figure)));
            return pdf.finish();
        }
    }
}
