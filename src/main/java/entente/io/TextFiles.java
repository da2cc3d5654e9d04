package entente.io;

import entente.project.Limits;
import entente.project.check.BadInput;
import entente.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The one place where a user's file becomes text. */
public final class TextFiles {
    public static final int MOST_BYTES = Limits.FILE_MEGABYTES * 1_000_000;

    private TextFiles() {}

    public static String read(Path file) throws BadInput {
        return decode(file.toString(), bytes(file));
    }

    public static byte[] bytes(Path file) throws BadInput {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new BadInput(name, "", Text.of("file.isFolder"));
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so the read is capped as well.
            byte[] bytes = Files.size(file) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
            if (bytes == null || bytes.length > MOST_BYTES) {
                throw new BadInput(name, "", Text.of("file.tooLarge", Limits.FILE_MEGABYTES));
            }
            return bytes;
        } catch (NoSuchFileException missing) {
            throw new BadInput(name, "", Text.of("file.missing"));
        } catch (AccessDeniedException denied) {
            throw new BadInput(name, "", Text.of("file.denied"));
        } catch (IOException failure) {
            throw new BadInput(name, "", Text.of("file.unreadable", String.valueOf(failure.getMessage())));
        }
    }

    /** UTF-8, or UTF-16 where its mark or its zero bytes show it. Other encodings are refused, not guessed. */
    public static String decode(String name, byte[] bytes) throws BadInput {
        var buffer = ByteBuffer.wrap(bytes);
        var charset = charset(bytes);
        try {
            String text = charset.newDecoder().decode(buffer).toString();
            String content = text.startsWith("\uFEFF") ? text.substring(1) : text;
            if (content.isBlank()) {
                throw new BadInput(name, "", Text.of("file.empty"));
            }
            return content;
        } catch (CharacterCodingException notText) {
            long line = 1
                    + new String(bytes, 0, buffer.position(), charset)
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
            throw new BadInput(name, line(line), Text.of("file.notUtf8"));
        }
    }

    /** The form of Unicode that the first bytes show. */
    public static Charset charset(byte[] bytes) {
        if (bytes.length >= 4 && bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE && bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes.length >= 2
                && ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0))) {
            return StandardCharsets.UTF_16LE;
        }
        if (bytes.length >= 2
                && ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0))) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    public static String line(long number) {
        return Text.of("file.line", Long.toString(number));
    }
}
