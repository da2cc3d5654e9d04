package entente.report;

import entente.present.chart.Figure;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;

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

    public static byte[] png(Figure figure) throws IOException {
        var image = new BufferedImage(SHARPNESS * WIDTH, SHARPNESS * height(figure), BufferedImage.TYPE_INT_RGB);
        var picture = image.createGraphics();
        picture.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        picture.scale(SHARPNESS, SHARPNESS);
        draw(figure, picture);
        picture.dispose();
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    public static byte[] pdf(Figure figure) throws IOException {
        try (var pdf = new Pdf(figure.title())) {
            draw(figure, pdf.addPage(WIDTH, height(figure)));
            return pdf.finish();
        }
    }
}
