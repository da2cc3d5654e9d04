package entente.testing;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;

/** All that a curious reader can get out of a document. */
public final class Readings {
    private Readings() {}

    /** The text of the pages, with each line's end as a blank. */
    public static String pages(byte[] pdf) throws IOException {
        try (var document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document).replaceAll("\\R", " ");
        }
    }

    /** The pages, the bookmarks and the file's own description. */
    public static String ofPdf(byte[] pdf) throws IOException {
        try (var document = Loader.loadPDF(pdf)) {
            var text = new StringBuilder(pages(pdf));
            var about = document.getDocumentInformation();
            about.getMetadataKeys().stream()
                    .filter(key -> !key.endsWith("Date"))
                    .forEach(key -> text.append('\n').append(about.getCustomMetadataValue(key)));
            Optional.ofNullable(document.getDocumentCatalog().getDocumentOutline())
                    .ifPresent(outline ->
                            outline.children().forEach(mark -> text.append('\n').append(mark.getTitle())));
            return text.toString();
        }
    }

    /** Every part of the workbook's file, whether a spreadsheet shows it or not. The time of its making is left out. */
    public static String ofWorkbook(byte[] workbook) throws IOException {
        var text = new StringBuilder();
        try (var zip = ZipFile.builder().setByteArray(workbook).get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                text.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                        .replaceAll("<dcterms:created.*?</dcterms:created>", "")
                        .replaceAll("(?i)(rgb|r|ref|sqref)=\"[A-Z0-9:]+\"", ""));
            }
        }
        return text.toString();
    }

    /** The significant digits of each number in an English text: "8317" for both 8,317 and 0.08317. */
    public static List<String> digitsIn(String text) {
        return Pattern.compile("\\d(?:[\\d,.\\u202F]*\\d)?")
                .matcher(text)
                .results()
                .map(number -> number.group().replaceAll("\\D", "").replaceFirst("^0+", ""))
                .toList();
    }

    /** Whether the text has the number to four significant digits or more, in any power of ten. */
    public static boolean shows(String text, double number) {
        var size = BigDecimal.valueOf(Math.abs(number));
        var leading = Stream.of(RoundingMode.DOWN, RoundingMode.HALF_UP)
                .map(mode ->
                        size.round(new MathContext(4, mode)).unscaledValue().toString())
                .toList();
        return digitsIn(text).stream()
                .anyMatch(digits -> digits.length() >= 4 && leading.stream().anyMatch(digits::startsWith));
    }
}
