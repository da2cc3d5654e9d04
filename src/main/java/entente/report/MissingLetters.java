package entente.report;

import entente.io.Exports;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.text.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The letters that a PDF shows as boxes, because no font had them. The PDF lists them among its properties. */
public final class MissingLetters {
    private static final String PROPERTY = "MissingLetters";
    private static final int MOST_NAMED = 12;

    private MissingLetters() {}

    static void note(String letters, PDDocument document) {
        if (!letters.isEmpty()) {
            document.getDocumentInformation().setCustomMetadataValue(PROPERTY, letters);
        }
    }

    /** Writes an export. Returns a warning if it is a PDF with such letters. */
    public static Optional<Problem> writeAndWarn(Path file, Exports.Content content) throws BadInput {
        try {
            byte[] bytes = content.bytes();
            String letters = file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf") ? in(bytes) : "";
            Exports.write(file, () -> bytes);
            return letters.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Problem(
                            Problem.Severity.WARNING,
                            Message.verbatim(file.toString()),
                            "",
                            Message.of("file.missingLetters", listed(letters))));
        } catch (IOException failure) {
            throw Exports.refusal(file, failure);
        }
    }

    private static String in(byte[] pdf) throws IOException {
        try (var document = Loader.loadPDF(pdf)) {
            return Objects.requireNonNullElse(document.getDocumentInformation().getCustomMetadataValue(PROPERTY), "");
        }
    }

    /** Each with its number in Unicode, since the screen may lack the letter too. */
    private static String listed(String letters) {
        String end = letters.codePoints().count() > MOST_NAMED ? ", …" : "";
        return letters.codePoints()
                .limit(MOST_NAMED)
                .mapToObj(letter -> String.format(Locale.ROOT, "%c (U+%04X)", letter, letter))
                .collect(Collectors.joining(", ", "", end));
    }
}
