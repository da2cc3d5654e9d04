package entente.report;

import static org.assertj.core.api.Assertions.assertThat;

import entente.files.project.ProjectFile;
import entente.present.chart.FontFallback;
import entente.present.chart.Lettering;
import entente.present.chart.Typeface;
import entente.project.check.BadInput;
import entente.project.parameter.Element;
import entente.testing.Command;
import entente.testing.Showcases;
import entente.tools.samples.Sketch;
import java.awt.Color;
import java.awt.Font;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LetteringTest {
    @TempDir
    Path folder;

    private Path save(String name) throws BadInput {
        return ProjectFile.save(
                        folder.resolve("site.entente"),
                        new Sketch(Showcases.loner())
                                .set("site", "name=" + name)
                                .project())
                .path();
    }

    private static int[] pixels(String text, Font font) throws IOException {
        try (var pdf = new Pdf("")) {
            Lettering.draw(pdf.addPage(60, 40), text, font, Color.BLACK, 5, 30);
            try (var document = Loader.loadPDF(pdf.finish())) {
                BufferedImage image = new PDFRenderer(document).renderImage(0);
                return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
            }
        }
    }

    /** Boxes would all look alike. Which of the two cases holds depends on this computer's fonts. */
    @ParameterizedTest
    @CsvSource({"水, 素", "あ, ん", "ش, ك", "א, ש"})
    void lettersThatInterLacksAreDrawnOrElseKnownToBeMissing(String one, String other) throws IOException {
        var inter = Typeface.REGULAR.at(24);
        boolean areMissing = FontFallback.missing(one + other, inter).count() == 2;

        assertThat(Arrays.equals(pixels(one, inter), pixels(other, inter))).isEqualTo(areMissing);
    }

    @Test
    void aLetterThatNoFontHasIsNamedInAWarning() throws BadInput {
        String unassigned = Character.toString(0x50000);
        var run = Command.run("report", save("Site " + unassigned), "--out", folder.resolve("r.pdf"), "--json");

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("no font on this computer", "U+50000");
        assertThat(run.json().path("warnings").toString()).contains("U+50000");
        assertThat(Command.run("report", save("Łódź"), "--out", folder.resolve("r.pdf"))
                        .err())
                .doesNotContain("no font");
    }

    @Test
    void aVeryLongNameIsKeptButShortenedInTheReportAndTheLimitIsStated() throws BadInput, IOException {
        String name = "Long ".repeat(7_999) + "Ended";
        var file = save(name);

        var run = Command.run("report", file, "--out", folder.resolve("r.pdf"));

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("site.name", "40,000 characters", "is 200");
        assertThat(ProjectFile.open(file)
                        .project()
                        .get("site", Element.class)
                        .values()
                        .text(Element.NAME))
                .isEqualTo(name);
        try (var document = Loader.loadPDF(folder.resolve("r.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(document).replaceAll("\\s+", " "))
                    .contains("Ended")
                    .doesNotContain("Long ".repeat(41));
        }
    }
}
