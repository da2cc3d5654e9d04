package entente.series.cells;

import entente.io.TextFiles;
import entente.project.Limits;
import entente.project.check.BadInput;
import entente.series.Choices;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;

/** Turns a file into sheets of cells. Its kind is known by its content, never by its name. */
public final class Unpacking {
    private static final long MOST_UNPACKED = Limits.UNPACKED_MEGABYTES * 1_000_000L;
    private static final int MOST_ENTRIES = 5_000;
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Pattern MARKUP = Pattern.compile("(?is)\\s*<.*<table");
    private static final int GLANCE = 20_000;

    private final String file;
    private final Choices choices;

    private Unpacking(String file, Choices choices) {
        this.file = file;
        this.choices = choices;
    }

    public static List<Cells> sheets(String file, byte[] bytes, Choices choices) throws BadInput {
        var sheets = unpack(file, bytes, choices);
        sheets.forEach(Cells::trim);
        return sheets;
    }

    private static List<Cells> unpack(String file, byte[] bytes, Choices choices) throws BadInput {
        var unpacking = new Unpacking(file, choices);
        try {
            if (startsWith(bytes, 'P', 'K', 3, 4)) {
                return unpacking.archive(bytes);
            } else if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
                return Workbooks.binary(file, bytes);
            } else if (startsWith(bytes, 0x1F, 0x8B)) {
                return List.of(
                        unpacking.text("", unpacking.unpacked(new GZIPInputStream(new ByteArrayInputStream(bytes)))));
            }
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            // The libraries report damage by exceptions of many kinds.
            throw new BadInput(file, "", Text.of("data.damagedWorkbook"));
        }
        return List.of(unpacking.text("", bytes));
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
    }

    /** A workbook, or text files, each of which counts as a sheet. */
    private List<Cells> archive(byte[] bytes) throws IOException, XMLStreamException, BadInput {
        try (var zip = ZipFile.builder().setByteArray(bytes).get()) {
            var entries = Collections.list(zip.getEntries());
            refuseBomb(zip, entries);
            if (zip.getEntry("[Content_Types].xml") != null) {
                return Workbooks.xml(file, bytes);
            } else if (zip.getEntry("content.xml") != null) {
                return OpenDocument.sheets(file, zip.getInputStream(zip.getEntry("content.xml")));
            }
            var sheets = new ArrayList<Cells>();
            var refusals = new ArrayList<BadInput>();
            for (var entry : entries) {
                if (!entry.isDirectory()) {
                    try {
                        sheets.add(text(entry.getName(), unpacked(zip.getInputStream(entry))));
                    } catch (BadInput unreadable) {
                        refusals.add(unreadable);
                    }
                    Workbooks.checkSize(sheets);
                }
            }
            if (sheets.isEmpty() && !refusals.isEmpty()) {
                throw refusals.get(0);
            }
            sheets.forEach(sheet -> refusals.forEach(refusal -> sheet.log.note(
                    "data.did.skipEntry", refusal.problems().get(0).describe().text())));
            return sheets;
        }
    }

    /** The stated sizes give the quick answer. They may lie, so the bytes are counted too. */
    private void refuseBomb(ZipFile zip, List<ZipArchiveEntry> entries) throws IOException, BadInput {
        if (entries.size() > MOST_ENTRIES
                || entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > MOST_UNPACKED) {
            throw unpacksTooFar(Limits.UNPACKED_MEGABYTES);
        }
        long total = 0;
        for (var entry : entries) {
            try (var in = zip.getInputStream(entry)) {
                total += IOUtils.copyLarge(in, OutputStream.nullOutputStream(), 0, MOST_UNPACKED + 1 - total);
            }
            if (total > MOST_UNPACKED) {
                throw unpacksTooFar(Limits.UNPACKED_MEGABYTES);
            }
        }
    }

    private byte[] unpacked(InputStream packed) throws IOException, BadInput {
        try (packed) {
            byte[] bytes = packed.readNBytes(Limits.FILE_MEGABYTES * 1_000_000);
            if (packed.read() >= 0) {
                throw unpacksTooFar(Limits.FILE_MEGABYTES);
            }
            return bytes;
        }
    }

    private BadInput unpacksTooFar(int megabytes) {
        return new BadInput(file, "", Text.of("data.unpacksTooFar", megabytes));
    }

    private Cells text(String sheet, byte[] bytes) throws BadInput {
        var cells = new Cells(file, sheet);
        String text = decoded(bytes, cells.log).replace("\uFEFF", "").replace("\r\r\n", "\n");
        String start = text.substring(0, Math.min(text.length(), GLANCE));
        if (text.isBlank()) {
            throw new BadInput(file, sheet, Text.of("file.empty"));
        } else if (MARKUP.matcher(start).lookingAt()) {
            WebTable.read(text, cells);
        } else if (start.startsWith("%PDF")
                || start.chars().filter(letter -> letter < '\t').count() > start.length() / 100
                || start.matches("(?s)\\s*(<[?!\\p{L}]|\\{\\s*\"|\\[\\s*[{\\[]).*")) {
            throw new BadInput(file, sheet, Text.of("data.notATable"));
        } else {
            Delimited.read(text, choices, cells);
        }
        return cells;
    }

    /** Digits are the same in every code page, so a wrong one can only spoil names. */
    private String decoded(byte[] bytes, ReadingLog log) {
        var chosen = choices.get(Topic.ENCODING).map(Charset::forName);
        var charset = chosen.orElseGet(() -> TextFiles.charset(bytes));
        String text = new String(bytes, charset);
        if (chosen.isEmpty()
                && charset.equals(StandardCharsets.UTF_8)
                && text.contains("\uFFFD")
                && !Arrays.equals(text.getBytes(charset), bytes)) {
            charset = WINDOWS;
            text = new String(bytes, charset);
            log.note("data.did.encoding");
        }
        log.found(Topic.ENCODING, charset.name());
        return text;
    }
}
