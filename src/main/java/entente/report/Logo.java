package entente.report;

import entente.io.TextFiles;
import entente.project.check.BadInput;
import entente.text.Text;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The user's logo, which a project keeps as a small PNG picture in Base64. */
public final class Logo {
    private static final int MOST_PIXELS_READ = 8000;
    private static final int MOST_PIXELS_KEPT = 600;

    private Logo() {}

    /** The picture in the file, made small enough to be kept in a project. */
    public static String read(Path file) throws BadInput {
        var picture = decode(TextFiles.bytes(file))
                .orElseThrow(() -> new BadInput(file.toString(), "", Text.of("report.logo.unreadable")));
        double scale = Math.min(1, (double) MOST_PIXELS_KEPT / Math.max(picture.getWidth(), picture.getHeight()));
        var small = new BufferedImage(
                Math.max(1, (int) (scale * picture.getWidth())),
                Math.max(1, (int) (scale * picture.getHeight())),
                BufferedImage.TYPE_INT_ARGB);
        var pen = small.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        pen.drawImage(picture, 0, 0, small.getWidth(), small.getHeight(), null);
        pen.dispose();
        var png = new ByteArrayOutputStream();
        try {
            ImageIO.write(small, "png", png);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return Base64.getEncoder().encodeToString(png.toByteArray());
    }

    /** No bytes, for a text that is not Base64. */
    public static byte[] png(String base64) {
        try {
            return Base64.getMimeDecoder().decode(base64);
        } catch (IllegalArgumentException damaged) {
            return new byte[0];
        }
    }

    /** Throws for one that someone has damaged in the project file. */
    static BufferedImage picture(String base64) throws IOException {
        return decode(png(base64)).orElseThrow(() -> new IOException(Text.of("report.logo.damaged")));
    }

    /** The size is looked at first, since a small file can hold a picture that fills the memory. */
    private static Optional<BufferedImage> decode(byte[] bytes) {
        try (var stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            var readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            var reader = readers.next();
            reader.setInput(stream);
            return Math.max(reader.getWidth(0), reader.getHeight(0)) > MOST_PIXELS_READ
                    ? Optional.empty()
                    : Optional.of(reader.read(0));
        } catch (IOException | RuntimeException unreadable) {
            return Optional.empty();
        }
    }
}
