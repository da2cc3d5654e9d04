package entente.io;

import entente.project.Limits;
import entente.project.check.BadInput;
import entente.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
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

    /** The byte-order mark, and the most bytes that it takes. */
    private static final String MARK = "\uFEFF";

    private static final int MARK_BYTES = 4;

    private TextFiles() {}

    public static String read(Path file) throws BadInput {
        return decode(file.toString(), bytes(file));
    }

    public static byte[] bytes(Path file) throws BadInput {
        try (InputStream in = stream(file)) {
            // A pipe has no size, so the read is capped as well.
            byte[] bytes = Files.size(file) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
            if (bytes == null || bytes.length > MOST_BYTES) {
                throw new BadInput(file.toString(), "", Text.of("file.tooLarge", Limits.FILE_MEGABYTES));
            }
            return bytes;
        } catch (IOException failure) {
            throw refusal(file, failure);
        } catch (OutOfMemoryError full) {
            throw tooLargeForMemory(file.toString());
        }
    }

    /** Opens a file of any size. A broken character is replaced, since a file that was cut short may end within one. */
    public static Reader open(Path file) throws BadInput, IOException {
        var in = new PushbackInputStream(stream(file), MARK_BYTES);
        try {
            byte[] first = in.readNBytes(MARK_BYTES);
            var charset = charset(first);
            int skipped = new String(first, charset).startsWith(MARK) ? MARK.getBytes(charset).length : 0;
            in.unread(first, skipped, first.length - skipped);
            return new InputStreamReader(in, charset);
        } catch (IOException failure) {
            in.close();
            throw failure;
        }
    }

    private static InputStream stream(Path file) throws BadInput, IOException {
        if (Files.isDirectory(file)) {
            throw new BadInput(file.toString(), "", Text.of("file.isFolder"));
        }
        return Files.newInputStream(file);
    }

    /** A failure to read, in the user's words. */
    public static BadInput refusal(Path file, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            // Windows before version 1903 replaces the letters of an argument that its code page lacks.
            boolean mayHaveLostLetters = System.getProperty("os.name").startsWith("Windows")
                    && !System.getProperty("sun.jnu.encoding", "UTF-8").matches("UTF-8|.*65001");
            return new BadInput(
                    file.toString(), "", Text.of(mayHaveLostLetters ? "file.missingOrMisspelt" : "file.missing"));
        } else if (failure instanceof AccessDeniedException) {
            return new BadInput(file.toString(), "", Text.of("file.denied"));
        }
        return new BadInput(file.toString(), "", Text.of("file.unreadable", String.valueOf(failure.getMessage())));
    }

    /** For a file that is within the limits, and still more than the heap holds. */
    public static BadInput tooLargeForMemory(String name) {
        return new BadInput(
                name, "", Text.of("file.tooLargeForMemory", Runtime.getRuntime().maxMemory() / 1_000_000));
    }

    /** UTF-8, or UTF-16 where its mark or its zero bytes show it. Other encodings are refused, not guessed. */
    public static String decode(String name, byte[] bytes) throws BadInput {
        var buffer = ByteBuffer.wrap(bytes);
        var charset = charset(bytes);
        try {
            String text = charset.newDecoder().decode(buffer).toString();
            String content = text.startsWith(MARK) ? text.substring(1) : text;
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
        } catch (OutOfMemoryError full) {
            throw tooLargeForMemory(name);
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
